#include <emscripten/bind.h>
#include <emscripten/emscripten.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "boundary.hpp"
#include "solve_results.hpp"

namespace firefly::bindings {
namespace {

/// About a millisecond.
constexpr double kWorkBetweenClockReadings = 30'000;
constexpr std::array kLevels{"peak", "evenness", "disruption", "cost", "cost", "undesired"};

double now() { return emscripten_get_now() / 1000; }

/// Whoever asks for a number of iterations gets them, however long they take.
double timeLimitOf(const Settings& settings) {
  return settings.timeLimit.value_or(settings.iterations ? std::numeric_limits<double>::infinity()
                                                         : kDefaultTimeLimit);
}

Json eventToJson(const Event& event) {
  Json json{{"iteration", event.iteration},   {"evaluations", event.evaluations},
            {"best", orNull(event.best)},     {"mean", orNull(event.mean)},
            {"lowerBound", event.lowerBound}, {"level", kLevels[static_cast<int>(event.level)]}};
  if (event.sumOfSquares) json.set("sumOfSquares", *event.sumOfSquares);
  if (event.disruption) json.set("disruption", *event.disruption);
  if (event.peakLoad) json.set("peakLoad", *event.peakLoad);
  if (event.plan) json.set("plan", *event.plan);
  return json;
}

/// What a result says of the rules that were added to the curriculum's own.
struct Assumed {
  int suggestedRules = 0;
  int sharedSeasons = 0;
  std::vector<Message> yields;
};

Assumed summarise(const Curriculum& curriculum, const std::vector<SuggestedRule>& rules) {
  Assumed assumed;
  for (const ListedRule& listed : listRules(curriculum, rules)) {
    const SuggestedRule& rule = listed.parts.front();
    const bool shared = rule.kind == SuggestedRule::Kind::SharedSeason;
    if (rule.applies()) ++(shared ? assumed.sharedSeasons : assumed.suggestedRules);
    if (rule.yieldsTo.empty()) continue;
    assumed.yields.push_back(
        {Severity::Notice, shared ? "shared-season-yields" : "suggestion-yields",
         "Not kept: " + listed.text(curriculum) + " " + listed.yieldText(curriculum)});
  }
  return assumed;
}

/// A run with a clock. Only time spent in the engine counts, so a pause costs nothing.
class TimedRun {
 public:
  std::string start(const CurriculumHandle& handle, const std::string& settingsJson) {
    return answer([&] {
      const Settings settings = parseSettings(settingsJson);
      curriculum_ = handle.share();
      timeLimit_ = timeLimitOf(settings);
      const Assumptions assumptions = parseAssumptions(settingsJson);
      const double began = now();
      if (assumptions.mayAddTo(*curriculum_)) {
        const std::vector<SuggestedRule> rules =
            assumedRules(*curriculum_, settings.goal, assumptions);
        assumed_ = summarise(*curriculum_, rules);
        curriculum_ = std::make_shared<Curriculum>(withRules(*curriculum_, rules));
      }
      run_.emplace(*curriculum_, settings);
      seconds_ = now() - began;
      return Json();
    });
  }

  std::string step(double work, bool wantsEvents) {
    return answer([&] {
      std::vector<Event> events;
      workFor(work, wantsEvents ? &events : nullptr);
      return Json{{"events", arrayOf(events, eventToJson)}, {"finished", finished()}};
    });
  }

  [[nodiscard]] std::string result() const {
    return answer([&] {
      const double began = now();
      Result best = run_->result();
      if (best.plan)
        best.messages.insert(best.messages.end(), assumed_.yields.begin(), assumed_.yields.end());
      Json json = resultToJson(best, seconds_ + now() - began);
      json.set("suggestedRules", assumed_.suggestedRules);
      json.set("sharedSeasons", assumed_.sharedSeasons);
      return json;
    });
  }

 private:
  [[nodiscard]] bool finished() const { return run_->finished() || seconds_ >= timeLimit_; }

  void workFor(double work, std::vector<Event>* events) {
    const double began = now() - seconds_;
    while (work > 0 && !finished()) {
      const double slice = std::min(work, kWorkBetweenClockReadings);
      work -= static_cast<double>(run_->step(static_cast<Work>(std::ceil(slice)), events));
      seconds_ = now() - began;
      run_->noteSpent(seconds_ / timeLimit_);
    }
  }

  std::shared_ptr<const Curriculum> curriculum_;
  std::optional<Run> run_;
  Assumed assumed_;
  double timeLimit_ = 0;
  double seconds_ = 0;
};

}  // namespace

EMSCRIPTEN_BINDINGS(solve) {
  emscripten::class_<TimedRun>("TimedRun")
      .constructor()
      .function("start", &TimedRun::start)
      .function("step", &TimedRun::step)
      .function("result", &TimedRun::result);
}

}  // namespace firefly::bindings
