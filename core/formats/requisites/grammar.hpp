#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "formats/resolve/course_finder.hpp"

// The grammar of a cell of requisites. Its words are those of every language at once.
//
//   cell      = sequence
//   sequence  = { label } item { [ joint ] { label } item }
//   item      = { prefix } primary { suffix | "(" sequence ")" }
//   primary   = course | condition | aside | "(" sequence ")" | choice sequence
//   choice    = "either" | "one of" | "two of" | "6 credits from" | "both"
//   label     = "Prerequisites:" | "Corequisite:" | "Required:" | "Recommended:"
//   prefix    = "concurrent enrollment in" | "must be taken with" | "not open to"
//   suffix    = "may be concurrent" | "(recommended)" | "or concurrently" | "*"
//   condition = "60 credits" | "45% of the degree" | "junior standing" | "any WR course"
//   aside     = "consent of the instructor" | "a placement exam"
//
// Joints bind from the loosest to the tightest in the order . ; , (none) or and /. The commas or
// semicolons of "A, B, or C" take the word that follows the last. An aside takes its "or" with it.
// A label holds until the next label or the end of its sentence or bracket. A prefix holds until a
// comma, or a semicolon if it opens its clause. A suffix speaks of one item, unless it is plural.
// A bracket after an item belongs to it, as an alternative if it opens with "or".
// The list of a choice ends after the item that "and" or "or" leads, or at another choice.

namespace firefly {

/// What a cell of requisites says. All of no parts asks for nothing.
struct Requisite {
  enum class Kind : std::uint8_t { All, Any, Course, Credits, Percent, Standing };
  /// What is said of a course. `Plain` leaves its timing to the column.
  enum class Mode : std::uint8_t { Plain, Before, Concurrent, SameTerm, Recommended, Excluded };
  /// What the user should hear about the `words` that it was read from.
  enum class Doubt : std::uint8_t { None, Unread, MoreWords, Shortened, Numbers, Aside, Elsewhere };

  Kind kind = Kind::All;
  std::string course;  ///< As it is written.
  Mode mode = Mode::Plain;
  int number = 1;     ///< The parts that `Any` needs, or the year of `Standing`.
  Milli credits = 0;  ///< The threshold, or what `Any` needs in place of a number of parts.
  std::vector<Requisite> parts;
  Doubt doubt = Doubt::None;
  std::string words;

  static Requisite of(std::string course) { return {Kind::Course, std::move(course)}; }
  [[nodiscard]] bool empty() const { return kind <= Kind::Any && parts.empty(); }
};

/// Reads the cells of one file. `finder` and `report` must outlive it.
class RequisiteParser {
 public:
  RequisiteParser(CourseFinder& finder, Report& report) : finder_(finder), report_(report) {}

  /// Decides for a whole file what "A/B" means, from its cells and their lines, or asks.
  void settleSlash(const std::vector<std::pair<std::string_view, int>>& cells);
  /// What a cell of the course `owner` requires. Only its courses have a mode, which is a timing.
  [[nodiscard]] Requisite parse(const std::string& cell, int owner, int line);

 private:
  CourseFinder& finder_;
  Report& report_;
  bool slashMeansAll_ = false;
  std::size_t wordsRead_ = 0;
};

}  // namespace firefly
