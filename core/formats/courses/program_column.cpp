#include "formats/courses/program_column.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "formats/requisites/tokens.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

/// Commas and slashes part programs only if some piece also occurs in other company:
/// "Politics, Philosophy and Economics" is one program.
bool commasSeparate(const std::vector<CourseRow>& rows) {
  std::map<std::string, std::string> cellWith;
  for (const CourseRow& row : rows) {
    if (row.programs.find(';') != std::string::npos) return false;
  }
  for (const CourseRow& row : rows) {
    const std::string cell = foldWords(abridged(row.programs));
    for (const std::string_view piece : split(row.programs, ",/")) {
      if (cellWith.emplace(foldWords(piece), cell).first->second != cell) return true;
    }
  }
  return false;
}

bool isCommon(const std::string& cell) {
  return meansNothing(cell) || meansAll(cell) ||
         language::is(foldWords(cell), language::Meaning::Common);
}

Cells typedNames(const std::string& cell, bool atCommas) {
  const std::vector<std::string_view> pieces = split(cell, atCommas ? ";|\n,/" : ";|\n");
  return {pieces.begin(), pieces.end()};
}

}  // namespace

Cells exportedNames(const std::string& cell) { return requisites::splitList(cell); }

CourseList withTrackPicked(CourseList list, Report& report) {
  if (!list.has(Role::Track) || list.has(Role::Program)) return list;
  const bool atCommas = commasSeparate(list.rows);
  Question question{"track", "tracks", {}, {{"all", "All of them"}}};
  Cells tracks;
  for (const CourseRow& row : list.rows) {
    for (const std::string& name :
         isCommon(row.programs) ? Cells{} : typedNames(row.programs, atCommas)) {
      if (tracks.size() > kMaxPrograms || contains(tracks, name)) continue;
      tracks.push_back(name);
      question.answers.push_back({name, "Only " + abridged(name)});
    }
  }
  if (tracks.size() < 2) return list;
  question.text =
      "The tracks " + listed(tracks) +
      " are planned as programs that share the other courses. Plan all of them, or one?";
  const std::string picked = report.ask(std::move(question));
  if (picked.empty() || picked == "all") return list;
  std::erase_if(list.rows, [&](const CourseRow& row) {
    const Cells names = typedNames(row.programs, atCommas);
    return !isCommon(row.programs) && !contains(names, picked);
  });
  for (CourseRow& row : list.rows) row.programs.clear();
  return list;
}

void readProgramColumn(const CourseList& list, const std::vector<int>& courseOfRow,
                       Unresolved& unresolved, Report& report) {
  if (!list.has(Role::Program) && !list.has(Role::Track)) return;
  const std::vector<CourseRow>& rows = list.rows;
  const bool exported = list.exported();
  const bool atCommas = commasSeparate(rows);
  std::map<std::string, int> indexOf;
  for (const UnresolvedProgram& program : unresolved.programs)
    indexOf.emplace(program.name, indexOf.size());
  std::vector<std::size_t> common;
  for (std::size_t r = 0; r < rows.size() && unresolved.programs.size() <= kMaxPrograms; ++r) {
    const std::string& cell = rows[r].programs;
    const int line = rows[r].line;
    if (!exported && isCommon(cell)) {
      common.push_back(r);
      continue;
    }
    for (const std::string& name : exported ? exportedNames(cell) : typedNames(cell, atCommas)) {
      const auto [entry, isNew] =
          indexOf.emplace(exported ? name : lowerCase(name), unresolved.programs.size());
      if (isNew) unresolved.programs.push_back({name, line});
      unresolved.programs[entry->second].courses.push_back({{}, line, courseOfRow[r]});
    }
  }
  if (common.empty() || unresolved.programs.empty()) return;
  if (common.size() * unresolved.programs.size() > kMaxValues) {
    report.tooMany(kMaxValues, "program member");
    return;
  }
  Cells labels;
  for (const std::size_t r : common) {
    labels.push_back(unresolved.courses[courseOfRow[r]].course.label());
    for (UnresolvedProgram& program : unresolved.programs)
      program.courses.push_back({{}, 0, courseOfRow[r]});
  }
  for (UnresolvedProgram& program : unresolved.programs) {
    std::set<int> inRowOrder;
    for (const Mention& member : std::exchange(program.courses, {}))
      inRowOrder.insert(*member.index);
    for (const int course : inRowOrder) program.courses.push_back({{}, 0, course});
  }
  report.notice("every-program",
                "With no one program named, these belong to every program: " + listed(labels) + ".",
                rows[common.front()].line);
}

}  // namespace firefly
