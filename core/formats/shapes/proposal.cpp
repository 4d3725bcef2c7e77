#include "formats/shapes/proposal.hpp"

#include <algorithm>
#include <set>

#include "formats/shapes/records.hpp"
#include "language/course_names.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

/// Where another plan or list starts: its courses have come already, or its terms start again.
std::vector<std::size_t> findRestarts(const Records& records) {
  std::vector<std::size_t> starts{0};
  std::set<std::string_view> seen;
  std::vector<const Section*> terms;
  for (std::size_t r = 0, end = 0; r < records.size(); r = end) {
    std::size_t first = r;
    while (first < records.size() && !isCourse(records[first])) ++first;
    if (first == records.size()) break;
    std::vector<std::string_view> ids;
    for (end = first; end < records.size() && (end == first || !records[end].row.opens); ++end) {
      if (isCourse(records[end]) && !records[end].label->type().placeholder)
        ids.push_back(records[end].row.id);
    }
    while (records[end - 1].kind == RowKind::Heading || records[end - 1].kind == RowKind::Note)
      --end;
    const CourseRow& row = records[first].row;
    const Section& section = row.section;
    const auto again = std::count_if(ids.begin(), ids.end(),
                                     [&](std::string_view id) { return seen.count(id) != 0; });
    const auto isSame = [&](const Section* other) {
      return other->term.parts.sameTerm(section.term.parts) &&
             other->year.parts.year == section.year.parts.year;
    };
    const bool repeats = again > 1 && again * (section.term.empty() ? 2 : 3) >= ids.size();
    const auto counts = [](const Section* other) {
      return other->year.parts.year > 1 || other->term.parts.yearOrNumber() >= kMostTermsInYear;
    };
    const bool titled = row[Role::Term].empty() && row[Role::TermMark].empty();
    const bool restarts =
        section.term.empty() || terms.empty()
            ? repeats
            : (repeats && section.year.parts.year < terms.back()->year.parts.year) ||
                  (isSame(terms.front()) &&
                   ((titled && std::any_of(terms.begin(), terms.end(), counts)) ||
                    again * 3 > ids.size() * 2));
    // Names with a total of their own above the first term are a summary by category.
    const bool endsSummary = terms.empty() && r > 0 && records[r - 1].kind == RowKind::Total &&
                             titled && section.term.parts.yearOrNumber() == 1 &&
                             std::none_of(records.begin(), records.begin() + r,
                                          [](const Record& record) { return record.row.coded; });
    if ((restarts || endsSummary) && section.pool.empty() && row.programs.empty()) {
      starts.push_back(r);
      seen.clear();
      terms.clear();
    }
    seen.insert(ids.begin(), ids.end());
    if (!section.term.empty()) terms.push_back(&section);
  }
  starts.push_back(records.size());
  return starts;
}

void reportSkipped(const Record& record, Report& report) {
  if (record.kind == RowKind::Heading || record.label->line == 0 ||
      (!record.label->type().words && record.kind == RowKind::Note))
    return;
  const std::string opening = "Skipped " + inQuotes(record.label->text) + ", which is ";
  if (record.kind == RowKind::Total && record.label->type().words && !record.totals.empty() &&
      !record.totals[0].labelled) {
    report.warn("row-skipped", opening + "taken for a total: it is the sum of the rows above it.",
                record.row.line);
  } else {
    report.notice(
        "row-skipped",
        opening + (record.kind == RowKind::Total ? "a total." : "a title or a note, not a course."),
        record.row.line);
  }
}

