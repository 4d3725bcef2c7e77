#include "analysis/students/degree.hpp"

#include <algorithm>
#include <utility>

#include "model/calendar.hpp"
#include "model/contains.hpp"
#include "model/measures.hpp"
#include "model/message.hpp"
#include "model/size_limits.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly::students {
namespace {

/// If a group has courses in other programs, it asks for as many courses as the plan takes here.
void keepElectives(Degree& degree, const std::vector<bool>& isMember) {
  std::vector<ElectiveGroup>& groups = degree.curriculum.electives;
  for (ElectiveGroup& group : groups) {
    if (std::erase_if(group.courses, [&](int course) { return !isMember[course]; }) == 0) continue;
    group.credits.reset();
    group.count = std::count_if(group.courses.begin(), group.courses.end(), [&](int course) {
      return degree.isPlanned(course) || degree.curriculum.courses[course].completed;
    });
  }
  std::erase_if(groups, [](const ElectiveGroup& group) { return group.courses.empty(); });
}

void keepProgram(Degree& degree, const Program& program) {
  Curriculum& curriculum = degree.curriculum;
  std::vector<bool> isMember(degree.size());
  for (const int course : program.courses) isMember[course] = true;
  for (int index = 0; index < degree.size(); ++index) {
    Course& course = curriculum.courses[index];
    if (isMember[index]) degree.members.push_back(index);
    if (!isMember[index]) course = {.id = course.id, .name = course.name, .completed = true};
    if (course.completed) degree.plan[index] = kNoTerm;
    std::erase_if(course.excludes, [&](int other) { return !isMember[other]; });
    // A student who is behind still takes a sequence in order, however long the wait.
    if (course.soonAfter) course.prerequisites.push_back({*course.soonAfter});
    course.soonAfter.reset();
    const bool keepsShared =
        degree.isPlanned(index) &&
        contains(course.sharedSeasons, curriculum.seasonOf(degree.plan[index]));
    if (keepsShared && course.allowedSeasons.empty()) course.allowedSeasons = course.sharedSeasons;
    course.extra.clear();
    course.waivers.clear();
  }
  keepElectives(degree, isMember);
  if (curriculum.programs.size() > 1) curriculum.name = program.name;
  curriculum.limits = curriculum.limits.overriddenBy(program.limits);
  curriculum.programs.clear();
  curriculum.sheet = {};
}

void requireRoom(const Degree& degree) {
  const std::optional<Milli> cap = degree.curriculum.limits.maxCredits;
  Milli most = cap.value_or(kMaxCourseCredits);
  for (const TermLimits& one : degree.curriculum.termLimits) {
    most = std::max(most, one.limits.maxCredits.value_or(0));
  }
  for (const int index : degree.plannedCourses()) {
    const Course& course = degree.curriculum.courses[index];
    if (course.credits <= most * course.span) continue;
    throw InputError("over-credit-cap", labelOf(degree.curriculum, index) + " has " +
                                            countedExactly(course.credits, "credit") +
                                            ", but a student may take only " + formatDecimal(most) +
                                            " in a term. Raise the limit on credits.");
  }
}

}  // namespace

Curriculum withTermCount(Curriculum curriculum, int terms) {
  setTermCount(curriculum, terms);
  std::erase_if(curriculum.termLimits, [&](const TermLimits& one) { return one.term > terms; });
  std::erase_if(curriculum.lightTerms, [&](int term) { return term > terms; });
  if (curriculum.termNames.size() > terms) curriculum.termNames.resize(terms);
  return curriculum;
}

bool isOffered(const Curriculum& curriculum, const Course& course, int term) {
  const int season = curriculum.seasonOf(term);
  if (!course.allowedSeasons.empty() && !contains(course.allowedSeasons, season)) return false;
  if (course.pinnedTerm) {
    return term >= *course.pinnedTerm && curriculum.seasonOf(*course.pinnedTerm) == season;
  }
  const std::vector<int>& listed = course.allowedTerms;
  if (listed.empty() || contains(listed, term)) return true;
  return term > *std::max_element(listed.begin(), listed.end()) &&
         std::any_of(listed.begin(), listed.end(),
                     [&](int own) { return curriculum.seasonOf(own) == season; });
}

Milli usualCreditLimit(const Curriculum& curriculum, const Plan& plan) {
  constexpr double kRoomAboveMean = 1.2;
  const Measures planned = measurePlan(curriculum, plan);
  const MeanLoad today = Goal{}.meanLoadOf(curriculum);
  double limit = std::max(planned.peakLoad, kRoomAboveMean * today.inCredits());
  // The current plan may be longer than the curriculum has since become.
  Curriculum whole = curriculum;
  for (const Course& course : curriculum.courses) {
    whole.terms = std::max(whole.terms, course.currentTerm.value_or(0));
  }
  limit = std::max(limit, measurePlan(whole, planInUse(whole)).peakLoad);
  for (const ProgramMeasures& program : planned.programs) {
    if (today.total == 0) limit = std::max(limit, kRoomAboveMean * program.meanLoad);
  }
  return roundedUp(limit);
}

Degree::Degree(const Curriculum& whole, Plan wholePlan, const Audience& audience)
    : curriculum(withoutWaived(whole)), plan(std::move(wholePlan)) {
  const std::vector<Program> programs = whole.effectivePrograms();
  requireInRange("The program's index", audience.program, 0, static_cast<int>(programs.size()) - 1);
  plan.resize(whole.courses.size(), kNoTerm);
  for (const int term : plan) requireInRange("A term of the plan", term, kNoTerm, kMaxTerms);
  keepProgram(*this, programs[audience.program]);
  if (end() > curriculum.terms) curriculum = withTermCount(curriculum, end());

  std::optional<Milli>& cap = curriculum.limits.maxCredits;
  if (audience.maxCredits) cap = audience.maxCredits;
  if (!cap && end() > 0) cap = usualCreditLimit(curriculum, plan);
  requireRoom(*this);
}

int Degree::end() const {
  int last = 0;
  for (const int course : plannedCourses()) last = std::max(last, endOf(course));
  return last;
}

std::vector<int> Degree::plannedCourses() const {
  std::vector<int> courses;
  for (int course = 0; course < size(); ++course) {
    if (isPlanned(course)) courses.push_back(course);
  }
  return courses;
}

Degree Degree::withoutUnplanned() const {
  if (end() == 0) throw InputError("no-plan", "The plan gives no course a term. Balance first.");
  const std::vector<bool> isOptional = curriculum.optionalCourses();
  Degree result = *this;
  for (int course = 0; course < size(); ++course) {
    if (!isPlanned(course) && !isOptional[course])
      result.curriculum.courses[course].completed = true;
  }
  return result;
}

}  // namespace firefly::students
