#include "formats/benchmark/benchmark.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "formats/benchmark/data_file.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::string_view kBlanks = " \t\r\v\f";

/// A "KEY: value" line, with the lines below it.
struct KeyedLines {
  Token value;
  std::vector<Tokens> rows;
};

class GbacReader {
 public:
  explicit GbacReader(Report& report) : report_(report), courses_(unresolved_, report) {}

  std::optional<Unresolved> read(std::string_view text) {
    splitSections(text);
    if (report_.failed()) return std::nullopt;
    unresolved_.frame.name = sections_["description"].value.text;
    readTerms();
    readLimits();
    for (const Tokens& row : rows("courses", "num_courses", "a course and its credits")) {
      courses_.add(row[0].mention(), row[1]);
    }
    for (const Tokens& row : rows("curricula", "num_curricula", nullptr)) readProgram(row);
    for (const Tokens& row : rows("precedences", "num_precedences", "two courses")) {
      courses_.addPrerequisite(row[1].mention(), row[0].mention());
    }
    for (const Tokens& row :
         rows("undesired_periods", "num_undesired_periods", "a course and a period")) {
      UnresolvedCourse* course = courses_.find(row[0].mention());
      const auto period =
          whole(row[1], "an undesired period", {0, unresolved_.frame.termsPerYear - 1});
      if (course != nullptr && period) course->undesiredSeasons.push_back(*period + 1);
    }
    return std::move(unresolved_);
  }

 private:
  void splitSections(std::string_view text) {
    KeyedLines* current = nullptr;
    std::size_t words = 0;
    for (int line = 1; !text.empty() && words <= kMaxValues; ++line) {
      const std::size_t end = std::min(text.find('\n'), text.size() - 1);
      const std::string_view content = trim(text.substr(0, end + 1));
      text.remove_prefix(end + 1);
      if (lowerCase(content) == "end.") return;
      if (content.empty() || content.front() == '%' || content.front() == '#') continue;
      const std::size_t colon = content.find(':');
      std::string key = lowerCase(trim(content.substr(0, colon)));
      if (colon != std::string_view::npos && !isKey(key)) key = keyMeant(key, line);
      if (colon != std::string_view::npos && isKey(key) && sections_.count(key) == 0) {
        current = &(sections_[key] = {{trim(content.substr(colon + 1)), line}});
      } else if (current == nullptr || !current->value.text.empty()) {
        report_.error("syntax", "Did not expect " + inQuotes(content) + " here.", line);
      } else {
        Tokens& row = current->rows.emplace_back();
        for (const std::string_view word : split(content, kBlanks)) row.push_back({word, line});
        words += row.size();
      }
    }
    if (words > kMaxValues) report_.tooMany(kMaxValues, "word");
  }

  /// Corrects a misspelt key to the longest known key that is one edit away or is its ending.
  std::string keyMeant(const std::string& written, int line) {
    std::string meant;
    for (const std::string_view key : split(kKeys, " ")) {
      if (key.size() > meant.size() &&
          (written.ends_with(key) || editDistance(written, key, 1) < 2))
        meant = key;
    }
    if (meant.empty() || sections_.count(meant) != 0) return written;
    report_.notice("misspelt-key",
                   "Read the key " + inQuotes(written) + " as " + inQuotes(meant) + ".", line);
    return meant;
  }

  static constexpr std::string_view kKeys =
      " description years periods_per_year num_courses num_curricula num_precedences"
      " num_undesired_periods min_max_course_load_per_period min_max_amount_courses_per_period"
      " courses curricula precedences undesired_periods ";

  static bool isKey(const std::string& key) {
    return kKeys.find(" " + key + " ") != std::string_view::npos;
  }

  std::optional<int> whole(const Token& token, const std::string& what, Range range) {
    return readWhole({token.text, what, token.line}, range, report_);
  }

  void readTerms() {
    const int perYear =
        whole(sections_["periods_per_year"].value, "PERIODS_PER_YEAR", kTermsPerYearRange)
            .value_or(1);
    unresolved_.frame.termsPerYear = perYear;
    unresolved_.terms =
        perYear * whole(sections_["years"].value, "YEARS", {1, kMaxTerms / perYear}).value_or(1);
  }

  std::pair<std::optional<int>, std::optional<int>> bounds(const std::string& key) {
    const Token& value = sections_[key].value;
    if (value.line == 0) return {};
    const std::size_t gap = std::min(value.text.find_first_of(kBlanks), value.text.size());
    return {whole({value.text.substr(0, gap), value.line}, "the minimum", kLimitRange),
            whole({trim(value.text.substr(gap)), value.line}, "the maximum", kLimitRange)};
  }

  /// The "course load" limits courses. If another line limits courses, it limits credits instead.
  void readLimits() {
    Limits& limits = unresolved_.frame.limits;
    const auto load = bounds("min_max_course_load_per_period");
    const auto amount = bounds("min_max_amount_courses_per_period");
    std::tie(limits.minCourses, limits.maxCourses) = amount.first ? amount : load;
    if (!amount.first || !load.first || !load.second) return;
    limits.minCredits = *load.first * kOne;
    limits.maxCredits = *load.second * kOne;
    report_.notice("gbac-dialect",
                   "The course load is read as credits. In each precedence the first course comes "
                   "first, as in every .gbac file; one translated from a .dat file may mean the "
                   "reverse, which mirrors the plan and leaves its loads the same.");
  }

  /// The rows of a section. If `pair` describes the two values of a row, other rows are errors.
  std::vector<Tokens> rows(const std::string& key, const std::string& countKey, const char* pair) {
    std::vector<Tokens> result = std::move(sections_[key].rows);
    if (const Token& stated = sections_[countKey].value; stated.line != 0) {
      checkCount(stated, result.size(), key);
    }
    std::erase_if(result, [&](const Tokens& row) {
      if (pair == nullptr || row.size() == 2) return false;
      report_.error("syntax", "Expected " + std::string(pair) + " on this line.", row[0].line);
      return true;
    });
    return result;
  }

  void checkCount(const Token& stated, std::size_t found, const std::string& what) {
    const std::optional<int> count = whole(stated, "the number of " + what, {0, kMaxValues});
    if (!count || *count == found) return;
    report_.error("count-mismatch",
                  "The number of " + what + " is given as " + std::to_string(*count) +
                      ", but the file lists " + std::to_string(found) + ".",
                  stated.line);
  }

  void readProgram(const Tokens& row) {
    UnresolvedProgram& program = unresolved_.programs.emplace_back();
    program.name = row[0].text;
    program.line = row[0].line;
    for (std::size_t i = 2; i < row.size(); ++i) program.courses.push_back(row[i].mention());
    checkCount(row.size() > 1 ? row[1] : row[0], program.courses.size(),
               "courses of " + abridged(program.name));
  }

  Report& report_;
  Unresolved unresolved_{"gbac"};
  NamedCourses courses_;
  std::map<std::string, KeyedLines> sections_;
};

}  // namespace

bool looksLikeGbac(std::string_view text) {
  const std::string opening = lowerCase(text.substr(0, 4096));
  const auto hasKey = [&](const char* key) {
    const std::size_t at = opening.find(key);
    return at != std::string::npos && (at == 0 || isSpace(opening[at - 1]));
  };
  return hasKey("periods_per_year") || hasKey("num_curricula");
}

std::optional<Unresolved> readGbac(std::string_view text, Report& report) {
  return GbacReader(report).read(text);
}

}  // namespace firefly
