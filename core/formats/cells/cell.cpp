#include "formats/cells/cell.hpp"

#include <algorithm>
#include <map>

#include "formats/cells/cell_values.hpp"
#include "formats/text/numbers.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestTitle = 160;
constexpr std::size_t kFewestWordsOfSentence = 5;

const Cell& blankCell() {
  static const Cell kBlank;
  return kBlank;
}

std::size_t charactersIn(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
}

/// Chinese and Japanese have no spaces, and about two characters to a word.
std::size_t wordsIn(std::string_view text) {
  const auto opensIdeograph = [](unsigned char c) { return c >= 0xE3 && c <= 0xE9; };
  return split(text, " ").size() + std::count_if(text.begin(), text.end(), opensIdeograph) / 2;
}

/// The code, the title and the credits that open a paragraph, which may go on with a description.
CourseText courseOpening(std::string_view text) {
  for (std::size_t end = text.find_first_of(").\n"); end <= kLongestTitle && end + 1 < text.size();
       end = text.find_first_of(").\n", end + 1)) {
    if (!isSpace(text[end + 1]) && text[end] != '\n') continue;
    CourseText course = splitCourseText(trim(text.substr(0, end + 1)));
    if (!course.code.empty() && !course.credits.empty()) return course;
  }
  return charactersIn(text) > kLongestTitle ? CourseText{} : splitCourseText(text);
}

CellType typeOf(std::string_view raw) {
  CellType type{withAsciiDigits(withPlainMarks(raw))};
  const std::string& text = type.text;
  const bool isLong = charactersIn(text) > kLongestTitle;
  if (isLong) {
    if (codeSize(text) > 0) type.course = courseOpening(text);
    type.words = type.prose = type.term.otherWords = true;
    return type;
  }
  type.number = parseNumber(text);
  type.credits = leastCredits(
      withoutFootnoteMarks(trim(std::string_view(text).substr(text.starts_with('=') ? 1 : 0))));
  type.nothing = (!type.number || *type.number < 0) && meansNothing(text);
  type.answer = parseYesNo(text);
  type.term = parseTermText(text);
  constexpr std::size_t kShortestNumericCode = 5;
  if (text.size() >= kShortestNumericCode && isAllDigits(text.substr(0, kShortestNumericCode))) {
    if (isAllDigits(text)) type.course.code = text;
    type.credits.reset();
  }
  if (type.number || type.nothing) return type;
  if (type.credits) return type;
  // A title may have its total in brackets.
  const std::string_view opening = std::string_view(text).substr(0, text.find('('));
  type.total = saysTotal(text) && (saysTotal(opening) || !parseTermTitle(opening));
  type.printed = type.total ? totalIn(text) : totalBeforeRunning(text);

  const std::string words = foldWords(text);
  const bool namesTerm = type.term.namesTerm && !type.term.otherWords && type.term.academicYear;
  if (!type.total && !namesTerm) type.course = courseOpening(text);
  // "S2" is a term far more often than it is a code.
  if (type.course.code.size() < 4 && type.course.code.starts_with('S') &&
      isAllDigits(type.course.code.substr(1)))
    type.course.name = std::exchange(type.course.code, {});
  if (!type.total && !type.coded()) type.title = parseTermTitle(text);
  type.words = !words.empty() && !(type.coded() && type.course.name.empty()) &&
               words.find_first_not_of("0123456789 ") != std::string::npos;
  type.prose = (text.ends_with('.') || text.ends_with("。")) &&
               wordsIn(words) >= kFewestWordsOfSentence && type.course.credits.empty();
  type.placeholder = !type.prose && language::isPlaceholder(text);
  type.elective = language::hasAny(words, {Meaning::Elective, Meaning::Option});
  return type;
}

/// A short text as the words and the term that it would name in any language: 3 and "lukukausi" for
/// "3. lukukausi". Two numbers are a year and a term.
std::pair<std::string, TermText> stemAndTerm(const Cell& cell) {
  const CellType& type = cell.type();
  const std::vector<int>& numbers = type.term.numbers;
  if (numbers.empty() || numbers.size() > 2 || type.prose || type.placeholder || type.total ||
      type.elective || (type.credits && !type.number))
    return {};
  const std::string stem = language::withoutNumbers(type.text.substr(0, type.text.find('(')));
  const bool other = language::hasAny(stem, {Meaning::Course, Meaning::Category, Meaning::Area}) ||
                     guessFromHeading(stem).role != Role::Ignore ||
                     split(stem, " ").size() > 1 + numbers.size();
  return {stem,
          other ? TermText{} : TermText{numbers.size() == 2 ? numbers[0] : 0, {numbers.back()}}};
}

/// Whether terms count up from the first, perhaps starting again with each year.
bool countUp(const std::vector<std::pair<std::size_t, TermText>>& members) {
  int last = 0;
  int highest = 0;
  for (const auto& [cell, term] : members) {
    const int number = term.numbers[0];
    if (number != last + 1 && (last == 0 || (number != 1 && number != last))) return false;
    last = number;
    highest = std::max(highest, number);
  }
  return members.size() > 2 && highest > 1;
}

}  // namespace

const CellType& Cell::type() const {
  static const CellType kBlank = typeOf("");
  if (empty()) return kBlank;
  if (type_ != nullptr) return *type_;
  const auto [entry, isNew] = document_->types_.try_emplace(text);
  if (isNew) entry->second = typeOf(text);
  type_ = &entry->second;
  return *type_;
}

