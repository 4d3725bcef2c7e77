#include "formats/read_grids.hpp"

#include <algorithm>
#include <set>

#include "formats/blocks/find_blocks.hpp"
#include "formats/courses/read_courses.hpp"
#include "formats/courses/supplements.hpp"
#include "formats/document/checks.hpp"
#include "formats/document/frame.hpp"
#include "formats/document/review.hpp"
#include "formats/resolve/resolve.hpp"
#include "formats/table/roles.hpp"
#include "formats/table/totals.hpp"
#include "formats/text/numbers.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kMostBlocks = 500;
/// More files than this are a faculty, and are not read twice to find that out.
constexpr std::size_t kMostFilesOfDegree = 30;

/// None after a report of too many, or of a grid that is too large.
std::vector<Block> blocksWithinLimits(const std::vector<Grid>& grids, Report& report) {
  std::vector<Block> blocks =
      withinLimits(grids, report) ? findBlocks(grids) : std::vector<Block>{};
  if (blocks.size() <= kMostBlocks) return blocks;
  report.tooMany(kMostBlocks, "table");
  return {};
}

std::vector<BlockReading> readBlocks(const std::vector<Block>& blocks,
                                     const std::vector<Grid>& grids, const GridChoices& choices,
                                     const ReadOptions& options) {
  std::vector<BlockReading> readings;
  readings.reserve(blocks.size());
  for (const Block& block : blocks)
    readings.push_back(readBlock(block, grids[block.grid].file, choices, options));
  return readings;
}

/// The main list with all that the other selected blocks add. `usedLines` gets the rows of those.
CourseList gather(const std::vector<BlockReading>& blocks, const Selection& selection,
                  std::vector<int>& usedLines, Report& report) {
  CourseList list = blocks[selection.main].list;
  report.adopt(blocks[selection.main].report);
  for (const int b : selection.more) {
    list.rows.insert(list.rows.end(), blocks[b].list.rows.begin(), blocks[b].list.rows.end());
    report.adopt(blocks[b].report);
  }
  // In a bare plan nothing tells the options of "A or B" apart, so the slot stays one course.
  if (!list.byTerm || list.hasRequisites() || !selection.supplements.empty())
    list = withSlotsSplit(std::move(list));
  for (const int b : selection.supplements) {
    const BlockReading& other = blocks[b];
    if (other.listsLinks()) report.adopt(other.report);
    const std::size_t before = usedLines.size();
    list = supplemented(std::move(list), other.list, other.file, !other.listsLinks(), usedLines);
    const std::size_t used = usedLines.size() - before;
    const std::string source =
        inQuotes(other.file == blocks[selection.main].file ? other.name() : other.file);
    report.notice("supplement",
                  (other.list.hasRequisites() ? "Took requisites from " : "Took details from ") +
                      counted(used, other.listsLinks() ? "link" : "course") + " in " + source +
                      "." +
                      (other.block->shape == Block::Shape::Links
                           ? " A mark says that the course listed later needs the earlier one."
                           : ""));
    const std::size_t unused = other.list.rows.size() - used;
    if (unused > 0 && other.listsLinks()) {
      report.warn("unused-links", "Left out " + counted(unused, "link") + " in " + source +
                                      " for courses that are not in the list.");
    } else if (unused > 0 && other.block->shape == Block::Shape::List) {
      report.warn("unplanned-courses", "Left out " + counted(unused, "course") + " in " + source +
                                           " that the plan does not have.");
    }
  }
  std::sort(usedLines.begin(), usedLines.end());
  return list;
}

void collectLinks(const Requirement& requirement, std::set<int>& courses) {
  if (requirement.course.index) courses.insert(*requirement.course.index);
  for (const Requirement& part : requirement.parts) collectLinks(part, courses);
}

Counts countUp(const Unresolved& unresolved) {
  Counts counts{static_cast<int>(unresolved.courses.size())};
  for (const UnresolvedCourse& listed : unresolved.courses) {
    const Course& course = listed.course;
    counts.credits += course.credits;
    if (course.currentTerm)
      counts.terms = std::max(counts.terms, *course.currentTerm + course.span - 1);
    std::set<int> links;
    collectLinks(listed.prerequisites, links);
    for (const SomeOf& some : course.someOfRequisites) {
      for (const Option& option : some.options) {
        if (!option.concurrent) links.insert(*listed.mentions[option.course].index);
      }
    }
    counts.links += static_cast<int>(links.size());
  }
  return counts;
}

