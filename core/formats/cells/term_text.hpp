#pragma once

#include <string>
#include <string_view>
#include <vector>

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
  bool academicYear = false;  ///< "2024-25", whose spring is in the same `year` as its fall.

  [[nodiscard]] bool empty() const { return year == 0 && numbers.empty() && seasons.empty(); }
  [[nodiscard]] bool onlyYear() const { return year != 0 && numbers.empty() && seasons.empty(); }
  /// What the text counts if it stands for a year: 2 for "Part 2" and for "200 level". Or 0.
  [[nodiscard]] int yearOrNumber() const;
  /// The length of a course that the text gives in years: 1 for "Full year" or "1 year". Or 0.
  [[nodiscard]] int lengthInYears() const;
  /// Tells the terms of a year apart, for a text that is one season or one small number. Or 0.
  [[nodiscard]] int placeInYear() const;
};

[[nodiscard]] TermText parseTermText(std::string_view text);

/// The part of a title that names a term or a year: "Semester 2" in "Semester 2 (30 credits)".
/// Empty if the text is no such title, as a bare number is not.
[[nodiscard]] std::string termTitle(std::string_view text);

/// The words that name a term at either end of a longer title: "Semester 3: Foundations".
[[nodiscard]] std::string termWithinTitle(std::string_view text);

}  // namespace firefly
