#include "formats/join_codes.hpp"

#include <algorithm>
#include <map>

#include "formats/text/numbers.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

/// Ids such as 1 to 40 only count a file's rows, and mean nothing in another file.
bool idsCountRows(const Curriculum& curriculum) {
  const auto isRowNumber = [&](const Course& course) {
    return isAllDigits(course.id) && parseNumber(course.id) <= 2.0 * curriculum.courses.size() + 10;
  };
  return !curriculum.sheet.columns.empty() ||
         std::all_of(curriculum.courses.begin(), curriculum.courses.end(), isRowNumber);
}

bool isNamedByCode(const Course& course) {
  return hasDigit(course.name) && split(course.name, " ").size() < 3 &&
         !language::isPlaceholder(course.name);
}

}  // namespace

std::vector<std::string> joinCodes(const Curriculum& curriculum) {
  const bool counted = idsCountRows(curriculum);
  std::vector<std::string> codes;
  for (const Course& course : curriculum.courses) {
    codes.push_back(!course.code.empty()                  ? course.code
                    : !counted || !isAllDigits(course.id) ? course.id
                    : isNamedByCode(course)               ? course.name
                                                          : "");
    if (foldCode(codes.back()).empty()) codes.back().clear();
  }
  return codes;
}

std::vector<std::string> codesToMerge(const Curriculum& curriculum) {
  std::vector<std::string> codes = joinCodes(curriculum);
  std::map<std::string, int> uses;
  for (const std::string& code : codes) ++uses[foldCode(code)];
  for (std::string& code : codes) {
    if (uses[foldCode(code)] > 1) code.clear();
  }
  for (const ElectiveGroup& group : curriculum.electives) {
    for (const int course : group.courses) codes[course].clear();
  }
  return codes;
}

}  // namespace firefly
