#include "rules/phrases.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "language/fold.hpp"
#include "language/words.hpp"
#include "model/calendar.hpp"

namespace firefly {
namespace {

constexpr std::array kQuarters{"Fall", "Winter", "Spring", "Summer"};
constexpr std::array kSemesters{"Fall", "Spring", "Summer"};

bool namesSummer(const std::string& name) {
  return language::find(foldWords(name), language::Meaning::Season).value == kQuarters.size();
}

/// Two semesters and a summer.
bool hasSummerAsThird(const Curriculum& curriculum) {
  const std::vector<std::string>& names = curriculum.termNames;
  return curriculum.termsPerYear == 3 &&
         (isLightSeason(curriculum, 3) || std::any_of(names.begin(), names.end(), namesSummer));
}

}  // namespace

std::string sentence(std::string text) {
  if (!text.empty()) text[0] = static_cast<char>(std::toupper(text[0]));
  return text + ".";
}

std::string countedExactly(Milli amount, const std::string& noun) {
  return formatDecimal(amount) + " " + noun + (amount == kOne ? "" : "s");
}

std::string termText(int term) { return "term " + std::to_string(term); }

std::string termSpan(int first, int last) {
  if (first == last) return termText(first);
  return "terms " + std::to_string(first) + (last == first + 1 ? " and " : " to ") +
         std::to_string(last);
}

std::string labelOf(const Curriculum& curriculum, int course) {
  const std::string& label = curriculum.courses[course].label();
  return (isAllDigits(label) ? "course " : "") + abridged(label);
}

std::string labelsOf(const Curriculum& curriculum, const std::vector<int>& courses,
                     const char* conjunction) {
  std::vector<std::string> labels;
  labels.reserve(courses.size());
  for (const int course : courses) labels.push_back(labelOf(curriculum, course));
  return listed(labels, conjunction);
}

std::string labelOf(const RuleSource& source, const Rule& rule) {
  return labelOf(source.curriculum, rule.course);
}

std::string otherLabels(const RuleSource& source, const Rule& rule) {
  return labelsOf(source.curriculum, rule.otherCourses(), "or");
}

bool hasQuarters(const Curriculum& curriculum) {
  int full = 0;
  for (int season = 1; season <= curriculum.termsPerYear; ++season) {
    if (!isLightSeason(curriculum, season)) ++full;
  }
  return full >= 3 && !hasSummerAsThird(curriculum);
}

std::string seasonName(const Curriculum& curriculum, int season) {
  const int count = curriculum.termsPerYear;
  if (count < 2 || count > kQuarters.size() || season < 1 || season > count) {
    return "Season " + std::to_string(season);
  }
  const bool semesters = count == 2 || hasSummerAsThird(curriculum);
  return semesters ? kSemesters[season - 1] : kQuarters[season - 1];
}

}  // namespace firefly
