#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/requisites/grammar.hpp"

namespace firefly {

/// The folded codes or names that a cell seems to list, for those who do not know the courses.
[[nodiscard]] std::vector<std::string> itemsIn(std::string_view cell);

/// `id` as a list of requisites must write it: in quotes unless it is one plain word.
[[nodiscard]] std::string quoteIfNeeded(const std::string& id);

namespace requisites {

using Mode = Requisite::Mode;
using Doubt = Requisite::Doubt;

/// Takes a text in double quotes, in which two quotes stand for one.
std::string takeQuoted(std::string_view& text);

struct Word {
  std::string_view text;
  std::string folded;
  char mark = 0;      ///< The plain form of a mark, or a quote for a whole text in quotes.
  bool tied = false;  ///< It may be one word with the last, as the three parts of "CS-101" are.

  /// Whether it is a mark that only a course's own name can run across.
  [[nodiscard]] bool separates() const;
};

/// Stops one word past `kMaxValues`.
[[nodiscard]] std::vector<Word> splitWords(std::string_view cell);
/// The texts between the marks and the words that join a list.
[[nodiscard]] std::vector<std::string> splitList(std::string_view cell);

/// How two items are joined, from the loosest to the tightest. A word with two spaces on each side
/// is wide: registrars write "A  and  B or C" for "A and (B or C)".
struct Joint {
  enum Level {
    Stop,
    Semicolon,
    SemicolonOr,
    Comma,
    CommaOr,
    None,
    WideOr,
    WideAnd,
    Or,
    And,
    Slash
  };
  Level level = None;
  char mark = 0;  ///< 0 where it has a word, as ", and" does.

  [[nodiscard]] bool offersChoice() const {
    return level == SemicolonOr || level == CommaOr || level == WideOr || level == Or ||
           level == Slash;
  }
};

/// The items that a label, a prefix or a suffix speaks of. The first three lie ahead of it.
enum class Scope { Sentence, Clause, ToComma, Last, LastInDoubt, LastTwo, AllBefore };

/// A terminal of the grammar. No two joints are neighbours, and the last token is `End`.
struct Token {
  enum Kind { Join, Open, Close, Item, Choice, Qualifier, End };
  Kind kind = End;
  Requisite value;  ///< An item, a choice without its parts, or the mode of a qualifier.
  Joint joint;
  Scope scope = Scope::Last;
};

[[nodiscard]] std::vector<Token> tokenize(const std::vector<Word>& words, CourseFinder& finder,
                                          std::optional<int> owner);

/// What the words before, between or after the courses of a phrase say.
struct Gist {
  bool understood = true;
  bool negated = false;  ///< It says that its courses are not needed, in some way that is unclear.
  std::optional<Mode> mode;
  Scope suffixScope = Scope::LastInDoubt;
  Requisite condition;  ///< Or an aside.
};

[[nodiscard]] Gist gistOf(std::string_view text, bool afterCourse, bool beforeCourse,
                          CourseFinder& finder);

}  // namespace requisites
}  // namespace firefly
