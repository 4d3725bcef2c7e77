#include "formats/cells/cell_values.hpp"

#include <cmath>

#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr double kLargestAmount = 1e6;

bool isTick(std::string_view cell) {
  constexpr std::string_view kTicks = "✓ ✔ ☑ ☒ √ ✗ ✘ × ● • ■ ▪ ◆ ○ ◎";
  return cell.size() > 1 && cell.size() < 4 && kTicks.find(cell) != std::string_view::npos;
}

std::optional<Milli> inThousandths(std::string_view text) {
  const std::optional<double> number = parseNumber(text);
  if (!number || !(*number >= 0 && *number <= kLargestAmount)) return std::nullopt;
  return std::llround(*number * kOne);
}

}  // namespace

bool meansNothing(std::string_view cell) {
  if (cell.empty() || cell == "-1" || cell.starts_with("-99")) return true;
  const std::string folded = foldWords(cell);
  return folded.empty() ? cell.find('?') == std::string_view::npos && !isTick(cell)
                        : language::is(folded, Meaning::Nothing);
}

bool meansAll(std::string_view cell) {
  const std::string folded = foldWords(cell);
  return language::opening(folded, Meaning::All) &&
         language::without(folded, {Meaning::All, Meaning::Course, Meaning::ProseFiller}).empty();
}

std::optional<bool> parseYesNo(std::string_view cell) {
  const std::string folded = foldWords(cell);
  const auto is = [&](Meaning meaning) { return language::is(folded, meaning); };
  if (isTick(cell) || is(Meaning::Done) || is(Meaning::Yes)) return true;
  if (meansNothing(cell) || is(Meaning::No) || is(Meaning::Failed) ||
      language::opening(folded, Meaning::Not)) {
    return false;
  }
  return std::nullopt;
}

std::optional<bool> parsePassed(std::string_view cell) {
  const std::string_view grade = cell.substr(0, cell.find_last_not_of("+-") + 1);
  if (grade.size() == 1 && grade.find_first_of("ABCDP") == 0) return true;
  if (grade == "F" || grade == "W" || grade == "I" || grade == "IP") return false;
  return parseYesNo(cell);
}

std::string_view withoutPointZero(std::string_view cell) {
  const std::size_t point = cell.find('.');
  const bool whole = point != std::string_view::npos && isAllDigits(cell.substr(0, point)) &&
                     (cell.substr(point) == ".0" || cell.substr(point) == ".00");
  return whole ? cell.substr(0, point) : cell;
}

std::string_view leadingNumber(std::string_view cell) {
  return cell.substr(0, cell.find_first_not_of("0123456789.,"));
}

std::optional<std::string_view> creditsText(std::string_view cell) {
  if (parseNumber(cell)) return cell;
  const bool bracketed = cell.starts_with('(') && cell.ends_with(')');
  if (bracketed) cell = cell.substr(1, cell.size() - 2);
  if (bracketed && parseNumber(cell)) return "0";
  const std::string_view number = leadingNumber(cell);
  if (!parseNumber(number)) return std::nullopt;
  const std::vector<std::string_view> parts = split(cell, "-");
  if (parts.size() > 2 && parts.size() < 6 && parts[0].size() < 4 && parseNumber(parts[0]) &&
      (parts.size() > 3 || parts[1].find('/') == std::string_view::npos) &&
      parseNumber(parts.back()))
    return parts.back();
  const std::string_view rest = trim(cell.substr(number.size()));
  const std::string unit = foldWords(rest);
  const bool named = !hasDigit(unit) && language::hasAny(unit, {Meaning::Credits, Meaning::Hours});
  const bool itemised = rest.starts_with('(') && rest.ends_with(')');
  // A unit in a language that has no table is a short word.
  const bool brief = unit.size() > 1 && unit.size() < 4 && unit == rest &&
                     cell[number.size()] == ' ' && !hasDigit(unit) &&
                     parseTermText(unit).otherWords;
  return named || itemised || brief || unit.empty() ? std::optional(number) : std::nullopt;
}

std::optional<Milli> parseCredits(std::string_view cell) {
  const std::optional<std::string_view> text = creditsText(cell);
  return text ? inThousandths(*text) : std::nullopt;
}

bool isBracketedBySheet(std::string_view cell) {
  return cell.size() == 2 && cell[0] == '-' && cell[1] > '1' && cell[1] <= '9';
}

