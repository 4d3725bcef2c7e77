#include <algorithm>
#include <cmath>

#include "formats/fields.hpp"
#include "formats/requisites/tokens.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using Type = Field::Type;
using language::Meaning;

constexpr int kMillion = 1'000'000;

/// The trimmed pieces between the separators that stand outside double quotes.
std::vector<std::string_view> piecesOf(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  bool quoted = false;
  for (std::size_t start = 0, at = 0; at <= text.size(); ++at) {
    if (at < text.size() && text[at] == '"') quoted = !quoted;
    if (at < text.size() && (quoted || separators.find(text[at]) == std::string_view::npos))
      continue;
    const std::string_view piece = trim(text.substr(start, at - start));
    if (!piece.empty()) pieces.push_back(piece);
    start = at + 1;
  }
  return pieces;
}

/// Inside double quotes, two of them stand for one.
std::string unquoted(std::string_view piece) {
  if (piece.size() < 2 || piece.front() != '"' || piece.back() != '"') return std::string(piece);
  std::string text;
  for (std::size_t at = 1; at + 1 < piece.size(); at += piece[at] == '"' ? 2 : 1) text += piece[at];
  return text;
}

std::vector<int> mentionAll(std::string_view list, UnresolvedCourse& course) {
  std::vector<int> indices;
  for (const std::string_view piece : piecesOf(list, ";,\n")) {
    indices.push_back(mention(course.mentions, {unquoted(piece), course.line}));
  }
  return indices;
}

bool meansNo(const std::string& folded) {
  return folded == "0" || folded == "false" || language::is(folded, Meaning::No) ||
         language::is(folded, Meaning::Not);
}

std::vector<double> readFlag(const WrittenNumber& cell, Report& report) {
  const std::string folded = foldWords(cell.text);
  if (language::is(folded, Meaning::Yes)) return {1};
  if (meansNo(folded)) return {0};
  report.error("bad-flag",
               "Expected yes or no for " + cell.what + ", but found " + inQuotes(cell.text) + ".",
               cell.line);
  return {};
}

std::vector<double> readNumbers(const Field& field, WrittenNumber cell, Report& report) {
  std::vector<double> numbers;
  for (const std::string_view piece : split(cell.text, field.isList() ? ";,\n " : "")) {
    cell.text = piece;
    // A rate above 1 can only be a percentage.
    const bool marked = field.type == Type::Rate && piece.ends_with('%');
    const std::optional<double> given =
        parseNumber(trim(piece.substr(0, piece.size() - (marked ? 1 : 0))));
    if (field.type == Type::Rate && given && *given >= 0 && *given <= 100 &&
        (marked || *given > 1)) {
      numbers.push_back(std::round(*given / 100 * kMillion) / kMillion);
    } else if (const std::optional<double> number = readNumber(field, cell, report)) {
      numbers.push_back(*number);
    }
  }
  return numbers;
}

std::string keyList(const std::vector<int>& courses, const std::vector<std::string>& keys) {
  std::vector<std::string> texts;
  texts.reserve(courses.size());
  for (const int course : courses) texts.push_back(keys[course]);
  return join(texts, ", ");
}

}  // namespace

int mention(std::vector<Mention>& mentions, Mention course) {
  mentions.push_back(std::move(course));
  return static_cast<int>(mentions.size()) - 1;
}

std::optional<double> readNumber(const Field& field, const WrittenNumber& number, Report& report) {
  const Range range{field.least, field.most};
  if (field.type != Type::Decimal && field.type != Type::Rate) {
    return readWhole(number, range, report);
  }
  const std::optional<double> rate =
      field.type == Type::Rate ? parseNumber(number.text) : std::nullopt;
  if (rate && *rate >= 0 && *rate <= 1) return std::round(*rate * kMillion) / kMillion;
  const std::optional<Milli> decimal = readDecimal(number, range, report);
  return decimal ? std::optional(toDouble(*decimal)) : std::nullopt;
}

std::string writeNumber(double number) {
  const std::int64_t millionths = std::llround(number * kMillion);
  std::string text = std::to_string(millionths / kMillion);
  if (millionths % kMillion == 0) return text;
  text += "." + std::to_string(kMillion + millionths % kMillion).substr(1);
  return text.substr(0, text.find_last_not_of('0') + 1);
}

void addCode(const Field& field, std::string_view code, Course& course) {
  auto& codes = field.of<std::vector<std::string>>(course);
  code = trim(code);
  if (!code.empty() && std::find(codes.begin(), codes.end(), code) == codes.end()) {
    codes.emplace_back(code);
  }
}

void readCell(const Field& field, const std::string& text, UnresolvedCourse& course,
              Report& report) {
  const std::string folded = foldWords(text);
  // Where a field may be absent, "no" and "0" are values.
  const bool isNo = field.type == Type::Flag ? meansNo(folded)
                                             : text == "0" && field.least == 0 && field.most > 0;
  const bool blank = folded.empty() || language::is(folded, Meaning::Nothing);
  if (field.type != Type::Text && blank && !isNo && text.find('"') == std::string::npos) return;
  const WrittenNumber cell{text, inQuotes(field.heading) + " of " + describe(course.course),
                           course.line};
  if (field.type == Type::Text) {
    field.of<std::string>(course.course) = text;
  } else if (field.type == Type::Flag) {
    field.setNumbers(course.course, readFlag(cell, report));
  } else if (field.type == Type::Course) {
    const std::vector<int> courses = mentionAll(text, course);
    field.setNumbers(course.course, {courses.begin(), courses.end()});
    if (courses.size() > 1 && !field.isList()) {
      report.error("bad-requisite",
                   "Expected one course for " + cell.what + ", but found " + inQuotes(text) + ".",
                   cell.line);
    }
  } else if (field.type == Type::Waivers) {
    for (const std::string_view piece : piecesOf(text, ";\n")) {
      const std::size_t colon = std::min(piece.find(':'), piece.size());
      course.course.waivers.push_back(
          {lowerCase(trim(piece.substr(0, colon))),
           mentionAll(piece.substr(std::min(colon + 1, piece.size())), course)});
    }
  } else if (field.type == Type::Codes) {
    for (const std::string_view piece : piecesOf(text, ";,\n")) {
      addCode(field, unquoted(piece), course.course);
    }
  } else if (field.isNumeric()) {
    field.setNumbers(course.course, readNumbers(field, cell, report));
  }
}

std::string writeCell(const Field& field, const Course& course,
                      const std::vector<std::string>& keys) {
  if (!field.required && !field.isSet(course)) return "";
  if (field.type == Type::Text) return field.of<std::string>(course);
  std::vector<std::string> items;
  if (field.type == Type::Waivers) {
    for (const Waiver& waiver : course.waivers) {
      items.push_back(waiver.rule + (waiver.courses.empty() ? "" : ": ") +
                      keyList(waiver.courses, keys));
    }
  }
  if (field.type == Type::Codes) {
    for (const std::string& code : field.of<std::vector<std::string>>(course)) {
      items.push_back(quoteIfNeeded(code));
    }
  }
  for (const double number : field.numbers(course)) {
    if (field.type == Type::Flag) return number == 0 ? "no" : "yes";
    items.push_back(field.type == Type::Course ? keys[static_cast<int>(number)]
                                               : writeNumber(number));
  }
  return join(items, ";");
}

}  // namespace firefly
