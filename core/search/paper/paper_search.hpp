#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "search/paper/construction.hpp"
#include "search/paper/local_search.hpp"
#include "search/paper/movement.hpp"
#include "search/paper/parameters.hpp"
#include "search/random.hpp"
#include "search/search.hpp"
#include "search/settings.hpp"

namespace firefly {
namespace paper {

/// One application of equation 14.
struct Pull {
  std::optional<int> toward;  ///< Absent for the random move of a brightest firefly.
  double distance = 0;
  double attraction = 0;
};

/// Receives each step of the method as it happens. It cannot influence the run.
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

struct Firefly {
  Assignment assignment;
  Cost cost;  ///< The lower, the brighter.
};

/// Algorithm 1 of the paper, a piece at a time: one start, one firefly's move, or one exchange.
class PaperSearch final : public Search {
 public:
  /// `observer`, if given, must outlive the search.
  PaperSearch(const Problem& problem, const Settings& settings, Observer* observer = nullptr);

  void advance(Progress& progress) override;

  [[nodiscard]] const Parameters& parameters() const { return parameters_; }
  /// Whether the swarm is complete and no iteration is under way.
  [[nodiscard]] bool betweenIterations() const { return started() && moved_.empty(); }
  /// As the last whole iteration left it.
  [[nodiscard]] const std::vector<Firefly>& swarm() const { return swarm_; }

 private:
  [[nodiscard]] bool started() const { return swarm_.size() == parameters_.swarmSize; }
  void addStart(Progress& progress);
  void moveNextFirefly(Progress& progress);
  [[nodiscard]] Matrix fly(int firefly, Progress& progress);
  void tryNextExchange(LocalSearch& search, Progress& progress);
  void adopt(std::vector<Firefly> swarm, Progress& progress);
  [[nodiscard]] Firefly evaluate(const Assignment& assignment, Progress& progress) const;

  const Problem& problem_;
  Parameters parameters_;
  Observer* observer_;
  Random random_;
  Construction construction_;
  std::vector<Firefly> swarm_;
  std::vector<Matrix> positions_;  ///< Of `swarm_`.
  std::vector<Firefly> moved_;     ///< The fireflies that have moved in this iteration.
  std::optional<LocalSearch> localSearch_;
  int brightest_ = 0;  ///< The one of `moved_` that the local search works on.
};

}  // namespace paper

/// The paper's method; `Method::PaperNoLsm` leaves out its local search.
[[nodiscard]] std::unique_ptr<Search> makePaperSearch(const Problem& problem,
                                                      const Settings& settings);

}  // namespace firefly
