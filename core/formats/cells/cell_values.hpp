#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "model/decimal.hpp"

namespace firefly {

/// Blank, a dash, "None", "NULL", "-999", "Ninguno" and the like.
[[nodiscard]] bool meansNothing(std::string_view cell);
/// "All", "Todas" and the like.
[[nodiscard]] bool meansAll(std::string_view cell);
/// "Yes", "x", "Passed"; "No", "Pending", blank. Nothing for any other text.
[[nodiscard]] std::optional<bool> parseYesNo(std::string_view cell);
/// The same, or a grade in letters.
[[nodiscard]] std::optional<bool> parsePassed(std::string_view cell);

/// "12.0" is "12": programs that keep numbers as floating point write ids and terms so.
[[nodiscard]] std::string_view withoutPointZero(std::string_view cell);
/// The digits, points and commas that open a cell.
[[nodiscard]] std::string_view leadingNumber(std::string_view cell);

/// The number in "3", "4,5", "6 ECTS", "3-0-3" or "3 (2+1)". "(3)" earns no credit, and is "0".
[[nodiscard]] std::optional<std::string_view> creditsText(std::string_view cell);
/// The same as a value, for sums.
[[nodiscard]] std::optional<Milli> parseCredits(std::string_view cell);

/// That, or the least of a range such as "3-4".
[[nodiscard]] std::optional<Milli> leastCredits(std::string_view cell);

/// "Total credits", "Year 1 total" and "Total hours: 34", but not "Total Quality Management".
[[nodiscard]] bool saysTotal(std::string_view cell);
/// The sum within a total's own text, as in "Total hours: 34".
[[nodiscard]] std::optional<Milli> totalIn(std::string_view cell);
/// The 16 of "16/31": the total of a term, before that of all the terms so far.
[[nodiscard]] std::optional<Milli> totalBeforeRunning(std::string_view cell);

/// How much of a list to take.
struct Amount {
  std::optional<int> count;
  std::optional<Milli> credits;

  [[nodiscard]] bool given() const { return count || credits; }
};

/// "2", "2 courses", "6 credits", "Choose two of the following".
[[nodiscard]] Amount parseAmount(std::string_view text);

/// A spreadsheet takes "(3)" for -3. Not so -1, which stands for none.
[[nodiscard]] bool isBracketedBySheet(std::string_view cell);

}  // namespace firefly
