#pragma once

// A course in the words of a catalogue.

#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// At least one of the two is not empty.
struct CodeAndTitle {
  std::string code;
  std::string title;

  [[nodiscard]] const std::string& label() const { return code.empty() ? title : code; }
};

/// By course. An id that only counts rows is no code, and a title does not repeat its code.
[[nodiscard]] std::vector<CodeAndTitle> codesAndTitles(const Curriculum& curriculum);

/// What must come before the course or with it, a line for each kind: "A and (B or C)".
[[nodiscard]] std::vector<std::string> requisiteLines(const Course& course,
                                                      const std::vector<CodeAndTitle>& names);

/// "Fall, Spring", or "Terms 3, 4" where seasons do not say it. Empty if nothing restricts it.
[[nodiscard]] std::string offeredText(const Curriculum& curriculum, const Course& course);

}  // namespace firefly
