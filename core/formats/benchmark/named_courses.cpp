#include "formats/benchmark/named_courses.hpp"

#include "language/strings.hpp"

namespace firefly {

void NamedCourses::add(const Mention& id, const Token& credits) {
  if (unresolved_.courses.size() > kMaxCourses) return;  // One too many is enough to be refused.
  UnresolvedCourse unresolved{{id.name}, id.line};
  const WrittenNumber number{credits.text, "the credits of " + abridged(id.name), credits.line};
  unresolved.course.credits = readDecimal(number, kCreditRange, report_).value_or(0);
  unresolved_.courses.push_back(std::move(unresolved));
}

UnresolvedCourse* NamedCourses::find(const Mention& course) {
  if (unresolved_.courses.size() > kMaxCourses) return nullptr;
  if (!finder_) finder_.emplace(unresolved_.courses);
  const std::optional<int> index = finder_->resolve(course, "A rule names", report_);
  return index ? &unresolved_.courses[*index] : nullptr;
}

void NamedCourses::addPrerequisite(const Mention& course, const Mention& requisite) {
  if (UnresolvedCourse* unresolved = find(course)) {
    unresolved->prerequisites.parts.push_back(Requirement::of(requisite));
  }
}

}  // namespace firefly
