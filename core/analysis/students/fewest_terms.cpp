#include "analysis/students/fewest_terms.hpp"

#include <algorithm>

#include "model/message.hpp"
#include "model/renumber.hpp"
#include "model/size_limits.hpp"

namespace firefly::students {
namespace {

/// About ten seconds, and one.
constexpr Work kTotalWork = 300'000'000;
constexpr Work kWorkPerTry = 30'000'000;

/// Assumes the usual credit limit if there is none, or only the longest chain would count.
EarliestFinish::ScenarioUpTo asItStands(Scenario scenario) {
  Curriculum& curriculum = scenario.curriculum;
  if (!curriculum.limits.maxCredits) {
    const Result lowest = Trials(kWorkPerTry, kWorkPerTry).optimise({curriculum}, Objective::Peak);
    // With no current plan and no plan in these terms, the limit can only come from the mean.
    const bool hasToday = Goal{}.meanLoadOf(curriculum).total > 0;
    const Plan plan =
        lowest.plan.value_or(hasToday ? planInUse(curriculum) : Plan(curriculum.courses.size(), 1));
    curriculum.limits.maxCredits = usualCreditLimit(curriculum, plan);
  }
  return [scenario](int lastTerm) {
    return Scenario{withTermCount(scenario.curriculum, lastTerm), scenario.goal};
  };
}

EarliestFinish::ScenarioUpTo restOf(const Degree& degree, const Transcript& transcript) {
  requireInRange("The number of terms done", transcript.termsDone, 0, kMaxTerms - 1);
  return [degree, transcript](int lastTerm) {
    return Scenario{remainderOf(degree, transcript, lastTerm)};
  };
}

}  // namespace

FewestTermsSearch::FewestTermsSearch(const Scenario& scenario)
    : FewestTermsSearch(asItStands(scenario), scenario.curriculum, 0, 1) {}

FewestTermsSearch::FewestTermsSearch(const Degree& degree, const Transcript& transcript)
    : FewestTermsSearch(restOf(degree, transcript), degree.curriculum, transcript.termsDone,
                        transcript.termsDone) {
  members_ = degree.members;
}

FewestTermsSearch::FewestTermsSearch(const EarliestFinish::ScenarioUpTo& upTo,
                                     const Curriculum& own, int termsDone, int firstTry)
    : upTo_(upTo),
      ownTerms_(own.terms),
      termsDone_(termsDone),
      search_(upTo, own, firstTry, Trials(kTotalWork, kWorkPerTry)) {}

int FewestTermsSearch::total() const {
  return concluded_ ? steps_ : steps_ + 1 + std::max(0, ownTerms_ - search_.nextTry());
}

void FewestTermsSearch::step() {
  if (search_.finished()) {
    conclude();
  } else {
    search_.step();
  }
  ++steps_;
}

/// Messages give terms by number, and a student's terms go on from those that are done.
Scenario FewestTermsSearch::numberedUpTo(int lastTerm) const {
  Scenario scenario = upTo_(lastTerm);
  const int first = lastTerm - scenario.curriculum.terms + 1;
  if (termsDone_ > 0) scenario.curriculum.termNames = {"Term " + std::to_string(first)};
  return scenario;
}

void FewestTermsSearch::conclude() {
  const auto [last, proved] = search_.result();
  const int shown = last.value_or(std::max(ownTerms_, termsDone_ + 1));
  Curriculum found = upTo_(shown).curriculum;
  // The other programs' courses stood in as completed, but the student never took them.
  if (members_ && members_->size() < found.courses.size())
    found = keepCourses(found, *members_, LeftOut::Met);
  result_ = {{last ? std::optional(*last - termsDone_) : std::nullopt, proved}, found};
  if (proved && !last) result_.reason = explainNoPlan(numberedUpTo(shown));
  if (proved && last > termsDone_ + 1) result_.reason = explainNoPlan(numberedUpTo(*last - 1));
  concluded_ = true;
}

}  // namespace firefly::students
