#include "analysis/suggestions/patterns.hpp"

#include <algorithm>

#include "language/course_names.hpp"
#include "model/measures.hpp"

namespace firefly {
namespace {

constexpr int kFinalLevel = 4;
/// In a year of four terms, "the last year" alone would allow a jump of three.
constexpr int kLongestPullForward = 2;

/// Catalogues keep the top of the final level, 480 to 499, for theses, seminars and placements.
bool hasFinalNumber(const CourseName& name, char lowestTens) {
  // Longer numbers follow many schemes, so there a title is the better guide.
  const bool isUsual = name.number.size() == 3 || name.title.empty();
  return isUsual && name.level() == kFinalLevel && name.number[1] >= lowestTens;
}

bool isFinal(const Course& course, const CourseName& name, int planEnd, int termsPerYear) {
  const bool isNamedSo = language::isFinalCourse(name.title);
  const bool isPlacement = language::isPlacement(name.title);
  if (!course.currentTerm) {
    return isNamedSo || (isPlacement && name.level() >= kFinalLevel) ||
           (name.title.empty() && hasFinalNumber(name, '9'));
  }
  if (*course.currentTerm <= planEnd / 2) return false;
  const bool isInLastYear = *course.currentTerm > planEnd - termsPerYear;
  return isNamedSo || (isInLastYear && (isPlacement || hasFinalNumber(name, '8')));
}

int earliestFinalTerm(const Curriculum& curriculum, const Course& course) {
  const int terms = curriculum.terms;
  const int late = std::max(terms - curriculum.termsPerYear, terms / 2) + 1;
  const int today = std::min(course.currentTerm.value_or(terms), terms - course.span + 1);
  return std::min(today, std::max(late, today - kLongestPullForward));
}

/// A placeholder is cheap to move however far, so "Upper-division elective" could land in term 1.
bool isAdvancedSlot(const Course& course, const CourseName& name, int planEnd) {
  const bool isAdvanced =
      language::seniorityOfName(name.title) > 0.5 || name.level() >= kFinalLevel - 1;
  return course.flexible && course.currentTerm > planEnd / 2 && isAdvanced;
}

/// Three quarters of the mean, so that the measure suits any system of credits.
Milli smallCredits(const Curriculum& curriculum) {
  Milli total = 0;
  for (const Course& course : curriculum.courses) total += course.credits;
  return 3 * total / (4 * static_cast<Milli>(std::max<std::size_t>(curriculum.courses.size(), 1)));
}

bool isFirstYear(const Course& course, const CourseName& name, int termsPerYear, Milli small) {
  if (course.currentTerm > termsPerYear) return false;
  if (language::isFirstYearCourse(name.title)) return name.level() < kFinalLevel;
  // Where there is only a code, a seminar is a small course that opens the degree on its own.
  return course.currentTerm == 1 && name.level() == 1 && course.credits < small && !name.isLab &&
         !course.flexible && course.corequisites.empty() && course.strictCorequisites.empty();
}

/// If the plan's terms do not make whole years, one term is extra. It is taken to be a term that
/// follows the end of a year and has at most half the load of a neighbour.
bool looksLikeSummer(const Curriculum& curriculum, const std::vector<double>& held, int term) {
  const int year = curriculum.termsPerYear;
  const int planEnd = std::min(lastTermInUse(curriculum), curriculum.terms);
  if (!curriculum.lightTerms.empty() || planEnd % year == 0 || term <= year || term >= planEnd) {
    return false;
  }
  return (term - 1) % year == 0 && 2 * held[term - 1] <= std::max(held[term - 2], held[term]);
}

}  // namespace

std::vector<SuggestedRule> suggestTiming(const Curriculum& curriculum,
                                         const std::vector<CourseName>& names) {
  const int planEnd = lastTermInUse(curriculum);
  const int year = curriculum.termsPerYear;
  const Milli small = smallCredits(curriculum);
  std::vector<SuggestedRule> rules;
  for (int index = 0; index < names.size(); ++index) {
    const Course& course = curriculum.courses[index];
    if (course.completed) continue;
    if (isFinal(course, names[index], planEnd, year)) {
      const int term = earliestFinalTerm(curriculum, course);
      if (term > 1) rules.push_back({SuggestedRule::Kind::FinalCourse, index, -1, term});
    } else if (isAdvancedSlot(course, names[index], planEnd)) {
      const int term = std::min(planEnd, curriculum.terms) / 2 + 1;
      if (term > 1) rules.push_back({SuggestedRule::Kind::FinalCourse, index, -1, term});
    } else if (year < curriculum.terms && isFirstYear(course, names[index], year, small)) {
      // A small first-term course is an orientation, which is of no use in a later term.
      const bool welcomes = course.currentTerm == 1 && course.credits < small;
      rules.push_back({SuggestedRule::Kind::FirstYear, index, -1, welcomes ? 1 : year});
    }
  }
  return rules;
}

std::vector<SuggestedRule> suggestLightTerms(const Curriculum& curriculum) {
  std::vector<double> held(curriculum.terms);
  for (const ProgramMeasures& program : measurePlan(curriculum, planInUse(curriculum)).programs) {
    for (int term = 0; term < curriculum.terms; ++term) {
      held[term] = std::max(held[term], program.terms[term].credits);
    }
  }
  std::vector<SuggestedRule> rules;
  // Later terms come first, so a course that must go into a light term goes into the earliest.
  for (int term = curriculum.terms; term >= 1; --term) {
    if (!curriculum.isLight(term) && !looksLikeSummer(curriculum, held, term)) continue;
    const auto caps = [&](const TermLimits& own) {
      return own.term == term && (own.limits.maxCredits || own.limits.maxCourses);
    };
    if (std::none_of(curriculum.termLimits.begin(), curriculum.termLimits.end(), caps)) {
      Milli most = roundedUp(held[term - 1]);
      // The limit of a single term replaces the general ones, and must not raise them.
      for (const Program& program : curriculum.effectivePrograms()) {
        most = std::min(most, curriculum.limitsFor(program, term).maxCredits.value_or(most));
      }
      rules.push_back({SuggestedRule::Kind::LightTerm, -1, -1, term, most});
    }
    for (int index = 0; index < curriculum.courses.size(); ++index) {
      const Course& course = curriculum.courses[index];
      if (course.currentTerm == term && !course.flexible && !course.completed) {
        rules.push_back({SuggestedRule::Kind::InLightTerm, index, -1, term});
      }
    }
  }
  return rules;
}

}  // namespace firefly
