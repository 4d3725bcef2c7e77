#pragma once

#include <optional>

#include "search/paper/local_search.hpp"
#include "search/paper/movement.hpp"

namespace firefly::paper {

/// One application of equation 14.
struct Pull {
  std::optional<int> toward;  ///< Absent for the random move of a brightest firefly.
  double distance = 0;
  double attraction = 0;
};

/// Is told of each step of the method as it happens, and can change none.
class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;

  virtual void moved(int firefly, const Pull& pull, const Matrix& position) = 0;
  virtual void discretised(int /*firefly*/, const Matrix& /*values*/,
                           const Discretisation& /*outcome*/) {}
  virtual void exchanged(int firefly, const Exchange& exchange) = 0;
};

}  // namespace firefly::paper
