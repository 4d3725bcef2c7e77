#pragma once

#include "model/progress.hpp"

namespace firefly {

/// A method at work on one problem, which outlives it.
class Search {
 public:
  Search() = default;
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  virtual ~Search() = default;

  /// Does the next piece of work, a few milliseconds at most, and adds it to `progress.work`.
  /// The pieces depend on the seed alone, so a run is the same however its caller slices it.
  virtual void advance(Progress& progress) = 0;
  /// As `Run::noteSpent`.
  virtual void noteSpent(double /*share*/) {}
};

}  // namespace firefly
