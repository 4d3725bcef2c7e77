#include "formats/read.hpp"

#include "formats/benchmark/benchmark.hpp"
#include "formats/json/read_json.hpp"
#include "formats/resolve/resolve.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kOpeningTokens = 64;

/// A title such as "[Draft] Courses" opens a table, not JSON.
bool looksLikeJson(const Tokens& opening) {
  if (opening.empty()) return false;
  const bool titled = opening.size() > 1 && isLetter(opening[1].text.front());
  return opening[0].text == "{" || (opening[0].text == "[" && !titled);
}

bool looksLikeDataFile(const Tokens& opening) {
  constexpr std::string_view kNames =
      " p a b c d courses credit prereq n_courses n_periods "
      "n_curricula course_load courses_of ";
  for (std::size_t i = 0; i + 1 < opening.size(); ++i) {
    const bool opensStatement =
        i == 0 || opening[i - 1].line < opening[i].line || opening[i - 1].text == ";";
    if (opensStatement && opening[i + 1].text == "=" &&
        kNames.find(" " + lowerCase(opening[i].text) + " ") != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

std::optional<Unresolved> readDataFile(std::string_view text, Report& report) {
  DataFile file(text, report);
  if (report.failed()) return std::nullopt;
  const bool hasPrograms = file.has("courses_of") || file.has("n_curricula");
  const bool isMiniZinc = file.has("course_load") || file.has("n_periods");
  Unresolved unresolved = hasPrograms  ? readMiniZincGbac(file, report)
                          : isMiniZinc ? readMiniZincBacp(file, report)
                                       : readCsplib(file, report);
  file.noticeUnused();
  return unresolved;
}

std::optional<Unresolved> readByContent(std::string_view text, Report& report) {
  if (looksLikeJson(tokenize(text, kOpeningTokens))) return unresolvedFromJson(text, report);
  const std::string plain = withPlainMarks(text);
  std::optional<Unresolved> benchmark;
  if (looksLikeGbac(plain)) {
    benchmark = readGbac(plain, report);
  } else if (looksLikeDataFile(tokenize(plain, kOpeningTokens))) {
    benchmark = readDataFile(plain, report);
  } else {
    report.error("unknown-format",
                 "This is not curriculum JSON, nor a .dat, .mzn, .dzn or .gbac file.");
  }
  // With one more rule, its results could not be compared with the published ones.
  if (benchmark) benchmark->frame.takesSuggestions = false;
  return benchmark;
}

}  // namespace

bool isStructuredText(std::string_view text) {
  const std::string plain = withPlainMarks(text);
  const Tokens opening = tokenize(plain, kOpeningTokens);
  return looksLikeJson(opening) || looksLikeGbac(text) || looksLikeDataFile(opening);
}

Reading readText(std::string_view text, Report report) {
  std::optional<Unresolved> unresolved = readByContent(text, report);
  if (!unresolved) return failedReading("unknown", report);
  if (unresolved->courses.empty() && !report.failed()) {
    report.error("no-courses", "The file lists no courses.");
  }
  Reading reading = resolve(std::move(*unresolved), report);
  return report.conclude(std::move(reading));
}

}  // namespace firefly
