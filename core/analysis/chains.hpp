#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/requisite_graph.hpp"
#include "model/curriculum.hpp"

namespace firefly {

/// The earliest or latest term that requisites and closed terms leave each course. Unlike the
/// search's windows, this remembers the chain of courses behind each bound, so it can explain it.
class Chains {
 public:
  enum class From { Start, End };

  /// `curriculum` must outlive this.
  Chains(const Curriculum& curriculum, From end, const Goal& goal = {});

  /// The earliest or the latest term. For a stuck course, the one that its chain asks for.
  [[nodiscard]] int term(int course) const { return mirrored(places_[course].depth); }
  /// Why the course cannot be nearer to that end, as a sentence.
  [[nodiscard]] std::string reason(int index) const;
  /// A required course that has no possible term, although the courses before it in its chain do.
  [[nodiscard]] std::optional<int> stuckCourse() const;
  /// The number of terms that the longest chain takes.
  [[nodiscard]] int termsNeeded() const;

 private:
  /// Depths count terms from the chosen end, from 1.
  struct Place {
    int ready = 1;  ///< What the requisites allow.
    int depth = 0;  ///< The first from `ready` on that is open to the course; `ready` if stuck.
    bool stuck = false;
    std::optional<Arc> cause;
  };

  [[nodiscard]] int mirrored(int depth) const;
  [[nodiscard]] std::optional<Arc> decidingOption(const Rule& rule) const;
  [[nodiscard]] bool isOpen(int course, int term) const;
  [[nodiscard]] Place placeOf(int index, const std::vector<Arc>& incoming) const;
  [[nodiscard]] std::vector<Arc> chainTo(int course) const;
  [[nodiscard]] std::string spell(const std::vector<Arc>& outward) const;
  [[nodiscard]] std::optional<int> pinOf(int course) const;
  [[nodiscard]] std::string restriction(int index) const;

  const Curriculum& curriculum_;
  Goal goal_;
  From end_;
  std::vector<bool> optional_;
  std::vector<std::vector<Rule>> rules_;  ///< By course.
  std::vector<Place> places_;
};

}  // namespace firefly
