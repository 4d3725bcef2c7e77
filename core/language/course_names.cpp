#include "language/course_names.hpp"

#include <array>

#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly::language {

bool isFinalCourse(std::string_view name) { return has(foldWords(name), Meaning::FinalCourse); }

bool isPlacement(std::string_view name) { return has(foldWords(name), Meaning::Placement); }

bool isFirstYearCourse(std::string_view name) { return has(foldWords(name), Meaning::FirstYear); }

bool isPlaceholder(std::string_view name) {
  const std::string words = separateWords(name);
  // In "Historia del siglo XX" it is a numeral.
  const bool openNumber = hasDigit(name) ? words.ends_with(" xx") || words.ends_with(" xxx")
                                         : words.ends_with(" xxx") && split(words, " ").size() == 2;
  const std::string named = without(words, {Meaning::Numeral});
  const std::string stem = named.substr(0, named.find_last_not_of("0123456789 ") + 1);
  const std::string last = stem.substr(stem.rfind(' ') + 1);
  const bool catalogued = named.size() > stem.size() + 2;  // "ELEC 210"
  const bool slot = !catalogued && (is(last, Meaning::Option) || is(last, Meaning::Slot));
  const bool fromLevel = name.ends_with("00+");
  return openNumber || fromLevel || slot ||
         hasAny(words, {Meaning::Placeholder, Meaning::Elective});
}

std::string withoutNumbers(std::string_view name) {
  const std::string words = without(separateWords(name), {Meaning::Numeral});
  std::string kept;
  for (std::size_t at = 0; at < words.size();) {
    const std::string word = words.substr(at, words.find(' ', at) - at);
    at += word.size() + 1;
    if (word.size() < 2 || word.find_first_not_of("0123456789x") == std::string::npos) continue;
    kept += (kept.empty() ? "" : " ") + word;
  }
  return kept;
}

bool isOpenChoice(std::string_view name) {
  const std::string words = withoutNumbers(name);
  return has(words, Meaning::OpenChoice) ||
         without(words, {Meaning::Elective, Meaning::Option, Meaning::Slot, Meaning::Course})
             .empty();
}

bool namesDiscipline(std::string_view name) { return has(foldWords(name), Meaning::Discipline); }

bool isForeignLanguage(std::string_view name) {
  return has(foldWords(name), Meaning::ForeignLanguage);
}

bool isSeminar(std::string_view name) { return has(foldWords(name), Meaning::Seminar); }

bool namesArea(std::string_view name) {
  const std::string words = foldWords(name);
  return name.find_first_of("*/") != std::string::npos || words.find("xx") != std::string::npos ||
         hasAny(words, {Meaning::Area, Meaning::Course}) || is(words, Meaning::Discipline);
}

std::optional<std::string> lectureOfLab(std::string_view name) {
  const std::string words = foldWords(name);
  const Match lab = find(words, Meaning::Lab);
  if (!lab) return std::nullopt;
  std::string lecture = without(words, {Meaning::Lab});
  const Match of = lab.start == 0 ? opening(lecture, Meaning::Of) : Match{};
  return lecture.erase(0, of ? of.size + 1 : 0);
}

std::optional<Numbered> splitNumeral(std::string_view name) {
  const std::string words = foldWords(name);
  std::size_t last = 0;
  for (std::size_t at = 0; at < words.size(); at += wordSize(words.substr(at))) {
    if (words[at] == ' ') ++at;
    last = at;
  }
  if (last == 0) return std::nullopt;
  const std::string end = words.substr(last);
  Numbered numbered{words.substr(0, last - static_cast<std::size_t>(words[last - 1] == ' '))};
  if (is(end, Meaning::Numeral)) {
    numbered.number = opening(end, Meaning::Numeral).value;
  } else if (end.size() == 1 && end[0] >= '1' && end[0] <= 'f') {
    numbered.letter = !isDigit(end[0]);
    numbered.number = 1 + end[0] - (numbered.letter ? 'a' : '1');
  }
  return numbered.number > 0 ? std::optional(numbered) : std::nullopt;
}

std::optional<double> seniorityOfName(std::string_view name) {
  constexpr std::array kOfStudyYear{0.0, 0.375, 0.625, 0.9};
  const std::string words = foldWords(name);
  if (has(words, Meaning::FinalCourse)) return 1;
  if (has(words, Meaning::FirstYear)) return 0;
  if (const Match year = find(words, Meaning::StudyYear)) return kOfStudyYear[year.value - 1];
  if (has(words, Meaning::Advanced)) return 0.75;
  return std::nullopt;
}

}  // namespace firefly::language
