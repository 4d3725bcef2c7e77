#include "analysis/students/earliest_finish.hpp"

#include <algorithm>
#include <utility>

#include "analysis/students/calendar.hpp"
#include "model/size_limits.hpp"

namespace firefly::students {

EarliestFinish::EarliestFinish(ScenarioUpTo upTo, int firstTry, int usualEnd, Trials trials)
    : upTo_(std::move(upTo)),
      term_(std::min(firstTry, kMaxTerms)),
      usualEnd_(std::max(usualEnd, firstTry)),
      trials_(trials) {}

void EarliestFinish::step() {
  const Answer answer = trials_.hasPlan(upTo_(term_));
  if (answer == Answer::Yes) finish_.term = term_;
  if (answer == Answer::Unknown) finish_.proved = false;
  finished_ = answer == Answer::Yes || term_ == kMaxTerms;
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
  Scenario longest = upTo_(kMaxTerms);
  dropMinimums(longest.curriculum);
  return trials_.oneMore().hasPlan(longest) == Answer::No;
}

}  // namespace firefly::students
