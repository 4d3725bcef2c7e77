#include <algorithm>

#include "formats/blocks/shapes.hpp"
#include "formats/cells/cell_values.hpp"
#include "formats/cells/course_code.hpp"
#include "formats/cells/term_text.hpp"
#include "formats/table/headings.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"

namespace firefly {
namespace {

using language::Meaning;

constexpr std::size_t kLongestTitle = 160;
constexpr std::size_t kLongestLabel = 48;

enum Part { kCode, kName, kCredits, kBefore, kWith, kOffered, kParts };

struct Label {
  std::size_t start = 0;
  std::size_t end = 0;  ///< Past its colon.
  int part = kParts;
};

int partLabelled(std::string_view label) {
  const std::string words = foldWords(label);
  if (language::hasAny(words, {Meaning::Recommended, Meaning::NotOpen})) return kParts;
  const HeadingGuess guess = guessFromHeading(label);
  if (guess.role == Role::Prerequisites && guess.strength == HeadingGuess::Sure) {
    return language::has(words, Meaning::Concurrent) ? kWith : kBefore;
  }
  if (guess.role == Role::Corequisites) return kWith;
  if (guess.role == Role::AllowedTerms) return kOffered;
  return guess.role == Role::Credits && guess.strength == HeadingGuess::Sure ? kCredits : kParts;
}

/// Each "Some words:" that opens the paragraph or a sentence in it.
std::vector<Label> labelsIn(std::string_view text) {
  std::vector<Label> labels;
  for (std::size_t colon = text.find(':'); colon != std::string_view::npos;
       colon = text.find(':', colon + 1)) {
    const std::size_t from = colon - std::min(colon, kLongestLabel);
    const std::size_t stop = text.substr(from, colon - from).find_last_of(".;:\n");
    if (stop == std::string_view::npos && from > 0) continue;
    const std::size_t start = from + stop + 1;
    const std::string_view label = trim(text.substr(start, colon - start));
    // "One of the following:" goes on with a requisite.
    if (hasDigit(label) || parseAmount(label).count) continue;
    labels.push_back({start, colon + 1, partLabelled(label)});
  }
  return labels;
}

/// Returns the part whose text the next paragraph holds, where this one ends in its label.
int addParagraph(const PlacedCell& paragraph, int awaited, PlacedRow& course) {
  const std::string_view text = paragraph.text;
  std::vector<Label> labels = labelsIn(text);
  if (labels.empty() && awaited == kParts && text.size() <= kLongestLabel) {
    if (!hasDigit(text)) return partLabelled(text);
    if (parseCredits(text)) awaited = kCredits;
  }
  if (labels.empty()) labels.push_back({0, 0, awaited});
  for (std::size_t l = 0; l < labels.size(); ++l) {
    const std::size_t end = l + 1 < labels.size() ? labels[l + 1].start : text.size();
    std::string_view value = trim(text.substr(labels[l].end, end - labels[l].end));
    const int part = labels[l].part;
    if (value.empty() && end == text.size()) return part;
    if (part == kParts) continue;
    if (part == kCredits || part == kOffered) value = value.substr(0, value.find(". "));
    while (value.ends_with('.')) value.remove_suffix(1);
    // Pages repeat a paragraph for small screens.
    if (course[part].text.empty()) course[part] = {std::string(value), paragraph.place};
  }
  return kParts;
}

/// The course whose title opens a paragraph, which may go on with its description.
std::optional<CourseText> titleIn(std::string_view text) {
  if (codeSize(text) == 0) return std::nullopt;
  for (std::size_t end = text.find_first_of(").\n"); end <= kLongestTitle;
       end = text.find_first_of(").\n", end + 1)) {
    const bool ends = end + 1 == text.size() || isSpace(text[end + 1]) || text[end] == '\n';
    CourseText title = splitCourseText(trim(text.substr(0, end + 1)));
    if (ends && !title.credits.empty()) return title;
  }
  CourseText title = splitCourseText(text.substr(0, text.find('\n')));
  const bool sentence =
      title.name.empty() || (title.name.front() >= 'a' && title.name.front() <= 'z');
  return sentence || title.name.size() > kLongestTitle ? std::nullopt : std::optional(title);
}

/// Lines that were wrapped in the middle of a sentence are one paragraph.
PlacedRow paragraphsOf(const GridView& view) {
  PlacedRow paragraphs;
  const int width = view.width();
  for (int row = 0; row < view.height(); ++row) {
    PlacedCell line;
    for (const PlacedCell& cell : view.cells(row, 0, width)) {
      if (line.text.empty()) line.place = cell.place;
      if (!cell.text.empty())
        line.text += (line.text.empty() ? "" : " ") + withPlainMarks(cell.text);
    }
    if (line.text.empty()) continue;
    const std::string_view last =
        paragraphs.empty() ? std::string_view(".") : paragraphs.back().text;
    const std::string word = foldWords(last.substr(last.rfind(' ') + 1));
    const bool open =
        last.ends_with(',') || is(word, Meaning::And) || is(word, Meaning::Or) ||
        (!view.grid.prose && !last.ends_with('.') && line.text[0] >= 'a' && line.text[0] <= 'z');
    if (open && word.size() != 1) {
      paragraphs.back().text += " " + line.text;
    } else {
      paragraphs.push_back(std::move(line));
    }
  }
  return paragraphs;
}

}  // namespace

std::optional<Block> readDescriptions(const GridView& view) {
  const auto single = [](const Cells& cells) { return filledCells(cells) < 2; };
  if (std::count_if(view.grid.rows.begin(), view.grid.rows.end(), single) * 4 < view.height() * 3) {
    return std::nullopt;
  }
  Block block{Block::Shape::Descriptions, view.index, {"Course descriptions"}};
  block.add({{"Code"}, {"Name"}, {"Credits"}, {"Prerequisites"}, {"Corequisites"}, {"Offered"}}, 0);
  PlacedRow course(kParts);
  int awaited = kParts;
  bool described = false;
  const auto finish = [&] {
    described = described || !course[kCredits].text.empty() || !course[kBefore].text.empty();
    if (!course[kCode].text.empty()) block.add(course, view.line(course[kCode].place.row));
    course = PlacedRow(kParts);
  };
  for (const PlacedCell& paragraph : paragraphsOf(view)) {
    const std::optional<CourseText> title =
        awaited == kParts ? titleIn(paragraph.text) : std::nullopt;
    if (title && title->code != course[kCode].text) {
      finish();
      course[kCode] = {title->code, paragraph.place};
      course[kName] = {title->name};
      course[kCredits] = {title->credits};
    }
    if (const std::string term = title ? "" : termTitle(paragraph.text);
        !term.empty() && awaited == kParts) {
      finish();
      block.add({{term, paragraph.place}}, view.line(paragraph.place.row));
    } else if (!course[kCode].text.empty()) {
      awaited = addParagraph(paragraph, awaited, course);
    }
  }
  finish();
  return described ? std::optional(std::move(block)) : std::nullopt;
}

}  // namespace firefly
