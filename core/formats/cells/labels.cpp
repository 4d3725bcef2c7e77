#include "formats/cells/labels.hpp"

#include <algorithm>

#include "formats/cells/cell_values.hpp"
#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestSentence = 300;
constexpr std::size_t kLongestLabel = 72;

struct Label {
  std::size_t start = 0;
  std::size_t end = 0;  ///< Where the text that it is about starts.
  Role role = Role::Ignore;
};

/// "Pre:" alone says little, but enough before a code.
Role roleOfLabel(std::string_view label, std::string_view value) {
  const bool brief =
      foldWords(label).size() < 4 && guessFromHeading(label).role == Role::Prerequisites;
  return brief && codeSize(trim(value)) > 0 ? Role::Prerequisites : roleLabelled(label);
}

/// The label that ends in the colon at `colon`, if it opens the paragraph or a sentence.
std::optional<Label> labelBefore(std::string_view text, std::size_t colon) {
  const std::size_t from = colon - std::min(colon, kLongestLabel);
  std::string_view before = text.substr(from, colon - from);
  if (before.ends_with('.')) before.remove_suffix(1);
  std::size_t stop = before.find_last_of(".;:\n");
  // "(5 credits) Prerequisite:"
  const std::size_t closed =
      before.find(") ", std::min(before.find_last_of("0123456789"), before.size()));
  if (closed != std::string_view::npos && closed + 1 > stop + 1 &&
      roleLabelled(before.substr(closed + 1)) != Role::Ignore)
    stop = closed;
  if (stop == std::string_view::npos && from > 0) return std::nullopt;
  const std::string_view label = trim(before.substr(stop + 1));
  // "One of the following:" goes on with a requisite.
  if (hasDigit(label) || parseAmount(label).count) return std::nullopt;
  const Role role = roleOfLabel(label, text.substr(colon + 1));
  // A title that is cited after a label may have a colon of its own.
  const bool cited = stop != std::string_view::npos &&
                     (before[stop] == ':' || before[stop] == ';') &&
                     guessFromHeading(label).strength == HeadingGuess::None &&
                     !language::hasAny(foldWords(label), {Meaning::Recommended, Meaning::NotOpen,
                                                          Meaning::Restriction, Meaning::Remark});
  if (cited && role == Role::Ignore) return std::nullopt;
  return Label{from + stop + 1, colon + 1, role};
}

bool namesCode(std::string_view sentence) {
  const std::vector<std::string_view> words = split(sentence, " ");
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    return codeSize(sentence.substr(word.data() - sentence.data())) > 0;
  });
}

/// The label of the sentence that starts at `start`, where no colon follows it.
std::optional<Label> labelOfSentence(std::string_view text, std::size_t start) {
  const std::string_view rest = text.substr(start, kLongestSentence);
  const std::string_view word = rest.substr(0, rest.find(' '));
  if (!word.ends_with(':') && codeSize(trim(rest.substr(word.size()))) > 0) {
    const Role role = roleLabelled(word);
    if (namesCourses(role)) return Label{start, start + word.size(), role};
  }
  const std::string_view sentence = rest.substr(0, std::min(rest.find(". "), rest.find('\n')));
  if (sentence.find(':') != std::string_view::npos) return std::nullopt;
  const std::string words = foldWords(sentence);
  const bool negated =
      language::hasAny(words, {Meaning::Not, Meaning::NotOpen, Meaning::Recommended});
  if (!negated && language::has(words, Meaning::Must) && language::has(words, Meaning::Done) &&
      namesCode(sentence))
    return Label{start, start, Role::Prerequisites};
  if (!language::has(words, Meaning::Offered) || hasDigit(words)) return std::nullopt;
  const TermText term = parseTermText(sentence);
  return Label{start, start,
               term.otherWords || term.seasons.empty() ? Role::Ignore : Role::AllowedTerms};
}

/// Up to the bracket that closes one which was opened before the text.
std::string_view withinBrackets(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    depth += static_cast<int>(text[at] == '(') - static_cast<int>(text[at] == ')');
    if (depth < 0) return text.substr(0, at);
  }
  return text;
}

