#pragma once

#include <cstddef>
#include <vector>

#include "model/problem.hpp"

namespace firefly::paper {

/// The terms that each unit can still take, given the chains of requisites through the units
/// fixed so far. Fixing a unit to an allowed term of its window leaves no other window empty.
class Windows {
 public:
  explicit Windows(const Problem& problem);

  [[nodiscard]] const Window& of(int unit) const { return windows_[unit]; }
  void fix(int unit, int term);
  /// Takes back the latest `fix` that still stands.
  void undo();

 private:
  struct Change {
    int unit;
    Window before;
  };

  void narrow(int unit, int earliest, int latest);

  const Problem& problem_;
  std::vector<Window> windows_;
  std::vector<Change> changes_;
  std::vector<std::size_t> firstChanges_;  ///< Where each `fix` starts in `changes_`.
};

}  // namespace firefly::paper
