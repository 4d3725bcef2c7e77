#pragma once

// What several bindings share.

#include <chrono>
#include <cmath>

#include "analysis/explanation/explanation.hpp"
#include "analysis/suggestions/suggestions.hpp"
#include "boundary.hpp"
#include "model/message.hpp"
#include "model/size_limits.hpp"
#include "search/settings.hpp"

namespace firefly::bindings {

/// In seconds. Core reads no clock.
[[nodiscard]] inline double now() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// The option `maxCredits`, in thousandths.
[[nodiscard]] inline std::optional<Milli> creditsOption(std::optional<double> credits) {
  if (!credits) return std::nullopt;
  if (*credits < 0 || *credits > 1e9)
    throw InputError("bad-setting", "The option maxCredits must be from 0 to 1000000000.");
  return std::llround(*credits * kOne);
}

NAMES(Severity, "", "", {"notice", "error"})
SHAPE(Fix, "", "", KEY(id), KEY(label))
SHAPE(Message, "Message", "", KEY(severity), KEY(code, "A stable kind, such as `unknown-course`."),
      KEY(text), MAYBE_AS(line, onlyIf(it.line > 0, it.line), "Line or row, from 1."),
      MAYBE_AS(file, onlyIf(!it.file.empty(), it.file)),
      MAYBE(fix, "A repair on offer: read the same input again with this id among `fixes`."))

SHAPE(const Statement, "", "", KEY(text), KEY_AS(courses, idsOf(it.courses)))

NAMES(Method, "Method",
      "`local-search` is `tuned` without attraction, to measure what the swarm adds.",
      {"tuned", "paper", "paper-no-lsm", "local-search"})
NAMES(Objective, "Objective", "", {"peak", "balanced", "faculty", "gentle", "recommended"})

struct Dropped {
  std::vector<std::string> dropped;
};
SHAPE(Dropped, "", "", KEY(dropped))

/// The settings of a run, and the rules to assume for it.
struct Request : Settings {
  std::optional<std::variant<bool, Dropped>> suggested;
  std::optional<PlanById> firstPlan;

  [[nodiscard]] Assumptions assumptions() const {
    if (!suggested) return Assumptions::usualFor(*this);
    if (const bool* all = std::get_if<bool>(&*suggested)) return {*all};
    return {true, std::get<Dropped>(*suggested).dropped};
  }
  [[nodiscard]] std::vector<SuggestedRule> rules() const {
    return assumedRules(subject(), goal, assumptions());
  }
};
SHAPE_OF_USER(
    Request, "Settings", "", "setting", MAYBE(method),
    MAYBE_AS(objective, it.goal.objective,
             "By default `faculty` for several programs, and `recommended` for one. Without a "
             "current plan, or under the paper's method, `recommended` is `balanced`."),
    MAYBE(suggested,
          "Whether the suggested rules apply, or which of them do not. By default they apply where "
          "no objective is named, but not to the paper's method."),
    MAYBE_AS(useDifficulty, it.goal.useDifficulty,
             "Balance credits x difficulty. The credit limits still hold."),
    MAYBE_AS(maxMoves, it.goal.maxMoves, "At most this many courses leave their `currentTerm`."),
    MAYBE_AS(maxShift, it.goal.maxShift,
             "No course ends up more than this many terms from its `currentTerm`."),
    MAYBE_AS(keepSeasons, it.goal.keepSeasons,
             "Every course stays in the season of its `currentTerm`."),
    MAYBE_AS(startFrom, it.firstPlan,
             "A plan for the tuned method to go on from. It is ignored unless it is valid."),
    MAYBE(seed),
    MAYBE(timeLimit,
          "Seconds of search. By default 10, or no limit when `iterations` is given. A faculty "
          "uses a limit that is given, and otherwise stops once gains have dried up."),
    MAYBE(iterations), MAYBE(exactSearch, "False runs the tuned swarm without its exact search."),
    MAYBE_AS(swarmSize, it.swarm.size), MAYBE_AS(alpha, it.swarm.alpha),
    MAYBE_AS(beta0, it.swarm.beta0), MAYBE_AS(gamma, it.swarm.gamma))

/// The programs of a university. A refusal names the one at fault.
struct Programs : std::vector<Curriculum> {};

template <>
struct Codec<Programs> : Codec<std::vector<Curriculum>> {
  static void read(Programs& programs, const Input& input);
};

}  // namespace firefly::bindings