HeadingGuess Cell::heading() const {
  if (empty()) return {};
  const auto [entry, isNew] = document_->headings_.try_emplace(text);
  if (isNew) entry->second = guessFromHeading(text);
  return entry->second;
}

const Cell* Cell::with(std::string_view other) const {
  if (other.empty()) return &blankCell();
  return other == text ? this : document_->add(document_->texts_.emplace_back(other), place, line);
}

std::vector<const Cell*> Cell::lines() const {
  std::vector<const Cell*> lines;
  for (const std::string_view part : split(text, "\n")) lines.push_back(with(part));
  return lines;
}

const Cell& Row::operator[](int column) const {
  return column >= 0 && column < width() ? *cells[column] : blankCell();
}

std::vector<const Cell*> Row::filled() const {
  std::vector<const Cell*> filled = cells;
  std::erase_if(filled, [](const Cell* cell) { return cell->empty(); });
  return filled;
}

Row Row::slice(int first, int end) const {
  Row row{{}, part, title};
  for (int column = first; column < std::min(end, width()); ++column)
    row.cells.push_back(&(*this)[column]);
  return row;
}

const Cell& TypedGrid::at(int row, int column) const {
  return row >= 0 && row < height() ? rows[row][column] : blankCell();
}

const Cell* TypedDocument::add(std::string_view text, Place place, int line) {
  return text.empty() ? &blankCell() : &cells_.emplace_back(text, place, line, this);
}

TypedDocument::TypedDocument(const std::vector<Grid>& sources) {
  for (const Grid& source : sources) {
    const int index = static_cast<int>(grids.size());
    TypedGrid& grid = grids.emplace_back(TypedGrid{&source, index, source.width()});
    for (const std::string_view caption : split(source.name, "\n"))
      grid.captions.push_back(add(caption, {index, -1, 0}, 0));
    std::map<std::pair<int, int>, const Merge*> merges;
    for (const Merge& merge : source.merges) merges[{merge.row, merge.column}] = &merge;
    grid.rows.resize(source.rows.size());
    for (int r = 0; r < grid.height(); ++r) {
      for (int c = 0; c < source.rows[r].size() && c < grid.width; ++c) {
        const Cell* cell = add(source.rows[r][c], {index, r, c}, source.line(r));
        const auto merged = cell->empty() ? merges.end() : merges.find({r, c});
        const Merge merge = merged == merges.end() ? Merge{} : *merged->second;
        if (merge.columns > 1) cells_.back().columns = merge.columns;
        for (int below = r; below < std::min(r + merge.rows, grid.height()); ++below) {
          std::vector<const Cell*>& cells = grid.rows[below].cells;
          if (cells.size() <= c) cells.resize(c + 1, &blankCell());
          if (cells[c]->empty()) cells[c] = cell;
        }
      }
    }
    // A row that holds nothing but the merges from above is blank.
    for (int r = 0; r < grid.height(); ++r) {
      const auto own = [&](const Cell* cell) { return !cell->empty() && cell->place.row == r; };
      std::vector<const Cell*>& cells = grid.rows[r].cells;
      if (std::none_of(cells.begin(), cells.end(), own)) cells.clear();
    }
  }
}

std::vector<std::optional<TermTitle>> termTitlesAmong(const std::vector<const Cell*>& cells) {
  std::vector<std::optional<TermTitle>> titles;
  std::map<std::string, int> named;
  bool hasTerms = false;
  for (const Cell* cell : cells) {
    const std::optional<TermTitle>& title = titles.emplace_back(cell->type().title);
    if (title) ++named[title->text];
    const bool summer = title && title->term.seasons == std::vector{Season::Summer};
    hasTerms = hasTerms || (title && title->plain && !title->term.onlyYear() && !summer);
  }
  // One longer text with a term in it may be a remark.
  for (std::optional<TermTitle>& title : titles) {
    if (title && !title->plain && named.size() < 2) title.reset();
  }
  if (hasTerms ||
      (named.size() > 1 && std::all_of(titles.begin(), titles.end(), [](const auto& title) {
         return !title || !title->term.onlyYear();
       })))
    return titles;

  std::map<std::string, std::vector<std::pair<std::size_t, TermText>>> series;
  for (std::size_t c = 0; c < cells.size(); ++c) {
    const auto [stem, term] =
        titles[c] ? std::pair<std::string, TermText>() : stemAndTerm(*cells[c]);
    // Bare totals may stand between "S1" and "S2".
    if (!term.empty()) series[cells[c]->type().number ? "1" : stem].emplace_back(c, term);
  }
  std::erase_if(series, [](const auto& entry) { return !countUp(entry.second); });
  // The longest series is of terms, and a shorter one with which they start again is of years.
  const auto fewer = [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); };
  for (const bool years : {false, true}) {
    if (series.empty()) break;
    const auto longest = std::max_element(series.begin(), series.end(), fewer);
    bool restarts = series.size() == 2 &&
                    std::min_element(series.begin(), series.end(), fewer)->second.size() * 2 <=
                        longest->second.size() + 1;
    for (const auto& [c, term] : longest->second) {
      const CellType& type = cells[c]->type();
      restarts = restarts || (term.numbers[0] == 1 && c != longest->second[0].first);
      titles[c] = {type.text, years ? TermText{term.numbers[0]} : term,
                   leastCredits(type.course.credits), false};
    }
    series.erase(longest);
    if (!restarts) break;
  }
  return titles;
}

}  // namespace firefly
