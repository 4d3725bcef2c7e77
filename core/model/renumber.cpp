#include "model/renumber.hpp"

#include <algorithm>
#include <set>

#include "model/fields.hpp"

namespace firefly {
namespace {

void renumberClauses(std::vector<AnyOf>& clauses, const std::vector<int>& indexOf,
                     LeftOut leftOut) {
  const auto isLeftOut = [&](int course) { return indexOf[course] < 0; };
  for (AnyOf& clause : clauses) {
    if (leftOut == LeftOut::Met && std::any_of(clause.begin(), clause.end(), isLeftOut)) {
      clause.clear();
    }
    renumber(clause, indexOf);
  }
  std::erase(clauses, AnyOf{});
}

void renumberSomeOf(SomeOf& requisite, const std::vector<int>& indexOf, LeftOut leftOut) {
  for (Option& option : requisite.options) option.course = indexOf[option.course];
  const auto lost =
      std::erase_if(requisite.options, [](const Option& option) { return option.course < 0; });
  if (leftOut == LeftOut::Met) requisite.atLeast -= static_cast<int>(lost);
  if (lost > 0) {
    requisite.atLeast = std::min(requisite.atLeast, static_cast<int>(requisite.options.size()));
  }
}

/// A waiver without courses lifts every rule of its kind, so one that loses them all is removed.
void renumberWaivers(std::vector<Waiver>& waivers, const std::vector<int>& indexOf) {
  for (Waiver& waiver : waivers) {
    if (waiver.courses.empty()) continue;
    renumber(waiver.courses, indexOf);
    if (waiver.courses.empty()) waiver.rule.clear();
  }
  std::erase(waivers, Waiver{});
}

}  // namespace

void renumber(std::vector<int>& courses, const std::vector<int>& indexOf) {
  for (int& course : courses) course = indexOf[course];
  std::set<int> seen;
  std::erase_if(courses, [&](int course) {
    return course < 0 || (courses.size() > 1 && !seen.insert(course).second);
  });
}

void renumber(Course& course, const std::vector<int>& indexOf, LeftOut leftOut) {
  for (const Field& field : courseFields()) {
    if (field.type == Field::Type::Requisites) {
      renumberClauses(field.of<std::vector<AnyOf>>(course), indexOf, leftOut);
    } else if (field.type == Field::Type::Course && field.isList()) {
      renumber(field.of<std::vector<int>>(course), indexOf);
    } else if (field.type == Field::Type::Course) {
      auto& other = field.of<std::optional<int>>(course);
      if (other) other = indexOf[*other] < 0 ? std::nullopt : std::optional(indexOf[*other]);
    }
  }
  for (SomeOf& requisite : course.someOfRequisites) renumberSomeOf(requisite, indexOf, leftOut);
  std::erase_if(course.someOfRequisites, [](const SomeOf& left) { return left.atLeast <= 0; });
  renumberWaivers(course.waivers, indexOf);
}

Curriculum keepCourses(Curriculum curriculum, const std::vector<int>& kept, LeftOut leftOut) {
  std::vector<int> indexOf(curriculum.courses.size(), -1);
  std::vector<Course> courses;
  courses.reserve(kept.size());
  for (const int course : kept) {
    indexOf[course] = static_cast<int>(courses.size());
    courses.push_back(std::move(curriculum.courses[course]));
  }
  curriculum.courses = std::move(courses);
  for (Course& course : curriculum.courses) renumber(course, indexOf, leftOut);
  for (Program& program : curriculum.programs) renumber(program.courses, indexOf);
  for (ElectiveGroup& group : curriculum.electives) renumber(group.courses, indexOf);
  renumber(curriculum.sheet.additionalCourses, indexOf);
  return curriculum;
}

}  // namespace firefly
