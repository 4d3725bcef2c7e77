#include "formats/courses/placeholders.hpp"

#include <algorithm>

#include "language/characters.hpp"
#include "language/course_names.hpp"

namespace firefly {
namespace {

bool hasCatalogueNumber(const Course& course) {
  const auto numbered = [](const std::string& text) {
    return std::search_n(text.begin(), text.end(), 3, '0',
                         [](char c, char) { return isDigit(c); }) != text.end();
  };
  return hasDigit(course.code) || numbered(course.id) || numbered(course.name);
}

}  // namespace

std::vector<bool> placeholdersAmong(const std::vector<Course>& courses) {
  constexpr std::size_t kFewest = 10;
  const bool catalogued =
      courses.size() >= kFewest &&
      std::count_if(courses.begin(), courses.end(), hasCatalogueNumber) * 2 > courses.size();
  std::vector<bool> placeholders;
  placeholders.reserve(courses.size());
  for (const Course& course : courses) {
    const std::string& name = course.name.empty() ? course.id : course.name;
    // "MATH 2A" has a short number, and is a course all the same.
    const bool coded =
        hasCatalogueNumber(course) ||
        (hasDigit(course.id) && !isAllDigits(course.id) && course.id.back() != ')') ||
        (course.name.size() < 10 && hasDigit(course.name));
    placeholders.push_back(
        language::isPlaceholder(name) ||
        (catalogued && !coded && !language::isFinalCourse(name) && !language::isPlacement(name)));
  }
  return placeholders;
}

}  // namespace firefly
