#include "formats/courses/placeholders.hpp"

#include <algorithm>
#include <unordered_map>

#include "language/course_names.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

bool hasCatalogueNumber(const Course& course) {
  const auto numbered = [](const std::string& text) {
    return std::search_n(text.begin(), text.end(), 3, '0',
                         [](char c, char) { return isDigit(c); }) != text.end();
  };
  return hasDigit(course.code) || numbered(course.id) || numbered(course.name);
}

/// The name without the number that tells "Ensemble 1" from "Ensemble 2".
std::string stemOf(const std::string& name) {
  return name.substr(0, name.find_last_not_of("0123456789 ()#-") + 1);
}

const std::string& nameOf(const Course& course) {
  return course.name.empty() ? course.id : course.name;
}

}  // namespace

std::vector<bool> placeholdersAmong(const std::vector<Course>& courses) {
  constexpr std::size_t kFewest = 10;
  const bool catalogued =
      courses.size() >= kFewest &&
      std::count_if(courses.begin(), courses.end(), hasCatalogueNumber) * 5 > 2 * courses.size();
  std::unordered_map<std::string, int> uses;
  for (const Course& course : courses)
    uses[stemOf(nameOf(course))] += static_cast<int>(catalogued && !hasCatalogueNumber(course));
  std::vector<bool> placeholders;
  placeholders.reserve(courses.size());
  for (const Course& course : courses) {
    const std::string& name = nameOf(course);
    // "MATH 2A" has a short number, and is a course all the same.
    const bool coded =
        hasCatalogueNumber(course) ||
        (hasDigit(course.id) && !isAllDigits(course.id) && course.id.back() != ')') ||
        (course.name.size() < 10 && hasDigit(course.name));
    placeholders.push_back(language::isPlaceholder(name) ||
                           (catalogued && !coded &&
                            (uses[stemOf(name)] > 1 || language::namesArea(name)) &&
                            !language::isFinalCourse(name) && !language::isPlacement(name)));
  }
  return placeholders;
}

}  // namespace firefly
