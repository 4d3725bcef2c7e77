#include "formats/table/program_column.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "formats/table/cell_values.hpp"
#include "formats/table/requisite_tokens.hpp"
#include "formats/text/fold.hpp"
#include "language/strings.hpp"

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

/// An export quotes its names as it does ids.
Cells exportedNames(const std::string& cell) {
  Cells names;
  for (RequisiteToken& token : tokenizeRequisites(cell, {})) {
    if (!token.isOperator()) names.push_back(std::move(token.text));
  }
  return names;
}

Cells typedNames(const std::string& cell, bool atCommas) {
  const std::vector<std::string_view> pieces = split(cell, atCommas ? ";|\n,/" : ";|\n");
  return {pieces.begin(), pieces.end()};
}

}  // namespace

void readProgramColumn(const Table& table, const std::vector<CourseRow>& rows,
                       const std::vector<int>& courseOfRow, Unresolved& draft, Report& report) {
  if (!table.has(Role::Program)) return;
  const bool exported = table.has(Role::Settings);
  const bool atCommas = commasSeparate(rows);
  std::map<std::string, int> indexOf;
  for (const UnresolvedProgram& program : draft.programs)
    indexOf.emplace(program.name, indexOf.size());
  std::vector<std::size_t> common;
  for (std::size_t r = 0; r < rows.size() && draft.programs.size() <= kMaxPrograms; ++r) {
    const std::string& cell = rows[r].programs;
    const int line = rows[r].row.line;
    if (!exported &&
        (meansNothing(cell) || meansAll(cell) ||
         isListed(foldWords(cell),
                  "both,common,shared,ambas,ambos,comun,comum,tronco comun,tronc commun"))) {
      common.push_back(r);
      continue;
    }
    for (const std::string& name : exported ? exportedNames(cell) : typedNames(cell, atCommas)) {
      const auto [entry, isNew] =
          indexOf.emplace(exported ? name : lowerCase(name), draft.programs.size());
      if (isNew) draft.programs.push_back({name, line});
      draft.programs[entry->second].courses.push_back({{}, line, courseOfRow[r]});
    }
  }
  if (common.empty() || draft.programs.empty()) return;
  if (common.size() * draft.programs.size() > kMaxValues) {
    report.tooMany(kMaxValues, "program member");
    return;
  }
  Cells labels;
  for (const std::size_t r : common) {
    labels.push_back(draft.courses[courseOfRow[r]].course.label());
    for (UnresolvedProgram& program : draft.programs)
      program.courses.push_back({{}, 0, courseOfRow[r]});
  }
  for (UnresolvedProgram& program : draft.programs) {
    std::set<int> inRowOrder;
    for (const Mention& member : std::exchange(program.courses, {}))
      inRowOrder.insert(*member.index);
    for (const int course : inRowOrder) program.courses.push_back({{}, 0, course});
  }
  report.notice("every-program",
                "With no one program named, these belong to every program: " + listed(labels) + ".",
                rows[common.front()].row.line);
}

}  // namespace firefly
