#include "analysis/revision/difference.hpp"

#include <array>
#include <map>

#include "formats/json/read_json.hpp"

namespace firefly {
namespace {

using Identity = std::string (*)(const Course&);

/// From the surest sign that two courses are one to the weakest.
constexpr std::array<Identity, 5> kIdentities{
    [](const Course& course) { return course.id + '\n' + course.code + '\n' + course.name; },
    [](const Course& course) { return course.id + '\n' + course.label(); },
    [](const Course& course) { return course.label(); },
    [](const Course& course) { return course.name; },
    [](const Course& course) { return course.id; },
};

void addChanges(const std::string& id, const Json& from, const Json& to, std::string_view skipped,
                std::vector<FieldChange>& changes) {
  for (const std::string& key : keysOf(to, from)) {
    if (key == skipped) continue;
    if (memberOf(from, key) != memberOf(to, key))
      changes.push_back({id, key, memberOf(from, key), memberOf(to, key)});
  }
}

}  // namespace

std::vector<int> matchCourses(const Curriculum& from, const Curriculum& to) {
  std::vector<int> matches(from.courses.size(), kNoMatch);
  std::vector<bool> taken(to.courses.size());
  for (const Identity identity : kIdentities) {
    std::multimap<std::string, int> free;
    for (int course = 0; course < to.courses.size(); ++course) {
      if (!taken[course]) free.emplace(identity(to.courses[course]), course);
    }
    free.erase("");
    for (int course = 0; course < from.courses.size(); ++course) {
      if (matches[course] != kNoMatch) continue;
      const std::string wanted = identity(from.courses[course]);
      const auto found = free.lower_bound(wanted);
      if (found == free.end() || found->first != wanted) continue;
      matches[course] = found->second;
      taken[found->second] = true;
      free.erase(found);
    }
  }
  return matches;
}

const Json& memberOf(const Json& object, const std::string& key) {
  static const Json kAbsent;
  const auto found = object.find(key);
  return found == object.end() ? kAbsent : *found;
}

std::vector<std::string> keysOf(const Json& first, const Json& second) {
  std::vector<std::string> keys;
  for (auto member = first.begin(); member != first.end(); ++member) keys.push_back(member.key());
  for (auto member = second.begin(); member != second.end(); ++member) {
    if (!first.contains(member.key())) keys.push_back(member.key());
  }
  return keys;
}

Difference difference(const Curriculum& original, const Curriculum& revision) {
  Difference found;
  const std::vector<int> matches = matchCourses(original, revision);
  std::vector<int> origins(revision.courses.size(), kNoMatch);
  Curriculum renamed = original;
  for (int course = 0; course < matches.size(); ++course) {
    if (matches[course] == kNoMatch) {
      found.removed.push_back(original.courses[course].id);
    } else {
      origins[matches[course]] = course;
      renamed.courses[course].id = revision.courses[matches[course]].id;
    }
  }
  const Json from = curriculumToJson(renamed);
  const Json to = curriculumToJson(revision);
  addChanges("", from, to, "courses", found.changed);
  for (int course = 0; course < origins.size(); ++course) {
    const Course& now = revision.courses[course];
    if (origins[course] == kNoMatch) {
      found.added.push_back(now.id);
      continue;
    }
    const Course& old = original.courses[origins[course]];
    if (old.id != now.id) {
      found.changed.push_back({now.id, "id", old.id, now.id});
    }
    const bool moves = now.currentTerm && old.movesTo(*now.currentTerm);
    if (moves) found.moved.push_back({now.id, *old.currentTerm, *now.currentTerm});
    addChanges(now.id, memberOf(from, "courses")[origins[course]], memberOf(to, "courses")[course],
               moves ? "currentTerm" : "", found.changed);
  }
  return found;
}

}  // namespace firefly
