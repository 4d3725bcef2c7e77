#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "formats/report.hpp"

namespace firefly {

/// "3", "-2", "1.5", "1,5" or "2e1", whatever the locale, and in the digits of any script.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

struct Range {
  int least = 0;
  int most = 0;
};

/// A number as an input has it, with the words that name it in a message: "the credits of CS1".
struct WrittenNumber {
  std::string_view text;
  std::string what;
  int line = 0;
};

/// Each reports a value that is no number or lies outside the range, and then returns nothing.
std::optional<int> readWhole(const WrittenNumber& number, Range range, Report& report);
std::optional<Milli> readDecimal(const WrittenNumber& number, Range range, Report& report);

}  // namespace firefly
