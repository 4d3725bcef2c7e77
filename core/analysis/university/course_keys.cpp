#include "analysis/university/course_keys.hpp"

#include <algorithm>

#include "formats/join.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"

namespace firefly {

using Kind = KeyedRequisite::Kind;

CourseKeys::CourseKeys(const Curriculum& curriculum) : keys_(joinCodes(curriculum)) {
  for (int index = 0; index < keys_.size(); ++index) {
    const Course& course = curriculum.courses[index];
    std::string& key = keys_[index];
    if (key.empty() && !language::isPlaceholder(course.name)) key = course.name;
    key = course.flexible ? "" : foldCode(key);
    if (!key.empty()) courses_.emplace(key, index);
  }
}

int CourseKeys::find(const std::string& key) const {
  const auto found = courses_.find(key);
  return found == courses_.end() ? -1 : found->second;
}

KeyedRequisite CourseKeys::keyed(Kind kind, const AnyOf& clause) const {
  KeyedRequisite requisite{kind};
  for (const int course : clause) requisite.options[keys_[course]] = false;
  return requisite;
}

KeyedRequisite CourseKeys::keyed(const SomeOf& requisite) const {
  KeyedRequisite result{Kind::Before, {}, requisite.atLeast};
  for (const auto& [course, concurrent] : requisite.options)
    result.options[keys_[course]] = concurrent;
  return result;
}

std::vector<KeyedRequisite> CourseKeys::requisitesOf(const Course& course) const {
  std::vector<KeyedRequisite> all;
  for (const AnyOf& clause : course.prerequisites) all.push_back(keyed(Kind::Before, clause));
  for (const AnyOf& clause : course.corequisites) all.push_back(keyed(Kind::Alongside, clause));
  for (const int partner : course.strictCorequisites)
    all.push_back(keyed(Kind::SameTerm, {partner}));
  for (const SomeOf& requisite : course.someOfRequisites) all.push_back(keyed(requisite));
  return all;
}

KeyedRequisite CourseKeys::narrowed(KeyedRequisite requisite) const {
  std::erase_if(requisite.options, [&](const auto& option) { return find(option.first) < 0; });
  requisite.atLeast = std::min(requisite.atLeast, static_cast<int>(requisite.options.size()));
  // What is left of "A, or B alongside" may be no more than a corequisite.
  const auto isConcurrent = [](const auto& option) { return option.second; };
  if (requisite.atLeast == 1 &&
      std::all_of(requisite.options.begin(), requisite.options.end(), isConcurrent)) {
    requisite.kind = Kind::Alongside;
    for (auto& option : requisite.options) option.second = false;
  }
  return requisite;
}

}  // namespace firefly
