#include "analysis/revision/difference.hpp"

#include "analysis/revision/comparing.hpp"

namespace firefly {
namespace {

void addChanges(const std::string& id, const JsonNode& from, const JsonNode& to,
                std::string_view skipped, std::vector<FieldChange>& changes) {
  for (const std::string& key : keysOf(to, from)) {
    if (key == skipped) continue;
    FieldChange change{id, key, jsonOf(memberOf(from, key)), jsonOf(memberOf(to, key))};
    if (change.from != change.to) changes.push_back(std::move(change));
  }
}

}  // namespace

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
  const JsonNode from = treeOf(renamed);
  const JsonNode to = treeOf(revision);
  addChanges("", from, to, "courses", found.changed);
  for (int course = 0; course < origins.size(); ++course) {
    const Course& now = revision.courses[course];
    if (origins[course] == kNoMatch) {
      found.added.push_back(now.id);
      continue;
    }
    const Course& old = original.courses[origins[course]];
    if (old.id != now.id) {
      found.changed.push_back({now.id, "id", jsonString(old.id), jsonString(now.id)});
    }
    const bool moves = now.currentTerm && old.movesTo(*now.currentTerm);
    if (moves) found.moved.push_back({now.id, *old.currentTerm, *now.currentTerm});
    addChanges(now.id, memberOf(from, "courses").items[origins[course]],
               memberOf(to, "courses").items[course], moves ? "currentTerm" : "", found.changed);
  }
  return found;
}

}  // namespace firefly
