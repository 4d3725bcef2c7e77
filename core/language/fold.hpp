#pragma once

#include <string>
#include <string_view>

namespace firefly {

/// Lower case without accents, one space between words: "Pré-Requisito  1" is "pre requisito 1".
/// It follows Unicode's compatibility forms and case folding, and writes decimal digits in ASCII.
[[nodiscard]] std::string foldWords(std::string_view text);

/// The text with the decimal digits and points of every script in ASCII: "٣٫٥" is "3.5".
[[nodiscard]] std::string withAsciiDigits(std::string_view text);

/// Folded, with "creditHours" and "S1" taken apart into words.
[[nodiscard]] std::string separateWords(std::string_view text);

/// What is left of a course code however it is typed: "CS 0101" and "cs-101" are "cs101".
[[nodiscard]] std::string foldCode(std::string_view text);

/// The edits (insert, delete, replace, swap) between two texts, or `most + 1` if there are more.
[[nodiscard]] int editDistance(std::string_view a, std::string_view b, int most);

}  // namespace firefly
