#include "formats/export/catalogue_text.hpp"

#include <algorithm>

#include "formats/join.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"
#include "rules/phrases.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

using Texts = std::vector<std::string>;

constexpr std::size_t kLongestCode = 14;

CodeAndTitle codeAndTitle(const Course& course, const std::string& code) {
  const std::string& name = course.name;
  if (code.empty()) return name.empty() ? CodeAndTitle{course.id} : CodeAndTitle{{}, name};
  if (name.empty() || name == code) {
    // A list without codes has its titles for ids.
    const bool isCode = !course.code.empty() || (hasDigit(code) && code.size() <= kLongestCode);
    return isCode ? CodeAndTitle{code} : CodeAndTitle{{}, code};
  }
  // The reader tells repeated placeholders apart as "Elective (2)".
  if (course.code.empty() && code.starts_with(name + " (")) return {{}, name};
  if (!name.starts_with(code) || isWordByte(name[code.size()])) return {code, name};
  return {code, name.substr(std::min(name.find_first_not_of(" -:.", code.size()), name.size()))};
}

/// Choices are bracketed where they stand beside another requisite.
std::string allOf(const std::vector<AnyOf>& clauses, const std::vector<SomeOf>& others,
                  const std::vector<CodeAndTitle>& names) {
  const bool isAlone = clauses.size() + others.size() == 1;
  const auto choice = [&](const Texts& options, int atLeast) {
    if (atLeast > 1) return std::to_string(atLeast) + " of (" + join(options, ", ") + ")";
    const std::string text = join(options, " or ");
    return isAlone || options.size() == 1 ? text : "(" + text + ")";
  };
  Texts parts;
  for (const AnyOf& clause : clauses) {
    Texts options;
    for (const int course : clause) options.push_back(names[course].label());
    parts.push_back(choice(options, 1));
  }
  for (const SomeOf& requisite : others) {
    Texts options;
    for (const auto& [course, concurrent] : requisite.options)
      options.push_back(names[course].label() + (concurrent ? " (may be concurrent)" : ""));
    parts.push_back(choice(options, requisite.atLeast));
  }
  if (parts.size() < 2) return join(parts, "");
  return join({parts.begin(), parts.end() - 1}, ", ") + " and " + parts.back();
}

}  // namespace

std::vector<CodeAndTitle> codesAndTitles(const Curriculum& curriculum) {
  const Texts codes = joinCodes(curriculum);
  std::vector<CodeAndTitle> names;
  names.reserve(codes.size());
  for (const Course& course : curriculum.courses)
    names.push_back(codeAndTitle(course, codes[names.size()]));
  return names;
}

Texts requisiteLines(const Course& course, const std::vector<CodeAndTitle>& names) {
  Texts lines{allOf(course.prerequisites, course.someOfRequisites, names)};
  if (course.creditsBefore > 0)
    lines.push_back(countedExactly(course.creditsBefore, "credit") + " earned");
  for (const int partner : course.strictCorequisites)
    lines.push_back("Must be taken with " + names[partner].label());
  if (!course.corequisites.empty())
    lines.push_back("Corequisite: " + allOf(course.corequisites, {}, names));
  std::erase(lines, "");
  return lines;
}

std::string offeredText(const Curriculum& curriculum, const Course& course) {
  const auto isInSeason = [&](int season) {
    return course.allowedSeasons.empty() || contains(course.allowedSeasons, season);
  };
  std::vector<int> seasons;
  Texts terms;
  for (const int term : course.allowedTerms) {
    if (!isInSeason(curriculum.seasonOf(term))) continue;
    seasons.push_back(curriculum.seasonOf(term));
    terms.push_back(std::to_string(termNumber(curriculum, term)));
  }
  for (int term = 1; term <= curriculum.terms; ++term) {
    if (contains(seasons, curriculum.seasonOf(term)) && !contains(course.allowedTerms, term))
      return (terms.size() == 1 ? "Term " : "Terms ") + join(terms, ", ");
  }
  if (seasons.empty()) seasons = course.allowedSeasons;
  Texts names;
  for (int season = 1; season <= curriculum.termsPerYear; ++season) {
    if (contains(seasons, season)) names.push_back(seasonName(curriculum, season));
  }
  return join(names, ", ");
}

}  // namespace firefly
