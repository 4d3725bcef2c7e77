#pragma once

#include <memory>
#include <vector>

#include "search/run.hpp"

namespace firefly {

/// The implementation behind a `Run`. Each function has the same meaning as it has there.
class Solver {
 public:
  Solver() = default;
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  virtual ~Solver() = default;

  virtual Work step(Work budget, std::vector<Event>* events) = 0;
  virtual void noteSpent(double /*share*/) {}
  [[nodiscard]] virtual bool finished() const = 0;
  [[nodiscard]] virtual Result result() const = 0;
};

/// Places every course of `curriculum`, which must outlive it, by the method that `settings` names.
[[nodiscard]] std::unique_ptr<Solver> makePlainSolver(const Curriculum& curriculum,
                                                      const Settings& settings);

}  // namespace firefly
