#include "formats/shapes/column_cells.hpp"

#include "formats/requisites/tokens.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

using language::Meaning;
using enum HeadingGuess::Strength;

constexpr std::size_t kLongestSlot = 14;
constexpr std::size_t kLongestSample = 200;
constexpr double kLongestSpan = 4;

/// Whether the cells are such as the heading's role would have.
bool bearsOut(const ColumnCells& column) {
  const auto [role, strength] = column.guess;
  if (role == Role::Completed && strength == Weak)
    return column.hasValue(Meaning::Done) || column.hasValue(Meaning::Failed);
  if (column.filled == 0) return true;
  if (const Field* field = fieldOf(role)) return fitsField(*field, column);
  const bool holdsNames = !column.flags() || column.letters <= column.filled;
  switch (role) {
    case Role::Credits:
      return strength == Sure ? column.withDigits > 0 || column.rows() < 3
                              : column.withDigits * 2 > column.filled;
    case Role::Name:
      return !column.numeric() || column.likeCodes() || column.countsRows();
    case Role::Term:
      // The marks of an examination at the end of the term are much the same for each course.
      return !column.numeric() || column.least <= 2 * kHighestTerm || column.most >= 1000 ||
             column.values > 2;
    case Role::Difficulty:
      return column.numbers > 0 || column.hasValue(Meaning::Hardness);
    case Role::AllowedTerms:
      return (!column.flags() || column.termNames > 0) &&
             (strength == Sure || column.count([](const CellType& type) {
               return !type.term.empty() || type.term.fullYear || type.answer;
             }) > 0);
    case Role::Track:
      return !column.flags() && !column.numeric() &&
             (column.filled < column.rows() || column.hasValue(Meaning::Common) ||
              column.hasValue(Meaning::All));
    case Role::ElectiveGroup:
      // A "slot" of its own for each row makes no groups.
      return holdsNames && (column.rows() <= 4 || column.values < column.rows());
    case Role::Program:
      return holdsNames;
    default:
      return !namesCourses(role) || (strength == Weak ? column.withDigits > 0 : holdsNames);
  }
}

}  // namespace

void ColumnCells::add(const CellType& type, bool compared) {
  const int row = rows();
  cells.push_back(&type);
  if (type.nothing) return;
  const bool first = filled++ == 0;
  const std::string_view text = withoutPointZero(type.text).substr(0, kLongestSample);
  withDigits += static_cast<int>(hasDigit(text));
  letters += static_cast<int>(
      std::count_if(text.begin(), text.end(), [](char c) { return isWordByte(c) && !isDigit(c); }));
  values += static_cast<int>(rowOf.emplace(foldCode(text), row).second);
  answers += static_cast<int>(type.answer.has_value());
  numbers += static_cast<int>(type.number.has_value());
  codes += static_cast<int>(type.coded());
  slots += static_cast<int>(!type.coded() && type.placeholder && text.size() < kLongestSlot);
  measures += static_cast<int>(isAllDigits(text.substr(0, text.find(' '))) && text.back() >= 'a' &&
                               text.back() <= 'z');
  const TermText& term = type.term;
  termNames += static_cast<int>(!term.otherWords && !type.number &&
                                (term.namesTerm || term.fullYear || !term.seasons.empty() ||
                                 (!term.numbers.empty() && (text[0] | 0x20) == 's')));
  if (type.coded()) rowOf.emplace(foldCode(type.course.code), row);
  for (const std::string& code : codesIn(type.course.code)) rowOf.emplace(foldCode(code), row);
  for (std::string& item : compared && !type.prose ? itemsIn(text) : Cells{})
    items.emplace_back(row, std::move(item));
  if (!type.credits && !type.number) return;
  const double number = type.number ? *type.number : toDouble(*type.credits);
  falls += static_cast<int>(amounts > 0 && number < previous_);
  steps += static_cast<int>(amounts > 0 && number == previous_ + 1);
  zeros += static_cast<int>(number == 0);
  least = first || amounts == 0 ? number : std::min(least, number);
  most = std::max(most, previous_ = number);
  ++amounts;
}

std::vector<std::pair<int, int>> ColumnCells::namedBy(const ColumnCells& other) const {
  std::vector<std::pair<int, int>> links;
  for (const auto& [row, item] : other.items) {
    const auto named = rowOf.find(item);
    if (&other != this && named != rowOf.end() && cells[named->second]->text != cells[row]->text)
      links.emplace_back(row, named->second);
  }
  return links;
}

bool fitsField(const Field& field, const ColumnCells& column) {
  if (field.type == Field::Type::Flag) return column.answers == column.filled;
  if (field.key == std::string_view("span")) {
    const auto isLength = [](const CellType& type) {
      return type.number || type.term.lengthInYears() > 0 ||
             (!type.term.otherWords && type.term.namesTerm);
    };
    return column.count(isLength) == column.filled && column.most <= kLongestSpan;
  }
  const bool counts = field.type == Field::Type::Decimal || field.type == Field::Type::Rate;
  return !counts ||
         (column.withDigits * 2 > column.filled && column.items.size() <= 2 * column.filled);
}

HeadingGuess settled(const ColumnCells& column, const Heading& heading, bool first) {
  const auto [role, strength] = column.guess;
  const auto isMark = [](const CellType& type) {
    return !type.nothing && (type.answer || !type.words || type.text.size() < 4) && !type.coded() &&
           !(type.number > 1000);
  };
  if (!heading.term.empty() && column.count(isMark) * 10 >= column.filled * 9 && !first)
    return {Role::TermMark, Likely};
  if (role == Role::Name && column.numeric() && column.most <= kHighestTerm) {
    // Over small numbers, "Curso" is the year of study and "Course unit" is the credits.
    if (language::is(column.words, Meaning::YearOrCourse) && column.values < column.rows())
      return {Role::Year, Likely};
    if (column.headed(Meaning::CreditsOrCourse)) return {Role::Credits, Likely};
  }
  // A "level" of 100 or 200 is no term, and "Lp." counts the rows in one language.
  if ((role == Role::Term && strength == Weak && column.least > kHighestTerm) ||
      (role == Role::Credits && first && column.countsRows()))
    return {Role::Number, Weak};
  const auto isLaterTerm = [](const CellType& type) {
    const bool length =
        isAllDigits(type.text.substr(0, type.text.find(' '))) || type.text.ends_with('s');
    return type.title && !length && type.term.numbers.size() == 1 && type.term.numbers[0] > 1;
  };
  if (role == roleOfField("span") && column.count(isLaterTerm) > 0) return {Role::Term, Likely};
  return bearsOut(column) ? column.guess : HeadingGuess{};
}

}  // namespace firefly
