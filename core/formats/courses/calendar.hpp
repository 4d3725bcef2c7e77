#pragma once

#include <vector>

#include "formats/cells/term_text.hpp"

namespace firefly {

/// Places the seasons that a document uses in its year.
class Calendar {
 public:
  /// `plansSummer` says that courses are planned in summers, and not only offered then too.
  void add(Season season, bool plansSummer);
  [[nodiscard]] int termsPerYear() const;
  [[nodiscard]] int summers() const;
  /// From 1, or 0 for a season that has no term.
  [[nodiscard]] int position(Season season, int termsPerYear) const;

 private:
  [[nodiscard]] bool uses(Season season) const {
    return (used_ >> static_cast<int>(season) & 1) != 0;
  }
  /// A year of a winter and a summer semester.
  [[nodiscard]] bool startsInWinter() const;
  [[nodiscard]] std::vector<Season> year(int termsPerYear) const;

  unsigned used_ = 0;
  bool plansSummer_ = false;
};

}  // namespace firefly
