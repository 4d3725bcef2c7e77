#include "formats/text/numbers.hpp"

#include <algorithm>
#include <cmath>

#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

bool takeSign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

std::optional<double> parseDigits(std::string_view digits) {
  if (!isAllDigits(digits)) return std::nullopt;
  double value = 0;
  for (const char digit : digits) value = value * 10 + (digit - '0');
  return value;
}

std::optional<double> inRange(const WrittenNumber& number, Range range, bool whole,
                              Report& report) {
  const std::optional<double> value = parseNumber(number.text);
  if (value && *value >= range.least && *value <= range.most &&
      (!whole || *value == std::floor(*value))) {
    return value;
  }
  report.error("bad-number",
               "Expected a " + std::string(whole ? "whole " : "") + "number from " +
                   std::to_string(range.least) + " to " + std::to_string(range.most) + " for " +
                   number.what + ", but found " + inQuotes(number.text) + ".",
               number.line);
  return std::nullopt;
}

}  // namespace

std::optional<double> parseNumber(std::string_view text) {
  std::string ascii;
  if (!std::all_of(text.begin(), text.end(), isAscii)) text = ascii = withAsciiDigits(text);
  const bool negative = takeSign(text);
  double exponent = 0;
  if (const std::size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view power = text.substr(mark + 1);
    const bool small = takeSign(power);
    const std::optional<double> size = parseDigits(power);
    if (!size) return std::nullopt;
    exponent = small ? -*size : *size;
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const std::size_t point = digits.find_first_of(".,"); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<double>(digits.size() - point);
  }
  const std::optional<double> size = parseDigits(digits);
  if (!size) return std::nullopt;
  const double scale = std::pow(10.0, std::abs(exponent));
  const double value = exponent < 0 ? *size / scale : *size * scale;
  return negative ? -value : value;
}

std::optional<int> readWhole(const WrittenNumber& number, Range range, Report& report) {
  const std::optional<double> value = inRange(number, range, true, report);
  if (!value) return std::nullopt;
  return static_cast<int>(*value);
}

std::optional<Milli> readDecimal(const WrittenNumber& number, Range range, Report& report) {
  const std::optional<double> value = inRange(number, range, false, report);
  if (!value) return std::nullopt;
  const Milli rounded = std::llround(*value * kOne);
  constexpr double kBinaryNoise = 1e-9;
  if (std::abs(toDouble(rounded) - *value) > kBinaryNoise) {
    report.notice("rounded",
                  "Rounded " + number.what + " from " + abridged(number.text) + " to " +
                      formatDecimal(rounded) + ": three decimals are kept.",
                  number.line);
  }
  return rounded;
}

}  // namespace firefly