std::optional<Milli> leastCredits(std::string_view cell) {
  if (isBracketedBySheet(cell)) cell.remove_prefix(1);
  if (const std::optional<Milli> credits = parseCredits(cell)) return credits;
  const std::string_view least = leadingNumber(cell);
  const std::string_view rest = trim(cell.substr(least.size()));
  const std::size_t dash = rest.starts_with('-') ? 1 : rest.starts_with("–") ? 3 : 0;
  const std::string_view most = trim(rest.substr(dash));
  return dash > 0 && split(cell, "-").size() < 3 && parseNumber(leadingNumber(most)) &&
                 parseCredits(most)
             ? inThousandths(least)
             : std::nullopt;
}

bool saysTotal(std::string_view cell) {
  constexpr std::size_t kLongestLabel = 100;
  if (cell.size() > kLongestLabel || isAllDigits(cell)) return false;
  const std::string words = separateWords(cell);
  const bool counts = language::has(words, Meaning::Term) &&
                      language::hasAny(words, {Meaning::Credits, Meaning::Hours});
  if (!counts && !language::has(words, Meaning::Total)) return false;
  if (language::has(words, Meaning::Total) && codeSize(cell) == 0 && cell.find(':') < cell.size() &&
      cell.find('(') > cell.find(':') && totalIn(cell))
    return true;
  if (language::opening(words, Meaning::Total) &&
      language::hasAny(words, {Meaning::Term, Meaning::Year, Meaning::Credits, Meaning::Hours}) &&
      cell.find('(') > cell.size())
    return true;
  const std::string rest = language::without(
      words, {Meaning::Total, Meaning::Credits, Meaning::Hours, Meaning::Filler, Meaning::Number,
              Meaning::Course, Meaning::Program, Meaning::Required, Meaning::Overall});
  const TermText term = parseTermText(rest);
  return !term.otherWords && (term.empty() || language::has(words, Meaning::Total));
}

std::optional<Milli> totalIn(std::string_view cell) {
  const std::size_t last = cell.find_last_of("0123456789");
  if (last == std::string_view::npos) return std::nullopt;
  const std::size_t colon = cell.find_last_of(":=", last);
  if (colon != std::string_view::npos && cell.find(';', colon) > last)
    return leastCredits(trim(cell.substr(colon + 1)));
  const std::size_t start = cell.find_last_not_of("0123456789.,-", last) + 1;
  // The numbers in "Total for year 2" and "Year 2 total" are no sums.
  const TermText before = parseTermText(
      language::without(separateWords(cell.substr(0, start)), {Meaning::Total, Meaning::Filler}));
  const bool counts =
      (before.namesTerm || before.namesYear) && before.empty() && !before.otherWords;
  const bool isTerm =
      start == 0 &&
      !parseTermText(language::without(separateWords(cell), {Meaning::Total})).otherWords;
  return counts || isTerm ? std::nullopt : leastCredits(cell.substr(start, last + 1 - start));
}

std::optional<Milli> totalBeforeRunning(std::string_view cell) {
  const std::vector<std::string_view> parts = split(cell, "/");
  if (parts.size() != 2 || cell.find_first_not_of("0123456789.,-/ ") < cell.size())
    return std::nullopt;
  const std::optional<Milli> own = leastCredits(parts[0]);
  // A year such as 24/25 grows by one, and a running total by a whole term.
  return own >= 6 * kOne && leastCredits(parts[1]) >= *own * 3 / 2 ? own : std::nullopt;
}

Amount parseAmount(std::string_view text) {
  const std::vector<std::string_view> words = split(text, " ()");
  for (std::size_t w = 0; w < words.size(); ++w) {
    const std::string_view digits = leadingNumber(words[w]);
    std::optional<Milli> number = inThousandths(digits);
    const std::string word = foldWords(words[w]);
    if (word.size() > 2 && word != "iii" && language::is(word, Meaning::Numeral)) {
      number = language::opening(word, Meaning::Numeral).value * kOne;
    }
    if (!number) continue;
    const std::size_t end =
        words[w].data() - text.data() + (digits.empty() ? words[w] : digits).size();
    const std::string unit = foldWords(text.substr(end));
    const auto opens = [&](Meaning meaning) { return language::opening(unit, meaning).size > 0; };
    if (opens(Meaning::Credits) || opens(Meaning::Hours)) return {std::nullopt, number};
    const bool asked = w > 0 && language::is(foldWords(words[w - 1]), Meaning::Choose);
    if (asked || words.size() == 1 || opens(Meaning::Course) || opens(Meaning::Of)) {
      return {static_cast<int>(*number / kOne)};
    }
  }
  return {};
}

}  // namespace firefly
