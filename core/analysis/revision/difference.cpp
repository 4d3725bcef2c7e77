#include "analysis/revision/difference.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "formats/json/read_json.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

/// One sign that two courses are the same. It is empty for a course that does not have it.
struct Identity {
  std::string (*of)(const Course&);
  bool needsId = false;
};

std::string inItsTerm(const std::string& text, const Course& course) {
  return text.empty() ? "" : text + '\n' + std::to_string(course.currentTerm.value_or(kNoTerm));
}

/// From the surest to the weakest. The term tells apart the placeholders that share a name.
constexpr std::array<Identity, 8> kIdentities{{
    {[](const Course& course) { return course.id + '\n' + course.code + '\n' + course.name; },
     true},
    {[](const Course& course) { return course.id + '\n' + course.label(); }, true},
    {[](const Course& course) { return inItsTerm(course.label() + '\n' + course.name, course); }},
    {[](const Course& course) { return course.label() + '\n' + course.name; }},
    {[](const Course& course) { return course.label(); }},
    {[](const Course& course) { return foldCode(course.label()); }},
    {[](const Course& course) { return foldWords(course.name); }},
    {[](const Course& course) { return course.id; }, true},
}};

/// With every list in one order.
Json sorted(Json value) {
  if (!value.is_structured()) return value;
  for (Json& item : value) item = sorted(std::move(item));
  if (!value.is_array()) return value;
  std::vector<std::string> items;
  for (const Json& item : value) items.push_back(toText(item));
  std::sort(items.begin(), items.end());
  return items;
}

/// A course or a curriculum as it was, as it was but with the revision's ids, and as it is.
struct Stages {
  const Json& from;
  const Json& renamed;
  const Json& to;
};

void addChanges(const std::string& id, const Stages& stages,
                const std::vector<std::string>& skipped, std::vector<FieldChange>& changes) {
  for (const std::string& key : keysOf(stages.to, stages.from)) {
    const Json& before = memberOf(stages.renamed, key);
    const Json& after = memberOf(stages.to, key);
    if (before == after || contains(skipped, key)) continue;
    if (key != "termNames" && sorted(before) == sorted(after)) continue;
    changes.push_back({id, key, memberOf(stages.from, key), after});
  }
}

std::vector<int> requisitesOf(const Course& course) {
  std::vector<int> all = course.strictCorequisites;
  for (const std::vector<AnyOf>* clauses : {&course.prerequisites, &course.corequisites}) {
    for (const AnyOf& clause : *clauses) all.insert(all.end(), clause.begin(), clause.end());
  }
  for (const SomeOf& requisite : course.someOfRequisites) {
    for (const Option& option : requisite.options) all.push_back(option.course);
  }
  for (const std::optional<int> leader : {course.rightAfter, course.soonAfter}) {
    if (leader) all.push_back(*leader);
  }
  return all;
}

std::vector<LostRequisite> lostRequisites(const Curriculum& original, const Curriculum& revision,
                                          const std::vector<int>& matches) {
  std::map<int, std::vector<std::string>> losers;
  for (int course = 0; course < matches.size(); ++course) {
    if (matches[course] == kNoMatch) continue;
    const std::string& id = revision.courses[matches[course]].id;
    for (const int needed : requisitesOf(original.courses[course])) {
      if (matches[needed] != kNoMatch) continue;
      if (losers[needed].empty() || losers[needed].back() != id) losers[needed].push_back(id);
    }
  }
  std::vector<LostRequisite> lost;
  lost.reserve(losers.size());
  for (auto& [course, ids] : losers) lost.push_back({original.courses[course].id, std::move(ids)});
  return lost;
}

}  // namespace

std::vector<int> matchCourses(const Curriculum& from, const Curriculum& to, Lineage lineage) {
  std::vector<int> matches(from.courses.size(), kNoMatch);
  std::vector<bool> taken(to.courses.size());
  for (const Identity identity : kIdentities) {
    std::multimap<std::string, int> free;
    for (int course = 0; course < to.courses.size(); ++course) {
      const Course& own = to.courses[course];
      const bool isUnsure = identity.needsId && lineage == Lineage::Separate &&
                            (isAllDigits(own.id) || own.label() != own.id);
      if (!taken[course] && !isUnsure) free.emplace(identity.of(own), course);
    }
    free.erase("");
    for (int course = 0; course < from.courses.size(); ++course) {
      if (matches[course] != kNoMatch) continue;
      const std::string wanted = identity.of(from.courses[course]);
      const auto found = free.lower_bound(wanted);
      if (found == free.end() || found->first != wanted) continue;
      matches[course] = found->second;
      taken[found->second] = true;
      free.erase(found);
    }
  }
  return matches;
}

int matchProgram(const Curriculum& original, const Curriculum& revision, int program) {
  const std::vector<Program> before = original.effectivePrograms();
  const std::vector<Program> after = revision.effectivePrograms();
  requireInRange("The program's index", program, 0, static_cast<int>(after.size()) - 1);
  const auto find = [](const std::vector<Program>& among, const Program& wanted) {
    const auto isIt = [&](const Program& one) { return one.name == wanted.name; };
    const auto found = std::find_if(among.begin(), among.end(), isIt);
    return found == among.end() ? kNoMatch : static_cast<int>(found - among.begin());
  };
  if (const int namesake = find(before, after[program]); namesake != kNoMatch) return namesake;
  const bool isRenamed = program < before.size() && find(after, before[program]) == kNoMatch;
  return isRenamed ? program : kNoMatch;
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

Difference difference(const Curriculum& original, const Curriculum& revision, Lineage lineage) {
  const std::vector<int> matches = matchCourses(original, revision, lineage);
  Difference found{.lostRequisites = lostRequisites(original, revision, matches)};
  std::vector<int> origins(revision.courses.size(), kNoMatch);
  Curriculum renamed = original;
  for (int course = 0; course < matches.size(); ++course) {
    if (matches[course] == kNoMatch) {
      found.removed.push_back(original.courses[course].id);
      // Another course may have taken over its id.
      renamed.courses[course].id += '\n';
    } else {
      origins[matches[course]] = course;
      renamed.courses[course].id = revision.courses[matches[course]].id;
    }
  }
  const Json from = curriculumToJson(original);
  const Json between = curriculumToJson(renamed);
  const Json to = curriculumToJson(revision);
  addChanges("", {from, between, to}, {"courses", "sheet"}, found.changed);
  for (int course = 0; course < origins.size(); ++course) {
    const Course& now = revision.courses[course];
    if (origins[course] == kNoMatch) {
      found.added.push_back(now.id);
      continue;
    }
    const Course& old = original.courses[origins[course]];
    if (old.id != now.id) {
      found.formerIds.emplace_back(now.id, old.id);
      if (old.id == old.label() && now.id == now.label()) {
        found.changed.push_back({now.id, "id", old.id, now.id});
      }
    }
    const bool moves = now.currentTerm && old.movesTo(*now.currentTerm);
    if (moves) found.moved.push_back({now.id, *old.currentTerm, *now.currentTerm});
    const Stages stages{memberOf(from, "courses")[origins[course]],
                        memberOf(between, "courses")[origins[course]],
                        memberOf(to, "courses")[course]};
    addChanges(now.id, stages, {moves ? "currentTerm" : ""}, found.changed);
  }
  return found;
}

}  // namespace firefly
