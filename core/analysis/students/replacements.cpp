#include "analysis/students/replacements.hpp"

#include <algorithm>

#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/message.hpp"

namespace firefly::students {
namespace {

/// A code of marks alone folds to nothing, and then stands for itself.
std::string keyOf(const std::string& code) {
  const std::string folded = foldCode(code);
  return folded.empty() ? code : folded;
}

}  // namespace

CodeIndex::CodeIndex(const Curriculum& curriculum) {
  for (int index = 0; index < curriculum.courses.size(); ++index) {
    const Course& course = curriculum.courses[index];
    byLabel_[keyOf(course.label())].push_back(index);
    byId_[keyOf(course.id)].push_back(index);
    byName_[keyOf(course.name)].push_back(index);
  }
}

const std::vector<int>& CodeIndex::operator[](const std::string& code) const {
  for (const Index* index : {&byLabel_, &byId_, &byName_}) {
    if (const auto found = index->find(keyOf(code)); found != index->end()) return found->second;
  }
  return none_;
}

std::vector<bool> passedCourses(const Curriculum& curriculum,
                                const std::vector<std::string>& passed) {
  const std::vector<Course>& courses = curriculum.courses;
  std::map<std::string, int> indexOf;
  std::map<std::string, bool> hasOld;
  for (int course = 0; course < courses.size(); ++course) {
    indexOf[courses[course].id] = course;
    for (const std::string& code : courses[course].replaces) hasOld[keyOf(code)] = false;
  }
  std::vector<bool> own(courses.size());
  for (const std::string& code : passed) {
    if (const auto course = indexOf.find(code); course != indexOf.end()) {
      own[course->second] = true;
    } else if (const auto old = hasOld.find(keyOf(code)); old != hasOld.end()) {
      old->second = true;
    } else {
      throw InputError("unknown-course", "There is no course " + abridged(code) + ".");
    }
  }
  const CodeIndex named(curriculum);
  const auto isPassed = [&](const std::string& code) {
    const auto has = [&](int course) { return own[course] || courses[course].completed; };
    return hasOld[keyOf(code)] || std::any_of(named[code].begin(), named[code].end(), has);
  };
  std::vector<bool> counted = own;
  for (int course = 0; course < courses.size(); ++course) {
    const std::vector<std::string>& codes = courses[course].replaces;
    if (!codes.empty() && std::all_of(codes.begin(), codes.end(), isPassed)) counted[course] = true;
  }
  return counted;
}

}  // namespace firefly::students
