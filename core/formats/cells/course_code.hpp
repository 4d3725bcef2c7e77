#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace firefly {

/// The size of the catalogue code that opens a text ("CS101", "COMP SCI 200", "Math 2A"), or 0.
[[nodiscard]] std::size_t codeSize(std::string_view text);
[[nodiscard]] bool isCode(std::string_view text);

/// Every code that an id stands for: "KT 310/WD 310", "KT/WD 310", "PHYS 2326 & 2126".
[[nodiscard]] std::vector<std::string> codesIn(std::string_view id);

/// The two or more codes of "A or B". Empty for any other id.
[[nodiscard]] std::vector<std::string> alternativesIn(std::string_view id);

/// "CS 102" for "or CS 102". Any other text as it is.
[[nodiscard]] std::string_view withoutOpeningOr(std::string_view text);

/// "Logic" for "Logic*" or "Logic†".
[[nodiscard]] std::string_view withoutFootnoteMarks(std::string_view text);

struct CourseText {
  std::string code;  ///< Empty if the text opens with none.
  std::string name;
  std::string credits;
};

/// Takes "CS 101: Logic (3 credits)" or "Logic (CS101), 3 credits" apart.
[[nodiscard]] CourseText splitCourseText(std::string_view text);

}  // namespace firefly
