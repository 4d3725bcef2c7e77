#pragma once

#include <optional>
#include <string>
#include <string_view>

/// What the name of a course says about it, in any language. Names are given as they are written.
namespace firefly::language {

/// A thesis, a capstone or a final project.
[[nodiscard]] bool isFinalCourse(std::string_view name);
/// An internship, a placement or a large project, which is final only where the plan has it late.
[[nodiscard]] bool isPlacement(std::string_view name);
/// A first-year seminar or an orientation.
[[nodiscard]] bool isFirstYearCourse(std::string_view name);
/// "Free elective", "Optativa II", "Gen Ed".
[[nodiscard]] bool isPlaceholder(std::string_view name);

/// "Free elective" or "Gen Ed 2" leaves the field open, unlike "Music elective".
[[nodiscard]] bool isOpenChoice(std::string_view name);
/// Mathematics, writing and the like, on which later courses build.
[[nodiscard]] bool namesDiscipline(std::string_view name);
[[nodiscard]] bool isForeignLanguage(std::string_view name);
[[nodiscard]] bool isSeminar(std::string_view name);
/// The folded words, without numbers and marks for any number: "muen" of "MUEN 1XX".
[[nodiscard]] std::string withoutNumbers(std::string_view name);

/// "Social Science" or "HIST 3**" stands for any course of an area, unlike "Intro to Engineering".
[[nodiscard]] bool namesArea(std::string_view name);

/// The folded name of a lab's lecture: "physics i" for "Physics I Lab" or "Lab of Physics I".
/// Nothing if this is no lab.
[[nodiscard]] std::optional<std::string> lectureOfLab(std::string_view name);

struct Numbered {
  std::string stem;  ///< Folded.
  int number = 0;
  bool letter = false;  ///< A is 1, B is 2.
};

/// "Calculus II", "Calculus 2" or "Design B". Nothing if the name does not end so.
[[nodiscard]] std::optional<Numbered> splitNumeral(std::string_view name);

/// How late the words of a name put a course, from 0 for the first term to 1 for the last.
[[nodiscard]] std::optional<double> seniorityOfName(std::string_view name);

}  // namespace firefly::language
