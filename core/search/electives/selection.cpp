#include "search/electives/selection.hpp"

#include <algorithm>
#include <array>

#include "model/contains.hpp"
#include "rules/electives.hpp"

namespace firefly::electives {
namespace {

int countOf(const Rule& rule, const Selection& selection, Decision decision) {
  int count = 0;
  for (const Option& option : rule.others) count += selection[option.course] == decision ? 1 : 0;
  return count;
}

void decideOpen(Decision& course, Decision decision) {
  if (course == Decision::Open) course = decision;
}

/// Decides what the rule leaves no choice about, and says whether it can still hold.
bool follow(const Rule& rule, Selection& selection) {
  Decision& own = selection[rule.course];
  const int taken = countOf(rule, selection, Decision::Taken);
  const int spare = taken + countOf(rule, selection, Decision::Open) - rule.needed;
  // A timeless rule that names other courses keeps them out of a plan with this one.
  if (spare < 0 || (rule.kind->timeless && taken > 0)) decideOpen(own, Decision::Left);
  if (own != Decision::Taken) return true;
  for (const Option& option : rule.others) {
    if (rule.kind->timeless) decideOpen(selection[option.course], Decision::Left);
    if (spare == 0) decideOpen(selection[option.course], Decision::Taken);
  }
  return spare >= 0;
}

}  // namespace

std::vector<bool> takenIn(const Selection& selection, bool orOpen) {
  std::vector<bool> taken;
  for (const Decision decision : selection) {
    taken.push_back(decision == Decision::Taken || (orOpen && decision == Decision::Open));
  }
  return taken;
}

SelectionRules::SelectionRules(const Curriculum& curriculum, const Goal& goal)
    : curriculum_(curriculum),
      goal_(goal),
      facts_(gatherFacts(curriculum, goal)),
      surplusMayHelp_(surplusMayHelp(curriculum)) {
  for (int course = 0; course < facts_.size(); ++course) {
    if (facts_[course].optional) options_.push_back(course);
  }
}

std::optional<Selection> SelectionRules::start() const {
  Selection selection(facts_.size(), Decision::Taken);
  for (const int option : options_) {
    const std::optional<bool> chosen = facts_[option].chosen;
    if (chosen.value_or(false)) continue;
    selection[option] = chosen || facts_[option].starts.empty() ? Decision::Left : Decision::Open;
  }
  if (!propagate(selection)) return std::nullopt;
  return selection;
}

std::optional<Selection> SelectionRules::decide(Selection selection, int option,
                                                Decision decision) const {
  selection[option] = decision;
  for (const int other : options_) {
    if (decision == Decision::Left && facts_[other].twin == facts_[option].twin) {
      decideOpen(selection[other], decision);
    }
  }
  if (!propagate(selection)) return std::nullopt;
  return selection;
}

bool SelectionRules::propagate(Selection& selection) const {
  for (Selection before; before != selection;) {
    before = selection;
    for (const CourseFacts& course : facts_) {
      for (const Rule& rule : course.rules) {
        if (!follow(rule, selection)) return false;
      }
    }
  }
  return unmetGroups(curriculum_, takenIn(selection, true)).empty();
}

Milli SelectionRules::worth(const ElectiveGroup& group, int option) const {
  return group.count ? kOne : curriculum_.courses[option].credits;
}

Milli SelectionRules::shortfall(const ElectiveGroup& group, const Selection& selection) const {
  Milli lacking = group.count ? *group.count * kOne : group.credits.value_or(0);
  for (const int course : group.courses) {
    if (selection[course] == Decision::Taken) lacking -= worth(group, course);
  }
  return std::max<Milli>(lacking, 0);
}

/// The option, and the open ones that it cannot do without.
std::vector<int> SelectionRules::broughtBy(int option, const Selection& selection) const {
  std::vector<int> brought{option};
  for (std::size_t at = 0; at < brought.size(); ++at) {
    for (const Rule& rule : facts_[brought[at]].rules) {
      if (rule.needed < rule.others.size()) continue;
      for (const Option& other : rule.others) {
        const bool known = contains(brought, other.course);
        if (!known && selection[other.course] == Decision::Open) brought.push_back(other.course);
      }
    }
  }
  return brought;
}

/// The current plan's own options come first, then those that add the least load for what they
/// are worth, then those that fit the most terms.
std::optional<int> SelectionRules::cheapest(const std::vector<int>& options,
                                            const Selection& selection,
                                            const ElectiveGroup* group) const {
  const Milli lacking = group != nullptr ? shortfall(*group, selection) : 0;
  std::optional<int> best;
  std::array<double, 3> bestRank{};
  for (const int option : options) {
    if (selection[option] != Decision::Open) continue;
    double load = 0;
    Milli gain = 0;
    for (const int course : broughtBy(option, selection)) {
      load += static_cast<double>(goal_.loadOf(curriculum_.courses[course]));
      const bool counts = contains(options, course);
      if (group != nullptr && counts) gain += worth(*group, course);
    }
    const std::array<double, 3> rank{
        curriculum_.courses[option].currentTerm ? 0.0 : 1.0,
        (load + 1) / static_cast<double>(std::max<Milli>(std::min(gain, lacking), 1)),
        -static_cast<double>(facts_[option].starts.size())};
    if (best && rank >= bestRank) continue;
    best = option;
    bestRank = rank;
  }
  return best;
}

std::optional<int> SelectionRules::nextNeeded(const Selection& selection) const {
  for (const CourseFacts& course : facts_) {
    for (const Rule& rule : course.rules) {
      if (selection[rule.course] == Decision::Taken &&
          countOf(rule, selection, Decision::Taken) < rule.needed) {
        return cheapest(rule.otherCourses(), selection);
      }
    }
  }
  const std::vector<int> unmet = unmetGroups(curriculum_, takenIn(selection));
  if (unmet.empty()) return std::nullopt;
  const ElectiveGroup& group = curriculum_.electives[unmet.front()];
  const std::optional<int> own = cheapest(group.courses, selection, &group);
  // Another group's option may free a course that both could count.
  return own ? own : cheapest(options_, selection);
}

bool SelectionRules::isWanted(int option, const Selection& selection) const {
  const std::vector<int>& needers = facts_[option].neededBy;
  const bool savesMove = goal_.maxMoves && curriculum_.courses[option].currentTerm;
  return surplusMayHelp_ || savesMove ||
         std::any_of(needers.begin(), needers.end(),
                     [&](int course) { return selection[course] == Decision::Taken; });
}

std::optional<int> SelectionRules::nextHelpful(const Selection& selection) const {
  std::vector<int> wanted = options_;
  std::erase_if(wanted, [&](int option) { return !isWanted(option, selection); });
  return cheapest(wanted, selection);
}

std::optional<Selection> SelectionRules::complete(Selection selection) const {
  while (const std::optional<int> option = nextNeeded(selection)) {
    std::optional<Selection> next = decide(selection, *option, Decision::Taken);
    if (!next) next = decide(selection, *option, Decision::Left);
    if (!next) return std::nullopt;
    selection = std::move(*next);
  }
  for (Decision& decision : selection) decideOpen(decision, Decision::Left);
  for (Selection before; before != selection;) {
    before = selection;
    for (const int option : options_) {
      if (selection[option] == Decision::Left || facts_[option].chosen ||
          isWanted(option, selection)) {
        continue;
      }
      selection[option] = Decision::Left;
      if (!unmetGroups(curriculum_, takenIn(selection)).empty())
        selection[option] = Decision::Taken;
    }
  }
  return selection;
}

}  // namespace firefly::electives