/// Requisites up to the sentence from which a paragraph only describes its course.
std::string_view withoutDescription(std::string_view requisites) {
  constexpr std::size_t kFewestWords = 4;
  const std::size_t stop = requisites.find(". ");
  if (stop == std::string_view::npos) return requisites;
  const std::string_view first = requisites.substr(0, stop);
  const std::string_view rest = requisites.substr(stop + 2);
  const bool rules =
      hasDigit(rest) ||
      language::hasAny(foldWords(rest),
                       {Meaning::Prerequisite, Meaning::Concurrent, Meaning::StudyYear,
                        Meaning::Standing, Meaning::Must, Meaning::Required, Meaning::Year});
  const bool ended = !first.empty() && (isDigit(first.back()) || meansNothing(first));
  return ended && !rules && split(rest, " ").size() >= kFewestWords ? first : requisites;
}

/// The text, of the same size, with a new line for a label of requisites that follows a dash, a
/// comma or a bracket.
std::string withLabelsOnLines(std::string text) {
  for (std::size_t colon = 0; (colon = text.find(':', colon + 1)) != std::string::npos;) {
    const std::size_t from = colon - std::min(colon, kLongestLabel);
    const std::string before = text.substr(from, colon - from);
    for (const std::string_view mark : {" (", " - ", " – ", " | ", ", "}) {
      const std::size_t at = before.rfind(mark);
      if (at == std::string::npos || from + at == 0) continue;
      const std::string label = before.substr(at + mark.size());
      const Role role = hasDigit(label) ? Role::Ignore
                                        : roleOfLabel(label, text.substr(colon + 1, kLongestLabel));
      if (!namesCourses(role)) continue;
      // The bracket stays, since it says where the requisites end.
      const std::size_t size = mark == " (" ? 1 : mark.size();
      text.replace(from + at, size, size, ' ')[from + at] = '\n';
      break;
    }
  }
  return text;
}

std::string_view valueOf(std::string_view text, const std::vector<Label>& labels,
                         std::size_t index) {
  const auto [start, valueStart, role] = labels[index];
  const std::size_t end = index + 1 < labels.size() ? labels[index + 1].start : text.size();
  std::string_view value = trim(text.substr(valueStart, end - valueStart));
  const std::string_view label = text.substr(start, valueStart - start);
  if (label.rfind('(') + 1 > label.rfind(')') + 1) value = withinBrackets(value);
  value = namesCourses(role) ? withoutDescription(value) : value.substr(0, value.find(". "));
  while (value.ends_with('.')) value.remove_suffix(1);
  return value;
}

std::vector<Label> labelsIn(std::string_view text) {
  std::vector<Label> labels;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view before = text.substr(0, at);
    const bool opens = at == 0 || before.ends_with(". ") || before.ends_with('\n') ||
                       before.ends_with("— ") || before.ends_with(") - ");
    const std::optional<Label> label = text[at] == ':' ? labelBefore(text, at)
                                       : opens         ? labelOfSentence(text, at)
                                                       : std::nullopt;
    if (label && (labels.empty() || labels.back().end <= label->start)) labels.push_back(*label);
  }
  return labels;
}

}  // namespace

Role roleLabelled(std::string_view label) {
  const std::string words = foldWords(label);
  if (language::hasAny(words, {Meaning::Recommended, Meaning::NotOpen})) return Role::Ignore;
  const HeadingGuess guess = guessFromHeading(label);
  if (guess.role == Role::Prerequisites && guess.strength == HeadingGuess::Sure) {
    return language::has(words, Meaning::Concurrent) ? Role::Corequisites : Role::Prerequisites;
  }
  if (guess.role == Role::Corequisites) return Role::Corequisites;
  if (guess.role == Role::AllowedTerms) return Role::AllowedTerms;
  return guess.role == Role::Credits && guess.strength == HeadingGuess::Sure ? Role::Credits
                                                                             : Role::Ignore;
}

Paragraph splitAtLabels(std::string_view raw) {
  std::string text(raw);
  for (std::size_t stop = 0; (stop = text.find("。", stop)) != std::string::npos;)
    text.replace(stop, 3, ".  ");
  text = withLabelsOnLines(std::move(text));
  const std::vector<Label> labels = labelsIn(text);
  Paragraph paragraph{std::string(raw)};
  for (std::size_t l = 0; l < labels.size(); ++l) {
    if (labels[l].role == Role::Ignore) continue;
    if (paragraph.labelled.empty()) paragraph.opening = trim(text.substr(0, labels[l].start));
    paragraph.labelled.push_back({labels[l].role, std::string(valueOf(text, labels, l))});
  }
  return paragraph;
}

}  // namespace firefly
