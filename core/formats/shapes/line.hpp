#pragma once

// Cuts cells into lines, and finds what each line says by itself.

#include <optional>
#include <string>
#include <vector>

#include "formats/cells/labels.hpp"
#include "formats/shapes/proposal.hpp"

namespace firefly {

struct Line {
  const Cell* cell = nullptr;  ///< Null where a row of headings or the end of a card parts courses.
  const Row* row = nullptr;
  bool opensCell = true;
  std::optional<TermTitle> title;
  CourseText course;  ///< Of the text before any label.
  bool words = false;
  std::vector<LabelledText> labelled;
  HeadingGuess label;  ///< What the line, or its part before a colon, would mean as a heading.
  std::string value;   ///< What follows that colon.

  [[nodiscard]] const CellType& type() const { return cell->type(); }
  [[nodiscard]] bool isCredits() const { return cell != nullptr && type().credits.has_value(); }
};

using Lines = std::vector<Line>;

[[nodiscard]] Lines linesIn(const Source& source, const std::vector<Row>& rows);

/// In a language that has no table, the label that often comes before courses is that of
/// requisites.
void guessRequisites(Lines& lines, Proposal& blank);

}  // namespace firefly
