// Documents that say only which course needs which.

#include <algorithm>
#include <set>

#include "formats/shapes/proposal.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

constexpr int kMostTitleRows = 5;

Proposal blankLinks(const Source& source, const TypedGrid& grid) {
  Proposal links = source.blank(TableShape::Links, grid.index);
  links.list.roles = {Role::Id, Role::Prerequisites, Role::Corequisites};
  return links;
}

void addLink(std::string_view course, const Place& place, RowCell needed, Proposal& links) {
  const RowCell id{Role::Id, std::string(course), {}, needed.line, {}, false, place};
  links.list.rows.push_back({id.text, needed.line, {id, std::move(needed)}});
}

/// The course and what it needs, in a line such as "B: A" or "A -> B". Empty for any other line.
std::pair<std::string_view, std::string_view> linkIn(std::string_view line) {
  if (line.ends_with(';')) line.remove_suffix(1);
  for (const std::string_view mark : {"-->", "->", "→", ":"}) {
    const std::size_t at = line.find(mark);
    if (at == std::string_view::npos) continue;
    std::string_view course = trim(line.substr(0, at));
    std::string_view needed = trim(line.substr(at + mark.size()));
    if (mark != ":") std::swap(course, needed);
    if (!isCode(course) || (codeSize(needed) == 0 && !meansNothing(needed))) break;
    return {course, needed};
  }
  return {};
}

void proposeLinkLines(const Source& source, const TypedGrid& grid,
                      std::vector<Proposal>& proposals) {
  Proposal links = blankLinks(source, grid);
  std::size_t others = 0;
  for (int r = 0; r < grid.height() && others <= links.list.rows.size() + 3; ++r) {
    const std::vector<const Cell*> cells = grid.rows[r].filled();
    Cells texts;
    for (const Cell* cell : cells) texts.emplace_back(cell->text);
    const std::string line = join(texts, ", ");
    const auto [course, needed] = linkIn(line);
    others += static_cast<std::size_t>(course.empty() && !cells.empty());
    if (!course.empty())
      addLink(course, cells[0]->place,
              {Role::Prerequisites,
               std::string(needed),
               {},
               cells[0]->line,
               {},
               false,
               cells.back()->place},
              links);
  }
  if (links.list.rows.size() > 2 && others * 4 < links.list.rows.size())
    proposals.push_back(std::move(links));
}

/// Whether most courses down `column` are also across `top`.
bool sameAcrossAndDown(const TypedGrid& grid, int top, int column) {
  std::set<std::string> across;
  for (int c = column + 1; c < grid.width; ++c) {
    if (!grid.at(top, c).type().nothing && !grid.at(top, c).type().answer)
      across.insert(foldCode(grid.at(top, c).text));
  }
  std::size_t down = 0;
  std::size_t both = 0;
  for (int r = top + 1; r < std::min(grid.height(), top + 2 * grid.width); ++r) {
    down += static_cast<std::size_t>(!grid.at(r, column).empty());
    both += across.erase(foldCode(grid.at(r, column).text));
  }
  // A list whose rows and columns are both numbered has names or codes where a matrix has marks.
  const auto isName = [](const Cell* cell) {
    return cell->type().coded() ||
           (cell->type().words && cell->text.size() > 4 && cell->heading().role == Role::Ignore);
  };
  for (int r = top + 1; r < std::min(grid.height(), top + 3); ++r) {
    const Row marks = grid.rows[r].slice(column + 1, grid.width);
    if (std::any_of(marks.cells.begin(), marks.cells.end(), isName) &&
        grid.at(r, column).type().number)
      return false;
  }
  return both > 1 && both * 3 >= down * 2 && across.size() * 2 <= both &&
         grid.height() - top < 2 * grid.width + kMostTitleRows;
}

Proposal linksInMatrix(const Source& source, const TypedGrid& grid, int top, int column) {
  std::vector<const Cell*> marks;
  int below = 0;
  for (int r = top + 1; r < grid.height(); ++r) {
    for (int c = column + 1; c < grid.width; ++c) {
      if (grid.at(r, c).type().answer == false || grid.at(top, c).empty()) continue;
      marks.push_back(&grid.at(r, c));
      below += r - top > c - column ? 1 : -1;
    }
  }
  Proposal links = blankLinks(source, grid);
  links.detail = "A mark says that the course listed later needs the earlier one.";
  for (const Cell* mark : marks) {
    // Courses are listed roughly in order, so it is the later one that needs the earlier.
    const Cell* course = &grid.at(mark->place.row, column);
    const Cell* needed = &grid.at(top, mark->place.column);
    if (below < 0) std::swap(course, needed);
    if (course->empty() || foldCode(course->text) == foldCode(needed->text)) continue;
    const std::string word = foldWords(mark->text);
    const bool with = word == "c" || word == "co" || has(word, language::Meaning::Concurrent);
    addLink(course->text, course->place,
            {with ? Role::Corequisites : Role::Prerequisites,
             std::string(needed->text),
             {},
             mark->line,
             {},
             false,
             mark->place},
            links);
  }
  return links;
}

}  // namespace

void proposeLinks(const Source& source, std::vector<Proposal>& proposals) {
  for (const TypedGrid* grid : source.grids) {
    if (!source.constraints.allows(grid->index, TableShape::Links, false)) continue;
    proposeLinkLines(source, *grid, proposals);
    for (int corner = 0; corner < 2 * kMostTitleRows; ++corner) {
      if (!sameAcrossAndDown(*grid, corner / 2, corner % 2)) continue;
      proposals.push_back(linksInMatrix(source, *grid, corner / 2, corner % 2));
      break;
    }
  }
}

}  // namespace firefly
