#include "rules/phrases.hpp"

#include <cctype>

namespace firefly {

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

}  // namespace firefly