void add(Record& record, Proposal& proposal) {
  std::vector<CourseRow>& rows = proposal.list.rows;
  if (record.title && record.title->total)
    record.totals.push_back({record.label->place, *record.title->total, 0, true, true});
  for (PrintedTotal& total : record.totals) {
    total.after = static_cast<int>(rows.size());
    if (total.place.row >= 0) proposal.totals.push_back(total);
  }
  if (isCourse(record)) {
    const CellType& name = record.label->type();
    record.row.placeholder = name.placeholder || language::isPlaceholder(record.row.id);
    const bool listsSeveral =
        name.text.find(';') < name.text.size() &&
        (codesIn(name.text).size() > 2 || !name.course.credits.empty() || name.prose);
    record.row.odd =
        listsSeveral || (!record.row.coded && !record.row.marksWorkTerm &&
                         (!name.words || (name.title && name.title->plain) ||
                          (name.answer && name.text.size() > 1) || name.prose ||
                          (!name.term.otherWords &&
                           (name.term.namesTerm || name.term.namesYear || !name.term.empty()) &&
                           name.text.size() > 1)));
    if (rows.empty()) proposal.grid = record.label->place.grid;
    rows.push_back(std::move(record.row));
    return;
  }
  for (const RowCell& cell : record.row.cells)
    proposal.skipped.push_back(
        {cell.place, record.kind, record.headsColumns ? cell.role : Role::Ignore});
  const CellType& type = record.label->type();
  proposal.unread +=
      static_cast<int>(record.kind == RowKind::Note && !record.chosen && !type.prose &&
                       (type.coded() || !type.course.credits.empty()));
  if (proposal.shape == TableShape::List) reportSkipped(record, proposal.report);
}

}  // namespace

bool Proposal::listsLinks() const {
  return shape == TableShape::Links || (shape == TableShape::List && list.hasRequisites() &&
                                        !list.has(Role::Credits) && !list.hasPlan());
}

void proposeRecords(Proposal blank, Records records, std::vector<Proposal>& proposals) {
  findTotalsAndTitles(records, blank.report);
  placeInSections(records);
  const std::vector<std::size_t> starts = findRestarts(records);
  for (std::size_t part = 0; part + 1 < starts.size(); ++part) {
    Proposal proposal = blank;
    for (std::size_t r = starts[part]; r < starts[part + 1]; ++r) add(records[r], proposal);
    CourseList& list = proposal.list;
    list.byTerm = blank.shape != TableShape::List && list.hasPlan();
    if (!list.has(Role::Credits) && list.fills(Role::Credits)) list.roles.push_back(Role::Credits);
    if (!list.rows.empty() || list.headingLine > 0) proposals.push_back(std::move(proposal));
  }
}

Constraints::Constraints(const TypedDocument& document, const GridChoices& choices)
    : choices_(choices) {
  for (const auto& [grid, row, kind] : choices.rows) {
    if (grid < 0 || grid >= document.grids.size() || row < 0 ||
        row >= document.grids[grid].height())
      continue;
    rows_[{grid, row}] = kind;
    const std::vector<const Cell*> cells = document.grids[grid].rows[row].filled();
    // A code, a number or a term opens rows of every kind.
    const bool tells = !cells.empty() && cells[0]->type().words && !cells[0]->type().coded() &&
                       !cells[0]->type().title &&
                       std::none_of(cells.begin() + 1, cells.end(), [](const Cell* cell) {
                         return cell->type().words || cell->type().coded();
                       });
    if (tells) labels_[cells[0]->text] = kind;
  }
}

std::optional<RowKind> Constraints::kindOf(const Cell& first) const {
  if (const auto row = rows_.find({first.place.grid, first.place.row}); row != rows_.end())
    return row->second;
  const auto label = labels_.find(first.text);
  return label == labels_.end() ? std::nullopt : std::optional(label->second);
}

std::optional<Role> Constraints::roleOf(const Place& place) const {
  std::optional<Role> role;
  for (const GridChoices::Column& choice : choices_.columns) {
    if (choice.grid == place.grid && choice.column == place.column) role = roleNamed(choice.role);
  }
  return role;
}

bool Constraints::allows(int grid, TableShape shape, bool hasColumns) const {
  const auto otherShape = [&](const Region& region) {
    return region.grid == grid && region.shape.value_or(shape) != shape;
  };
  const auto givesRole = [&](const GridChoices::Column& choice) { return choice.grid == grid; };
  return std::none_of(choices_.regions.begin(), choices_.regions.end(), otherShape) &&
         (hasColumns || std::none_of(choices_.columns.begin(), choices_.columns.end(), givesRole));
}

Proposal Source::blank(TableShape shape, int grid) const {
  Proposal proposal{shape, grid};
  proposal.report = Report(options, document.grids[grid].source->file);
  return proposal;
}

}  // namespace firefly
