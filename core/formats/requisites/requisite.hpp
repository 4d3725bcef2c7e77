#pragma once

#include <string>
#include <vector>

#include "model/decimal.hpp"

namespace firefly {

/// What a cell of requisites says. All of no parts asks for nothing.
struct Requisite {
  enum class Kind { All, Any, Course, Credits, Standing };
  Kind kind = Kind::All;
  std::string course;  ///< As it is written.
  bool concurrent = false;
  int number = 1;     ///< The parts that `Any` needs, or the year of `Standing`.
  Milli credits = 0;  ///< The threshold, or what `Any` needs in place of a number of parts.
  std::vector<Requisite> parts;

  static Requisite of(std::string course) { return {Kind::Course, std::move(course)}; }
  [[nodiscard]] bool empty() const { return kind <= Kind::Any && parts.empty(); }
};

}  // namespace firefly
