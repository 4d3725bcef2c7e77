#include "analysis/suggestions/patterns.hpp"

#include <algorithm>

#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kLongestSubject = 5;
constexpr std::size_t kLongestNumber = 9;
constexpr std::size_t kLongestSuffix = 2;

bool isCapital(char c) { return c >= 'A' && c <= 'Z'; }
bool isGap(char c) { return c == ' ' || c == '-' || c == '_'; }

std::string_view take(std::string_view& text, bool (*belongs)(char)) {
  std::size_t size = 0;
  while (size < text.size() && belongs(text[size])) ++size;
  const std::string_view taken = text.substr(0, size);
  text.remove_prefix(size);
  return taken;
}

/// Takes a code off the front of `text`, if one is there. In a name only a few capitals make a
/// subject, since "Calculus 2" is a title.
bool takeCode(std::string_view& text, bool isName, CourseName& name) {
  std::string_view rest = text;
  const std::string_view subject = take(rest, isName ? isCapital : isLetter);
  take(rest, isGap);
  const std::string_view number = take(rest, isDigit);
  const std::string_view suffix = take(rest, isLetter);
  if (subject.empty() || number.empty() || suffix.size() > kLongestSuffix) return false;
  if (number.size() > kLongestNumber) return false;
  if (isName ? subject.size() > kLongestSubject : !rest.empty()) return false;
  name = {lowerCase(subject), std::string(number), lowerCase(suffix)};
  name.isLab = name.suffix.ends_with('l');
  if (name.isLab) name.suffix.pop_back();
  text = rest;
  return true;
}

void parseTitle(CourseName& name) {
  const std::string_view title = name.title;
  const std::string_view heading =
      title.substr(0, std::min(title.find_first_of(":("), title.find(" - ")));
  name.isLab = name.isLab || language::lectureOfLab(title).has_value();
  name.isPlaceholder = language::isPlaceholder(title);
  name.stem = language::lectureOfLab(heading).value_or(foldWords(heading));
  if (const std::optional<language::Numbered> numbered = language::splitNumeral(name.stem)) {
    name.partIsDigit = isDigit(name.stem.back());
    name.stem = numbered->stem;
    name.part = numbered->number;
  }
}

}  // namespace

CourseName parseCourseName(const Course& course) {
  CourseName name;
  std::string_view title = course.name.empty() ? course.id : course.name;
  std::string_view code = course.code.empty() ? course.id : course.code;
  takeCode(title, true, name);
  takeCode(code, false, name);
  name.title = trim(title);
  if (!name.title.empty()) parseTitle(name);
  return name;
}

}  // namespace firefly
