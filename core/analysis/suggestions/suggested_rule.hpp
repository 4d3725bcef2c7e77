#pragma once

#include <string>
#include <vector>

#include "model/curriculum.hpp"

namespace firefly {

/// A rule that a file leaves out because everyone knows it.
struct SuggestedRule {
  enum class Kind {
    FinalCourse,
    FirstYear,
    Sequence,
    Lab,
    Seminar,
    ShortGap,
    EveryTerm,
    FirstYearToday,
    NearToday,
    NotMuchEarlier,
    LightTerm,
    InLightTerm,
    SharedSeason,
  };

  Kind kind;
  int course;  ///< -1 for a light term.
  /// The previous part, the lecture or the placement. For a repeated course, its first occurrence.
  int other = -1;
  /// The earliest term of a final course or a placeholder, the latest of a first-year course, or
  /// the light term.
  int term = 0;
  Milli credits = 0;     ///< The most that a light term holds.
  bool dropped = false;  ///< By the user.
  std::string yieldsTo;  ///< What rules it out, if anything does, as in "the pin on CS101".

  [[nodiscard]] bool applies() const { return !dropped && yieldsTo.empty(); }
  /// It names courses by their ids, so it outlasts edits to the curriculum. Rules that say the same
  /// of many courses have one id, and are kept or dropped together.
  [[nodiscard]] std::string id(const Curriculum& curriculum) const;
  [[nodiscard]] const char* kindName() const;
  /// The name, as in violations, of the ordinary rule that it becomes.
  [[nodiscard]] const char* ruleName() const;
  /// Its course, and then the other that the ordinary rule names.
  [[nodiscard]] std::vector<int> courses() const;
  /// The terms that it leaves open to its course. It is empty for a rule between two courses.
  [[nodiscard]] std::vector<int> openTerms(const Curriculum& curriculum) const;
  [[nodiscard]] std::string text(const Curriculum& curriculum) const;
  /// The text for all the rules that share its id.
  [[nodiscard]] std::string jointText(const Curriculum& curriculum) const;
  [[nodiscard]] bool isWaived(const Curriculum& curriculum) const;
  /// Adds it as an ordinary rule. It returns false and changes nothing if the rule would leave the
  /// course no term, or if a waiver would lift it.
  bool addTo(Curriculum& curriculum) const;
};

/// No course goes further from its current term.
inline constexpr int kFurthestFromToday = 2;

/// The full terms that lie between two courses today. Both must have a current term.
[[nodiscard]] int idleTermsToday(const Curriculum& curriculum, int earlier, int later);

}  // namespace firefly
