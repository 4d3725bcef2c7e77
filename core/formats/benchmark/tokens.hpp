#pragma once

#include <string_view>
#include <vector>

#include "formats/resolve/unresolved.hpp"

namespace firefly {

/// A word, a number or one mark. It points into the text that was read.
struct Token {
  std::string_view text;
  int line = 0;

  [[nodiscard]] bool isWord() const;
  [[nodiscard]] Mention mention() const;
};
using Tokens = std::vector<Token>;

/// The tokens of an OPL or MiniZinc data file, without its comments. Stops after `most`.
[[nodiscard]] Tokens tokenize(std::string_view text, std::size_t most);

}  // namespace firefly
