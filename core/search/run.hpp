#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "model/curriculum.hpp"
#include "model/message.hpp"
#include "model/score.hpp"
#include "model/work.hpp"
#include "search/settings.hpp"

namespace firefly {

enum class Status { Optimal, Feasible, Infeasible, Unknown };

/// The state of a run after an iteration, or after the best plan or the bound changed.
struct Event {
  int iteration = 0;
  std::int64_t evaluations = 0;
  std::optional<double> best;
  std::optional<double> mean;
  double lowerBound = 0;
  std::optional<Plan> plan;   ///< Present when the best plan changed. It passed the checker.
  Level level = Level::Peak;  ///< The one being worked on. `best` stays the first level's value.
  /// Of the best plan, where the objective has that level.
  std::optional<double> sumOfSquares;
  std::optional<std::int64_t> disruption;
  std::optional<double> peakLoad;
};

struct Result {
  Status status = Status::Unknown;
  Objective objective = Objective::Balanced;
  std::optional<Plan> plan;  ///< It passed the checker.
  double cost = 0;
  double peakLoad = 0;
  double sumOfSquares = 0;
  double lowerBound = 0;
  bool squaresProved = false;
  int iterations = 0;
  std::int64_t evaluations = 0;
  Work work = 0;
  std::vector<Message> messages;
  std::int64_t disruption = 0;
  bool disruptionProved = false;  ///< No plan that ties on the levels above it disrupts less.
  int undesiredCourses = 0;
  bool undesiredProved = false;
  std::optional<double> lowestPeak;  ///< The lowest peak of any valid plan, if it is proved.
};

class Solver;

/// One solve, done in bounded steps so that its caller can stop, pause or report in between.
class Run {
 public:
  /// `curriculum` must outlive the run. Throws InputError for settings that cannot be used.
  Run(const Curriculum& curriculum, const Settings& settings);
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;
  ~Run();

  /// Works until about `budget` is spent, and adds what happened to `events` if it is given.
  /// Returns the work done.
  Work step(Work budget, std::vector<Event>* events = nullptr);
  /// Tells the run what share of its caller's time limit has gone, from 0 to 1, so that it can
  /// leave time for the lower levels of its objective. Up to 0.7, this changes nothing.
  void noteSpent(double share);
  [[nodiscard]] bool finished() const;
  /// The best known so far; it may be asked for at any time.
  [[nodiscard]] Result result() const;

 private:
  std::unique_ptr<Solver> solver_;
};

/// The curriculum with the rules that the page and the command line assume, which a run does not
/// add by itself. Solving it with no objective gives the recommended plan.
[[nodiscard]] Curriculum withSuggestedRules(const Curriculum& curriculum, const Goal& goal = {});

/// Runs until the method stops by itself or `budget` is spent.
[[nodiscard]] Result solve(const Curriculum& curriculum, const Settings& settings = {},
                           Work budget = 300'000'000);

}  // namespace firefly
