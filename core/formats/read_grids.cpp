#include "formats/read_grids.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "formats/courses/in_file.hpp"
#include "formats/courses/read_courses.hpp"
#include "formats/document/review.hpp"
#include "formats/document/search.hpp"
#include "formats/input_limits.hpp"
#include "formats/resolve/resolve.hpp"
#include "formats/text/numbers.hpp"
#include "language/strings.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

/// More files than this are a faculty, and are not read twice to find that out.
constexpr std::size_t kMostFilesOfDegree = 30;

bool isFilled(const Cells& cells) {
  return std::any_of(cells.begin(), cells.end(),
                     [](const std::string& cell) { return !cell.empty(); });
}

/// False after a report of a grid with too many rows or columns.
bool withinLimits(const std::vector<Grid>& grids, Report& report) {
  for (const Grid& grid : grids) {
    const bool wide = grid.width() > kMaxColumns;
    if (wide || std::count_if(grid.rows.begin(), grid.rows.end(), isFilled) > kMaxRows) {
      const InFile scope(grid.file, report);
      report.tooMany(wide ? kMaxColumns : kMaxRows, wide ? "column" : "row");
      return false;
    }
  }
  return true;
}

bool hasTooManyCodes(const Grid& grid) {
  constexpr std::size_t kColumnsTried = 4;
  for (std::size_t c = 0; c < kColumnsTried && !grid.hidden; ++c) {
    const auto codeOf = [&](const Cells& cells) {
      const std::string_view cell = c < cells.size() ? cells[c] : std::string_view();
      return cell.substr(0, codeSize(cell));
    };
    if (hasTooManyCourses(grid.rows, codeOf)) return true;
  }
  return false;
}

/// Empties the hidden rows that the user has not taken in.
void blankHiddenRows(std::vector<Grid>& grids, const GridChoices& choices) {
  for (const GridChoices::Row& row : choices.rows) {
    if (row.grid >= 0 && row.grid < grids.size()) std::erase(grids[row.grid].hiddenRows, row.row);
  }
  for (Grid& grid : grids) {
    std::erase_if(grid.hiddenRows, [&](int row) {
      return row < 0 || row >= grid.rows.size() || !isFilled(grid.rows[row]);
    });
    for (const int row : grid.hiddenRows) grid.rows[row].assign(grid.rows[row].size(), "");
  }
}

/// The grids with nothing outside the regions, in those where the user marked any.
std::vector<Grid> cropped(std::vector<Grid> grids, const std::vector<Region>& regions) {
  for (int g = 0; g < grids.size(); ++g) {
    if (std::none_of(regions.begin(), regions.end(),
                     [&](const Region& region) { return region.grid == g; }))
      continue;
    for (int r = 0; r < grids[g].rows.size(); ++r) {
      for (int c = 0; c < grids[g].rows[r].size(); ++c) {
        const auto holds = [&](const Region& region) {
          return region.grid == g && region.firstRow <= r && r <= region.lastRow &&
                 region.firstColumn <= c && c <= region.lastColumn;
        };
        if (std::none_of(regions.begin(), regions.end(), holds)) grids[g].rows[r][c].clear();
      }
    }
  }
  return grids;
}

