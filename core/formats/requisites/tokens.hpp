#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "formats/cells/cell_values.hpp"

namespace firefly {

struct RequisiteToken {
  /// The operators come first, from the loosest to the tightest. One with two spaces on each side
  /// is wide: registrars write "A  and  B or C" for "A and (B or C)".
  enum Kind { Semicolon, Comma, WideOr, WideAnd, Or, And, Equals, Open, Close, Text, Quoted };
  Kind kind = Text;
  std::string text;
  // What the words around it say. Those of a bracket are on its `Close`, but for the amount.
  bool concurrent = false;
  bool recommended = false;
  Amount amount;

  [[nodiscard]] bool isOperator() const { return kind <= Equals; }
};

/// Course names that would otherwise be taken apart, such as "Algebra and Geometry".
class Phrases {
 public:
  void add(std::string_view phrase);
  /// The length of the longest phrase that `text` starts with, or 0.
  [[nodiscard]] std::size_t lengthAt(std::string_view text) const;

 private:
  std::unordered_map<std::string, bool> isWhole_;  ///< Of each folded phrase and its openings.
};

/// Text in double quotes is one token, whatever it holds.
[[nodiscard]] std::vector<RequisiteToken> tokenizeRequisites(std::string_view cell,
                                                             const Phrases& phrases);

/// `id` as a list of requisites must write it: in quotes unless it is one plain word.
[[nodiscard]] std::string quoteIfNeeded(const std::string& id);

}  // namespace firefly