/// Of the groups of electives of which nothing is taken.
Milli creditsLeftOut(const Unresolved& unresolved) {
  Milli credits = 0;
  for (const ElectiveGroup& group : unresolved.frame.electives) {
    for (const int option : group.courses) {
      const std::optional<int> course = unresolved.mentions[option].index;
      if (course && group.demand() == 0) credits += unresolved.courses[*course].course.credits;
    }
  }
  return credits;
}

bool hasUnusedNumbers(const CourseList& list) {
  return std::any_of(list.rows.begin(), list.rows.end(), [](const CourseRow& row) {
    return parseNumber(row[Role::Ignore]).has_value();
  });
}

void readDegree(const std::vector<Grid>& grids, const BlockReading& main, CourseList list,
                GridReading& result, Report& report) {
  if (!checkBlock(main, report)) return;
  if (!list.has(Role::Credits) && list.byTerm && !hasUnusedNumbers(list)) {
    report.warn("no-credits",
                "The plan gives no credits, so each course counts as 1. Open a list or a catalogue "
                "with it to add them.");
  } else if (!list.has(Role::Credits)) {
    report.repair("no-credits",
                  "No column is plainly the credits. Choose one, or add one headed \"Credits\".",
                  list.headingLine, {{}, "Count every course as 1 credit"});
  }
  result.totals = checkTotals(*main.block, main.table, main.rows);
  std::vector<Milli> printed;
  printed.reserve(result.totals.size());
  for (const CheckedTotal& total : result.totals) printed.push_back(total.printed);
  auto [unresolved, lateRules] =
      readCourses(std::move(list), readFrame(main, report), printed, report);
  result.counts = countUp(unresolved);
  for (const UnresolvedCourse& listed : unresolved.courses) {
    if (const std::optional<int> term = listed.course.currentTerm)
      result.planned.push_back({listed.course.id, listed.line, *term});
  }
  // A total that is met without the electives above it is no sign of a wrong reading.
  const Milli leftOut = creditsLeftOut(unresolved);
  for (CheckedTotal& total : result.totals) {
    if (total.counted - leftOut == total.printed) total.counted = total.printed;
  }
  reportTotals(grids, result, report);
  result.reading = resolve(std::move(unresolved), report);
  if (result.reading.curriculum) applyLateRules(lateRules, *result.reading.curriculum, report);
}

void reportNoBlock(const std::vector<Grid>& grids, Report& report) {
  if (report.failed()) return;
  if (std::all_of(grids.begin(), grids.end(),
                  [](const Grid& grid) { return GridView{grid}.width() == 0; })) {
    return report.error("empty-file", "The file is empty.");
  }
  report.error(
      "unknown-format",
      "This does not look like a list of courses: it has no table, plan or description of any.");
}

}  // namespace

std::vector<std::string_view> columnRoles() {
  std::vector<std::string_view> names;
  for (const Role role : choosableRoles()) names.push_back(roleName(role));
  return names;
}

bool areOneDegree(const std::vector<Grid>& grids) {
  std::set<std::string> files;
  for (const Grid& grid : grids) files.insert(grid.file);
  if (files.size() < 2 || files.size() > kMostFilesOfDegree) return files.size() < 2;
  Report report;
  const std::vector<Block> blocks = blocksWithinLimits(grids, report);
  const std::vector<BlockReading> readings = readBlocks(blocks, grids, {}, {});
  const Selection selection = selectBlocks(readings, grids, {});
  for (int b = 0; b < readings.size(); ++b) {
    if (selection.has(b)) files.erase(readings[b].file);
  }
  return files.empty();
}

GridReading readGrids(std::vector<Grid> grids, const GridChoices& choices,
                      const ReadOptions& options) {
  Report report(options, grids.empty() ? "" : grids.front().file);
  blankHiddenRows(grids, choices);
  const std::vector<Block> blocks = blocksWithinLimits(grids, report);
  const std::vector<BlockReading> readings = readBlocks(blocks, grids, choices, options);
  const Selection selection = selectBlocks(readings, grids, choices);
  GridReading result;
  if (selection.main < 0) {
    result = review(grids, readings, selection, {});
    reportNoBlock(grids, report);
  } else {
    const BlockReading& main = readings[selection.main];
    report.switchFile(main.file);
    std::vector<int> usedLines;
    CourseList list = gather(readings, selection, usedLines, report);
    result = review(grids, readings, selection, usedLines);
    reportOtherBlocks(readings, grids, selection, report);
    reportCells(grids, result, choices, report);
    if (!report.failed()) readDegree(grids, main, std::move(list), result, report);
  }
  result.reading = report.conclude(std::move(result.reading));
  return result;
}

}  // namespace firefly