/// A template's example rows are courses only until a row of the user's own stands beside them.
void skipExamples(Proposal& proposal) {
  std::vector<CourseRow>& rows = proposal.list.rows;
  const auto isExample = [](const CourseRow& row) { return row.id.starts_with("EXAMPLE-"); };
  if (std::all_of(rows.begin(), rows.end(), isExample)) return;
  for (const CourseRow& row : rows) {
    if (!isExample(row)) continue;
    proposal.report.notice("row-skipped", "Skipped " + inQuotes(row.id) + ", which is an example.",
                           row.line);
    for (const RowCell& cell : row.cells) proposal.skipped.push_back({cell.place});
  }
  std::erase_if(rows, isExample);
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

std::string labelOf(const OfferedReading& reading) {
  Cells loads;
  for (const TermTotal& term : reading.terms) loads.push_back(formatDecimal(term.credits));
  return reading.description + ": " + counted(reading.courses, "course") + ", " +
         (loads.empty() ? formatDecimal(reading.credits) + " credits"
                        : "terms of " + join(loads, ", ") + " credits");
}

/// The reading that the user picked. Until then it is the best, with a question that no fix
/// answers.
WholeReading& choose(ReadingSearch& search, std::vector<OfferedReading>& offered, Report& report) {
  if (!search.doubtful) return search.readings[0];
  const std::string& weakness = search.readings[0].assessment.weakness;
  Question question{"reading", "unclear-reading"};
  question.text = weakness.empty()
                      ? "The document can be read in more than one way. Which is right?"
                      : "The best reading is doubtful: " + weakness +
                            ". Check it, and then choose it or correct it.";
  for (const WholeReading& reading : search.readings) {
    offered.push_back(summarise(reading));
    question.answers.push_back({std::to_string(offered.size()), labelOf(offered.back())});
  }
  const std::string answer = report.demand(std::move(question));
  return search.readings[answer.empty() ? 0 : std::stoi(answer) - 1];
}

/// The credits that will be planned, by whether the document gives them a term.
struct PlannedCredits {
  Milli inTerms = 0;
  Milli inNoTerm = 0;
  Cells unplaced;
};

PlannedCredits plannedCredits(const Unresolved& unresolved) {
  std::set<int> options;
  for (const ElectiveGroup& group : unresolved.frame.electives) {
    for (const int mention : group.courses)
      options.insert(unresolved.mentions[mention].index.value_or(-1));
  }
  PlannedCredits planned;
  for (int c = 0; c < unresolved.courses.size(); ++c) {
    const Course& course = unresolved.courses[c].course;
    if (course.currentTerm) {
      planned.inTerms += course.credits;
    } else if (options.count(c) == 0 && !course.completed) {
      planned.inNoTerm += course.credits;
      planned.unplaced.push_back(inQuotes(course.id));
    }
  }
  return planned;
}

void reportTotals(const std::vector<Grid>& grids, const Assessment& assessment,
                  const Counts& counts, const PlannedCredits& planned, Report& report) {
  const TotalsCheck& check = assessment.check;
  const Milli inTerms = std::accumulate(check.loads.begin(), check.loads.end(), Milli{0});
  const auto isWhole = [&](const CheckedTotal& total) {
    return planned.inNoTerm > 0 && total.printed == inTerms + planned.inNoTerm;
  };
  // A grand total vouches for the terms only if they hold all of it.
  const bool isPartial = report.hasWarned("unread-term") ||
                         (assessment.emptyTerm > 0 && report.hasWarned("other-sheets")) ||

                         (counts.terms > 0 && planned.inNoTerm > 0 && !assessment.termsAgree());
  const auto differs = [](const CheckedTotal& total) { return total.printed != total.counted; };
  if (const auto wrong = std::find_if(check.totals.begin(), check.totals.end(), differs);
      wrong != check.totals.end()) {
    const std::size_t others = check.missed - 1;
    report.warn(
        "totals-differ",
        "The document gives a total of " + formatDecimal(wrong->printed) +
            ", but the courses that were read for it make " + formatDecimal(wrong->counted) + "." +
            (others == 0
                 ? ""
                 : " " + counted(others, "more total") + (others == 1 ? " differs." : " differ.")),
        grids[wrong->grid].line(wrong->row));
  } else if (assessment.totalsAgree() && assessment.emptyTerm > 1 && !isPartial) {
    report.warn("unread-term", "No course was found for term " +
                                   std::to_string(assessment.emptyTerm) +
                                   ". Check that the document has none there.");
  } else if (assessment.totalsAgree() && planned.inTerms * 10 < inTerms * 9) {
    report.warn("totals-differ",
                "The document's terms make " + formatDecimal(inTerms) + " credits, but only " +
                    formatDecimal(planned.inTerms) +
                    " of them are courses with a term. Check the options and electives.");
  } else if (assessment.totalsAgree() && counts.terms > 0 && !planned.unplaced.empty() &&
             std::none_of(check.totals.begin(), check.totals.end(), isWhole)) {
    report.warn("outside-totals",
                "No term and no total has " + listed(planned.unplaced) +
                    ". Each is planned as a required course, unless you mark its row as a note.");
  } else if (assessment.totalsAgree() && counts.terms != 1 && !isPartial) {
    const Milli credits = counts.terms > 0 ? inTerms : counts.credits;
    report.notice("totals-agree",
                  (counts.terms > 0 ? counted(counts.terms, "term") + " and " : "") +
                      formatDecimal(credits) + " credits, as the document says.");
  }
}

void reportCredits(const CourseList& list, Report& report) {
  if (list.has(Role::Credits)) return;
  const auto hasNumber = [](const CourseRow& row) {
    return parseNumber(row[Role::Ignore]) || parseNumber(row[Role::Name]);
  };
  if (list.byTerm && std::none_of(list.rows.begin(), list.rows.end(), hasNumber)) {
    report.warn("no-credits",
                "The plan gives no credits, so each course counts as 1. Open a list or a catalogue "
                "with it to add them.");
  } else {
    report.repair("no-credits",
                  "No column is plainly the credits. Choose one, or add one headed \"Credits\".",
                  list.headingLine, {{}, "Count every course as 1 credit"});
  }
}

void readDegree(const std::vector<Grid>& grids, WholeReading& whole, Unresolved frame,
                GridReading& result, Report& report) {
  CourseList& list = whole.proposal.list;
  if (list.rows.empty())
    return report.error("no-courses", "The file lists no courses.", list.headingLine);
  reportCredits(list, report);
  if (!whole.proposal.guessed.empty()) {
    const std::string text = "Going by their cells, read " + listed(whole.proposal.guessed) +
                             ". Correct the columns if that is wrong.";
    if (whole.assessment.termsAgree()) {
      report.notice("columns-guessed", text, list.headingLine);
    } else {
      report.warn("columns-guessed", text, list.headingLine);
    }
  }
  for (CourseRow& row : list.rows)
    std::erase_if(row.cells, [](const RowCell& cell) { return cell.text.empty(); });
  // In a bare plan nothing tells the options of "A or B" apart, so the slot stays one course.
  const auto namesOptions = [](const CourseRow& row) {
    return row[Role::Name].find('\n') != std::string::npos && !alternativesIn(row.id).empty();
  };
  if (!list.byTerm || list.hasRequisites() ||
      std::any_of(list.rows.begin(), list.rows.end(), namesOptions))
    list = withSlotsSplit(std::move(list));
  std::vector<Milli> printed;
  printed.reserve(result.totals.size());
  for (const CheckedTotal& total : result.totals) printed.push_back(total.printed);
  auto [unresolved, lateRules] = readCourses(std::move(list), std::move(frame), printed, report);
  result.counts = countUp(unresolved);
  for (const UnresolvedCourse& listed : unresolved.courses) {
    if (const std::optional<int> term = listed.course.currentTerm)
      result.planned.push_back({listed.course.id, listed.line, *term});
  }
  reportTotals(grids, whole.assessment, result.counts, plannedCredits(unresolved), report);
  result.reading = resolve(std::move(unresolved), report);
  if (result.reading.curriculum) applyLateRules(lateRules, *result.reading.curriculum, report);
}

void reportNoBlock(const std::vector<Grid>& grids, const GridChoices& choices, Report& report) {
  if (report.failed()) return;
  if (!choices.regions.empty())
    return report.error("unknown-format",
                        "No courses were found in the marked cells. Mark them with their headings, "
                        "or choose another shape.");
  if (std::all_of(grids.begin(), grids.end(), [](const Grid& grid) { return grid.width() == 0; }))
    return report.error("empty-file", "The file is empty.");
  report.error("unknown-format",
               "This does not look like a list of courses. Give one course a row, under headings "
               "such as ID, Name, Credits and Prerequisites, or say what each column holds.");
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
  Report report;
  if (files.size() < 2 || files.size() > kMostFilesOfDegree || !withinLimits(grids, report))
    return files.size() < 2;
  const ReadingSearch search = searchReadings(TypedDocument(grids), {}, {});
  if (search.readings.empty()) return false;
  files.erase(grids[search.readings[0].proposal.grid].file);
  for (const Supplement& other : search.readings[0].supplements)
    files.erase(grids[other.block->proposal.grid].file);
  return files.empty();
}

GridReading readGrids(std::vector<Grid> grids, const GridChoices& choices,
                      const ReadOptions& options) {
  Report report(options, grids.empty() ? "" : grids.front().file);
  for (const GridChoices::Column& choice : choices.columns) {
    if (!roleNamed(choice.role))
      report.error("bad-setting", "No column role is called " + choice.role + ".");
  }
  blankHiddenRows(grids, choices);
  if (grids.size() == 1 && choices.regions.empty() && hasTooManyCodes(grids[0]))
    report.tooMany(kMaxCourses, "course");
  const bool readable = withinLimits(grids, report) && !report.failed();
  const std::vector<Grid> marked =
      readable && !choices.regions.empty() ? cropped(grids, choices.regions) : std::vector<Grid>{};
  const TypedDocument document(readable && marked.empty() ? grids : marked);
  ReadingSearch search = searchReadings(document, choices, options);
  GridReading result;
  if (search.readings.empty()) {
    result = review(grids, search, nullptr);
    reportNoBlock(grids, choices, report);
  } else {
    report.switchFile(grids[search.readings[0].proposal.grid].file);
    std::vector<OfferedReading> offered;
    WholeReading& whole = choose(search, offered, report);
    std::vector<TermTotal> terms = summarise(whole).terms;
    applySettlements(whole.assessment.check.settlements, whole.proposal);
    skipExamples(whole.proposal);
    report.adopt(whole.proposal.report);
    result = review(grids, search, &whole);
    result.terms = std::move(terms);
    result.readings = std::move(offered);
    reportCells(document, grids, search, whole, result, choices, report);
    const bool isRefused = report.hasError("too-large") || report.hasError("bad-cell");
    if (!isRefused)
      readDegree(grids, whole, search.frame.value_or(Unresolved{"table"}), result, report);
  }
  result.reading = report.conclude(std::move(result.reading));
  return result;
}

}  // namespace firefly
