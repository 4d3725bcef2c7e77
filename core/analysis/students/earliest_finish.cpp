#include "analysis/students/earliest_finish.hpp"

#include <algorithm>
#include <utility>

#include "analysis/students/calendar.hpp"
#include "model/size_limits.hpp"

namespace firefly::students {
namespace {

/// If any plan exists, one ends by this term. After the last term that a rule names, the years are
/// alike, so an empty year can be cut out, and each term of a course needs at most one more.
int lastUsefulTerm(const Curriculum& curriculum, int firstTry) {
  int named = std::max(curriculum.terms, firstTry);
  int years = 1;
  for (const Course& course : curriculum.courses) {
    named = std::max({named, course.pinnedTerm.value_or(0), course.currentTerm.value_or(0)});
    for (const int term : course.allowedTerms) named = std::max(named, term);
    years += course.span;
  }
  return std::min(kMaxTerms, named + std::min(years, kMaxTerms) * curriculum.termsPerYear);
}

}  // namespace

EarliestFinish::EarliestFinish(ScenarioUpTo upTo, const Curriculum& whole, int firstTry,
                               Trials trials)
    : upTo_(std::move(upTo)),
      term_(std::min(firstTry, kMaxTerms)),
      lastTry_(lastUsefulTerm(whole, firstTry)),
      usualEnd_(std::max(whole.terms, firstTry) + 2 * whole.termsPerYear),
      trials_(trials) {}

void EarliestFinish::step() {
  const Answer answer = trials_.hasPlan(upTo_(term_));
  if (answer == Answer::Yes) finish_.term = term_;
  if (answer == Answer::Unknown) finish_.proved = false;
  finished_ = answer == Answer::Yes || term_ == lastTry_;
  if (!finished_ && term_ == usualEnd_ && isHopeless()) {
    finish_.proved = finished_ = true;
  }
  if (!finished_ && trials_.exhausted()) {
    finish_.proved = false;
    finished_ = true;
  }
  ++term_;
}

bool EarliestFinish::isHopeless() {
  Scenario longest = upTo_(lastTry_);
  dropMinimums(longest.curriculum);
  return trials_.oneMore().hasPlan(longest) == Answer::No;
}

}  // namespace firefly::students
