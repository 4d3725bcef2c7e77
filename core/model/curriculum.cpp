#include "model/curriculum.hpp"

#include <numeric>

#include "model/contains.hpp"

namespace firefly {

Limits Limits::overriddenBy(const Limits& other) const {
  return {other.minCredits ? other.minCredits : minCredits,
          other.maxCredits ? other.maxCredits : maxCredits,
          other.minCourses ? other.minCourses : minCourses,
          other.maxCourses ? other.maxCourses : maxCourses};
}

const std::string& Course::label() const {
  if (!code.empty()) return code;
  const bool onlyNumbered = id.find_first_not_of("0123456789") == std::string::npos;
  return onlyNumbered && !name.empty() ? name : id;
}

bool Course::dislikes(int term) const { return contains(undesiredTerms, term); }

bool Curriculum::isLight(int term) const { return contains(lightTerms, term); }

std::vector<bool> Curriculum::optionalCourses() const {
  std::vector<bool> optional(courses.size());
  for (const ElectiveGroup& group : electives) {
    for (const int course : group.courses) optional[course] = true;
  }
  return optional;
}

int Curriculum::spanMultiple() const {
  int multiple = 1;
  for (const Course& course : courses) {
    if (course.span > 1) multiple = std::lcm(multiple, course.span);
  }
  return multiple;
}

std::vector<Program> Curriculum::effectivePrograms() const {
  if (!programs.empty()) return programs;
  Program whole{name, std::vector<int>(courses.size()), {}};
  std::iota(whole.courses.begin(), whole.courses.end(), 0);
  return {whole};
}

Limits Curriculum::limitsFor(const Program& program, int term) const {
  Limits result = limits.overriddenBy(program.limits);
  for (const TermLimits& single : termLimits) {
    if (single.term == term) result = result.overriddenBy(single.limits);
  }
  return result;
}

Plan planInUse(const Curriculum& curriculum) {
  Plan plan;
  for (const Course& course : curriculum.courses) {
    plan.push_back(course.completed ? kNoTerm : course.currentTerm.value_or(kNoTerm));
  }
  return plan;
}

int lastTermInUse(const Curriculum& curriculum) {
  int last = 0;
  for (const Course& course : curriculum.courses) {
    if (course.currentTerm) last = std::max(last, *course.currentTerm + course.span - 1);
  }
  return last;
}

bool hasCurrentPlan(const Curriculum& curriculum) { return lastTermInUse(curriculum) > 0; }

void dropMinimums(Curriculum& curriculum) {
  forEachLimits(curriculum, [](Limits& limits) {
    limits.minCredits.reset();
    limits.minCourses.reset();
  });
}

}  // namespace firefly
