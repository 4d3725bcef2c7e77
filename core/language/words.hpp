#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "language/meaning.hpp"

/// Looks words up in every language at once. All texts must be folded (language/fold.hpp).
namespace firefly::language {

struct Match {
  std::size_t start = 0;
  std::size_t size = 0;  ///< 0 where nothing matches.
  int value = 0;         ///< Of a ranked meaning.

  explicit operator bool() const { return size > 0; }
};

/// The longest word or phrase with this meaning that opens the text.
[[nodiscard]] Match opening(std::string_view text, Meaning meaning);
/// The first one anywhere in the text.
[[nodiscard]] Match find(std::string_view text, Meaning meaning);

/// Whether the whole text is one word or phrase with this meaning.
[[nodiscard]] bool is(std::string_view text, Meaning meaning);
[[nodiscard]] bool has(std::string_view text, Meaning meaning);
[[nodiscard]] bool hasAny(std::string_view text, std::initializer_list<Meaning> meanings);
/// The words that have none of these meanings.
[[nodiscard]] std::string without(std::string_view text, std::initializer_list<Meaning> meanings);

/// The size of the first word, which is one character in a script that has no spaces.
[[nodiscard]] std::size_t wordSize(std::string_view text);

}  // namespace firefly::language
