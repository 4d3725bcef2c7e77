#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/decimal.hpp"

namespace firefly {

/// A later year is one of the calendar.
inline constexpr int kMaxYearOfStudy = 20;
inline constexpr int kMostTermsInYear = 4;
/// A guess at the years of a plan is dropped if it finds more than this.
inline constexpr int kMostYears = 7;

/// In the order of `language::Meaning::Season`, and then the second half of a split summer.
enum class Season { Fall, Winter, Spring, Summer, Odd, Even, LateSummer };

/// What a cell says about terms: "3", "IV", "2nd semester", "Year 2 Fall", "Y2S1", "Fall, Spring".
struct TermText {
  int year = 0;  ///< Of study, or of the calendar. 0 if the text names none.
  std::vector<int> numbers;
  std::vector<Season> seasons;
  bool namesTerm = false;   ///< It has a word such as "semester".
  bool otherWords = false;  ///< It has words that are not about terms.
  bool namesYear = false;
  bool fullYear = false;  ///< "Year-long".
  bool workTerm = false;
  bool academicYear = false;    ///< "2024-25", whose spring is in the same `year` as its fall.
  bool alternateYears = false;  ///< "Even years".
  bool onlyLevel = false;       ///< "Level 2", which may be a term or a year.

  [[nodiscard]] bool empty() const { return year == 0 && numbers.empty() && seasons.empty(); }
  [[nodiscard]] bool onlyYear() const { return year != 0 && numbers.empty() && seasons.empty(); }
  [[nodiscard]] bool sameTerm(const TermText& other) const {
    return year == other.year && numbers == other.numbers && seasons == other.seasons;
  }
  /// What the text counts if it stands for a year: 2 for "Part 2" and for "200 level". Or 0.
  [[nodiscard]] int yearOrNumber() const;
  /// The length of a course that the text gives in years: 1 for "Full year" or "1 year". Or 0.
  [[nodiscard]] int lengthInYears() const;
  /// Tells the terms of a year apart, for a text that is one season or one small number. Or 0.
  [[nodiscard]] int placeInYear() const;
};

[[nodiscard]] TermText parseTermText(std::string_view text);

/// A text that opens a term or a year. A bare number is none.
struct TermTitle {
  std::string text;  ///< The part that names it: "Semester 2" of "Semester 2 (30 credits)".
  TermText term;
  std::optional<Milli> total;
  bool plain = true;  ///< "Semester 3: Foundations" is not, and may be a remark.
};

[[nodiscard]] std::optional<TermTitle> parseTermTitle(std::string_view text);

}  // namespace firefly
