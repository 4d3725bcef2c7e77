#include "analysis/students/improvements.hpp"

#include <algorithm>

namespace firefly::students {
namespace {

constexpr std::size_t kMostListed = 5;

}  // namespace

ImprovementSearch::ImprovementSearch(const Degree& degree, const Curriculum& source)
    : before_(degree), changes_(possibleChanges(before_.degree(), source)) {}

void ImprovementSearch::step() {
  if (!before_.finished()) {
    before_.step();
    return;
  }
  const Improvement found = tryOut(changes_[tried_++]);
  if (found.termsSaved == 0) return;
  // More credits in one term or in another are rivals, and would crowd out every other idea.
  const auto rival = std::find_if(best_.begin(), best_.end(), [&](const Improvement& kept) {
    return kept.change.kind == Change::Kind::Credits && found.change.kind == Change::Kind::Credits;
  });
  if (rival != best_.end() && rival->termsSaved >= found.termsSaved) return;
  if (rival != best_.end()) best_.erase(rival);
  const auto isWorse = [&](const Improvement& kept) { return kept.termsSaved < found.termsSaved; };
  best_.insert(std::find_if(best_.begin(), best_.end(), isWorse), found);
  if (best_.size() > kMostListed) best_.pop_back();
}

Improvement ImprovementSearch::tryOut(const Change& change) const {
  Degree changed = before_.degree();
  change.apply(changed.curriculum);
  Improvement improvement{change};
  for (const Risk& risk : before_.risks()) {
    // Only a proved delay can be said to fall because of the change.
    if (!risk.proved || !risk.delay || changed.endOf(risk.course) > change.lastTermHelped) continue;
    int delay = *risk.delay;
    while (delay > 0 && recoversWithin(changed, risk.course, delay - 1)) --delay;
    if (delay == *risk.delay) continue;
    improvement.termsSaved += *risk.delay - delay;
    improvement.courses.push_back(risk.course);
  }
  return improvement;
}

}  // namespace firefly::students
