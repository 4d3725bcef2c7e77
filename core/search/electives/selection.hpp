#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "rules/rule.hpp"

namespace firefly::electives {

/// What holds of a course whichever electives are taken.
struct CourseFacts {
  bool optional = false;       ///< In a group, and not completed.
  std::optional<bool> chosen;  ///< Unless that is waived.
  std::vector<Rule> rules;
  std::vector<int> neededBy;  ///< The courses with a rule that it can help to meet.
  std::vector<int> starts;    ///< Rising. No plan starts it in any other term.
  int twin = 0;               ///< The first option that is interchangeable with this one.
};

enum class Decision : std::uint8_t { Open, Taken, Left };

/// By course. Required and completed courses are taken from the start.
using Decisions = std::vector<Decision>;

/// Which courses can be taken together, leaving aside the terms that they would get.
class SelectionRules {
 public:
  /// Both must outlive this.
  SelectionRules(const Curriculum& curriculum, const Goal& goal);

  /// What is decided before any choice. Empty if nothing can be selected.
  [[nodiscard]] std::optional<Decisions> start() const;
  /// Applies a decision and all that follows from it, or returns nothing on a contradiction.
  /// Leaving an option out also leaves out its open twins, since it could replace any of them.
  [[nodiscard]] std::optional<Decisions> decide(Decisions selection, int option,
                                                Decision decision) const;

  /// The most promising open option for what the taken courses still lack, if they lack anything.
  [[nodiscard]] std::optional<int> nextNeeded(const Decisions& selection) const;
  /// An open option that no rule needs, but that might make a better plan possible.
  [[nodiscard]] std::optional<int> nextHelpful(const Decisions& selection) const;
  /// Decides the remaining options greedily, and drops those that no plan could need.
  [[nodiscard]] std::optional<Decisions> complete(Decisions selection) const;

  /// The most promising of the open `options`, to fill `group` if one is given.
  [[nodiscard]] std::optional<int> cheapest(const std::vector<int>& options,
                                            const Decisions& selection,
                                            const ElectiveGroup* group = nullptr) const;
  /// Makes the decisions that follow from the others, and says whether the rules can still hold.
  [[nodiscard]] bool propagate(Decisions& selection) const;

  /// What an option adds toward a group: one course, or its credits.
  [[nodiscard]] Milli worth(const ElectiveGroup& group, int option) const;
  /// What a group lacks even if all its taken courses count toward it.
  [[nodiscard]] Milli shortfall(const ElectiveGroup& group, const Decisions& selection) const;
  [[nodiscard]] const std::vector<CourseFacts>& facts() const { return facts_; }

 private:
  [[nodiscard]] std::vector<int> broughtBy(int option, const Decisions& selection) const;
  [[nodiscard]] bool isWanted(int option, const Decisions& selection) const;

  const Curriculum& curriculum_;
  const Goal& goal_;
  std::vector<CourseFacts> facts_;
  std::vector<int> options_;
  bool surplusMayHelp_;
};

/// By course, whether it is taken, or else open where `orOpen`.
[[nodiscard]] std::vector<bool> takenIn(const Decisions& selection, bool orOpen = false);

}  // namespace firefly::electives
