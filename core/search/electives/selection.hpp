#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "search/electives/course_facts.hpp"

namespace firefly::electives {

enum class Decision : std::uint8_t { Open, Taken, Left };

/// By course. Required and completed courses are taken from the start.
using Selection = std::vector<Decision>;

/// Which courses can be taken together, leaving aside the terms that they would get.
class SelectionRules {
 public:
  /// Both must outlive this.
  SelectionRules(const Curriculum& curriculum, const Goal& goal);

  /// What is decided before any choice. Empty if nothing can be selected.
  [[nodiscard]] std::optional<Selection> start() const;
  /// With all that follows from the decision. Empty if that is a contradiction. Leaving an option
  /// leaves its open twins too, since a plan with one of those could have this one in its place.
  [[nodiscard]] std::optional<Selection> decide(Selection selection, int option,
                                                Decision decision) const;

  /// The most promising open option for what the taken courses still lack, if they lack anything.
  [[nodiscard]] std::optional<int> nextNeeded(const Selection& selection) const;
  /// An open option that nothing calls for, but that might make a better plan possible.
  [[nodiscard]] std::optional<int> nextHelpful(const Selection& selection) const;
  /// Decides the rest greedily, and takes nothing that is spare in every plan.
  [[nodiscard]] std::optional<Selection> complete(Selection selection) const;

  /// What an option adds toward a group: one course, or its credits.
  [[nodiscard]] Milli worth(const ElectiveGroup& group, int option) const;
  /// What a group lacks even if all its taken courses count toward it.
  [[nodiscard]] Milli shortfall(const ElectiveGroup& group, const Selection& selection) const;
  [[nodiscard]] const std::vector<CourseFacts>& facts() const { return facts_; }

 private:
  [[nodiscard]] bool propagate(Selection& selection) const;
  [[nodiscard]] std::vector<int> broughtBy(int option, const Selection& selection) const;
  [[nodiscard]] std::optional<int> cheapest(const std::vector<int>& options,
                                            const Selection& selection,
                                            const ElectiveGroup* group = nullptr) const;
  [[nodiscard]] bool isWanted(int option, const Selection& selection) const;

  const Curriculum& curriculum_;
  const Goal& goal_;
  std::vector<CourseFacts> facts_;
  std::vector<int> options_;
  bool surplusMayHelp_;
};

/// By course, whether it is taken, or else open where `orOpen`.
[[nodiscard]] std::vector<bool> takenIn(const Selection& selection, bool orOpen = false);

}  // namespace firefly::electives
