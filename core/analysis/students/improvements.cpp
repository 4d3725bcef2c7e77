#include "analysis/students/improvements.hpp"

#include <algorithm>

#include "model/size_limits.hpp"
#include "rules/phrases.hpp"

namespace firefly::students {
namespace {

constexpr Milli kExtraCredits = 3 * kOne;

bool missesASeason(const Curriculum& curriculum, const Course& course) {
  if (course.pinnedTerm) return false;
  for (int season = 1; season <= curriculum.termsPerYear; ++season) {
    if (!isOffered(curriculum, course, kMaxTerms + season)) return true;
  }
  return false;
}

/// A list of offered terms is only widened, since it also says in which years the course belongs.
void offerInEverySeason(Course& course, int termsPerYear) {
  course.allowedSeasons.clear();
  std::vector<int>& terms = course.allowedTerms;
  if (terms.empty()) return;
  const int first = *std::min_element(terms.begin(), terms.end());
  const int last = *std::max_element(terms.begin(), terms.end()) + termsPerYear - 1;
  terms.clear();
  for (int term = first; term <= std::min(last, kMaxTerms); ++term) terms.push_back(term);
}

RuleChange seasonChange(const Degree& degree, int index) {
  const char* when = degree.curriculum.termsPerYear == 2 ? " in both seasons" : " in every season";
  return {RuleChange::Kind::Seasons, "Offer " + labelOf(degree.curriculum, index) + when,
          degree.endOf(index), [index](Curriculum& curriculum) {
            offerInEverySeason(curriculum.courses[index], curriculum.termsPerYear);
          }};
}

RuleChange alongside(const Degree& degree, int index, const AnyOf& options) {
  return {RuleChange::Kind::Alongside,
          "Allow " + labelsOf(degree.curriculum, options, "or") + " alongside " +
              labelOf(degree.curriculum, index),
          degree.plan[index]};
}

void addAlongsideChanges(const Degree& degree, int index, const Course& course,
                         std::vector<RuleChange>& changes) {
  const auto anyPlanned = [&](const AnyOf& options) {
    return std::any_of(options.begin(), options.end(),
                       [&](int it) { return degree.isPlanned(it); });
  };
  for (const AnyOf& options : course.prerequisites) {
    if (!anyPlanned(options)) continue;
    changes.push_back(alongside(degree, index, options));
    changes.back().apply = [index, options](Curriculum& curriculum) {
      Course& changed = curriculum.courses[index];
      if (std::erase(changed.prerequisites, options) > 0) changed.corequisites.push_back(options);
    };
  }
  for (const SomeOf& requisite : course.someOfRequisites) {
    AnyOf earlier;
    for (const Option& option : requisite.options) {
      if (!option.concurrent) earlier.push_back(option.course);
    }
    if (!anyPlanned(earlier)) continue;
    changes.push_back(alongside(degree, index, earlier));
    changes.back().apply = [index, requisite](Curriculum& curriculum) {
      for (SomeOf& own : curriculum.courses[index].someOfRequisites) {
        if (own != requisite) continue;
        for (Option& option : own.options) option.concurrent = true;
      }
    };
  }
}

RuleChange creditChange(int term, Milli raised) {
  return {RuleChange::Kind::Credits,
          "Allow " + countedExactly(raised, "credit") + " in " + termText(term) + ", " +
              formatDecimal(kExtraCredits) + " more",
          term - 1, [term, raised](Curriculum& curriculum) {
            for (TermLimits& one : curriculum.termLimits) {
              if (one.term != term) continue;
              one.limits.maxCredits = raised;
              return;
            }
            curriculum.termLimits.push_back({term, {.maxCredits = raised}});
          }};
}

/// Every single change to the rules that `source` has, for the planned courses of `degree`.
std::vector<RuleChange> possibleChanges(const Degree& degree, const Curriculum& source) {
  std::vector<RuleChange> changes;
  for (const int index : degree.plannedCourses()) {
    const Course& course = source.courses[index];
    if (missesASeason(source, course)) changes.push_back(seasonChange(degree, index));
    addAlongsideChanges(degree, index, course, changes);
  }
  for (int term = 2; term <= degree.curriculum.terms; ++term) {
    const std::optional<Milli> limit = degree.curriculum.limitsFor({}, term).maxCredits;
    if (limit) changes.push_back(creditChange(term, *limit + kExtraCredits));
  }
  return changes;
}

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
  // Only the best change of credits is kept, since those for each term would crowd out the rest.
  const auto rival = std::find_if(best_.begin(), best_.end(), [&](const Improvement& kept) {
    return kept.change.kind == RuleChange::Kind::Credits &&
           found.change.kind == RuleChange::Kind::Credits;
  });
  if (rival != best_.end() && rival->termsSaved >= found.termsSaved) return;
  if (rival != best_.end()) best_.erase(rival);
  const auto isWorse = [&](const Improvement& kept) { return kept.termsSaved < found.termsSaved; };
  best_.insert(std::find_if(best_.begin(), best_.end(), isWorse), found);
  if (best_.size() > kMostListed) best_.pop_back();
}

Improvement ImprovementSearch::tryOut(const RuleChange& change) const {
  Degree changed = before_.degree();
  change.apply(changed.curriculum);
  Improvement improvement{change};
  for (const Risk& risk : before_.risks()) {
    // An unproved delay might fall without the change, so it is not counted.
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
