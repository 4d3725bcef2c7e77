#include "rules/electives.hpp"

#include <algorithm>
#include <set>

#include "model/contains.hpp"
#include "model/message.hpp"
#include "model/renumber.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

constexpr int kMostStates = 200'000;

/// A course that several groups list counts toward only one of them, so this searches for an
/// allocation that fills the groups. Amounts are in thousandths.
class GroupAllocation {
 public:
  struct SharedCourse {
    Milli credits;
    std::vector<int> groups;
  };

  GroupAllocation(const std::vector<ElectiveGroup>& groups, std::vector<SharedCourse> courses)
      : groups_(groups), courses_(std::move(courses)) {}

  /// Whether `group` can be filled together with the other groups that have an amount in `missing`.
  bool canFill(const std::vector<Milli>& missing, int group) {
    // Only the groups that compete with it, directly or through others, matter.
    rivals_ = {group};
    atStake_.clear();
    std::vector<bool> seen(courses_.size());
    for (std::size_t next = 0; next < rivals_.size(); ++next) {
      for (int course = 0; course < courses_.size(); ++course) {
        if (seen[course] || weight(course, rivals_[next]) == 0) continue;
        seen[course] = true;
        atStake_.push_back(course);
        for (const int other : courses_[course].groups) {
          if (missing[other] > 0 && !contains(rivals_, other)) rivals_.push_back(other);
        }
      }
    }
    std::vector<Milli> state;
    state.reserve(rivals_.size() + 1);
    for (const int rival : rivals_) state.push_back(missing[rival]);
    state.push_back(0);
    tried_.clear();
    return share(state);
  }

 private:
  [[nodiscard]] Milli weight(int course, int group) const {
    if (!contains(courses_[course].groups, group)) return 0;
    return groups_[group].credits ? courses_[course].credits : kOne;
  }

  /// The fewest courses that the groups still need, or more than are left if one cannot be filled.
  [[nodiscard]] Milli fewestNeeded(const std::vector<Milli>& state) const {
    Milli count = 0;
    for (int rival = 0; rival < rivals_.size(); ++rival) {
      if (state[rival] == 0) continue;
      Milli supply = 0;
      Milli largest = 0;
      for (auto at = static_cast<std::size_t>(state.back()); at < atStake_.size(); ++at) {
        supply += weight(atStake_[at], rivals_[rival]);
        largest = std::max(largest, weight(atStake_[at], rivals_[rival]));
      }
      if (supply < state[rival]) return static_cast<Milli>(atStake_.size()) + 1;
      count += (state[rival] + largest - 1) / largest;
    }
    return count;
  }

  /// `state` holds what each rival is missing, and last the number of courses shared out.
  bool share(const std::vector<Milli>& state) {
    const Milli needed = fewestNeeded(state);
    if (needed == 0) return true;
    if (state.back() + needed > atStake_.size() || !tried_.insert(state).second) return false;
    if (tried_.size() > kMostStates) {
      throw InputError("too-large",
                       "The groups of electives share courses in too many ways to count them. "
                       "List fewer of the courses in more than one group.");
    }
    const int course = atStake_[state.back()];
    std::vector<Milli> next = state;
    ++next.back();
    bool wanted = false;
    for (int rival = 0; rival < rivals_.size(); ++rival) {
      next[rival] = std::max<Milli>(state[rival] - weight(course, rivals_[rival]), 0);
      if (next[rival] == state[rival]) continue;
      wanted = true;
      if (share(next)) return true;
      next[rival] = state[rival];
    }
    return !wanted && share(next);
  }

  const std::vector<ElectiveGroup>& groups_;
  std::vector<SharedCourse> courses_;
  std::vector<int> rivals_;
  std::vector<int> atStake_;
  std::set<std::vector<Milli>> tried_;
};

}  // namespace

std::vector<int> unmetGroups(const Curriculum& curriculum, const std::vector<bool>& taken) {
  const std::vector<ElectiveGroup>& groups = curriculum.electives;
  std::vector<std::vector<int>> groupsOf(taken.size());
  std::vector<Milli> demands;
  for (int group = 0; group < groups.size(); ++group) {
    demands.push_back(groups[group].demand());
    for (const int course : groups[group].courses) {
      const bool counts = taken[course] || curriculum.courses[course].completed;
      if (counts && demands.back() > 0) groupsOf[course].push_back(group);
    }
  }
  std::vector<GroupAllocation::SharedCourse> shared;
  for (int course = 0; course < taken.size(); ++course) {
    const Milli credits = curriculum.courses[course].credits;
    const std::vector<int>& listing = groupsOf[course];
    if (listing.size() == 1) demands[listing[0]] -= groups[listing[0]].credits ? credits : kOne;
    if (listing.size() > 1) shared.push_back({credits, listing});
  }
  GroupAllocation sharing(groups, std::move(shared));
  std::vector<Milli> missing(groups.size());
  std::vector<int> unmet;
  for (int group = 0; group < groups.size(); ++group) {
    if (demands[group] <= 0) continue;
    missing[group] = demands[group];
    if (sharing.canFill(missing, group)) continue;
    missing[group] = 0;
    unmet.push_back(group);
  }
  return unmet;
}

std::optional<Curriculum> takeOnly(const Curriculum& curriculum, std::vector<bool> taken) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<int> kept;
  Plan plan(taken.size(), kNoTerm);
  for (int course = 0; course < taken.size(); ++course) {
    taken[course] = taken[course] || !optional[course] || curriculum.courses[course].completed;
    if (!taken[course]) continue;
    kept.push_back(course);
    plan[course] = 1;
  }
  const Goal goal;
  const PlanView view({curriculum, goal}, plan);
  for (int course = 0; course < taken.size(); ++course) {
    for (const Rule& rule : rulesOf(curriculum, goal, course)) {
      if (rule.kind->timeless && !rule.kind->check(rule, view).empty()) return std::nullopt;
      int available = 0;
      for (const Option& option : rule.others) available += taken[option.course] ? 1 : 0;
      if (taken[course] && available < rule.needed) return std::nullopt;
    }
  }
  Curriculum plain = withoutWaived(curriculum);
  plain.electives.clear();
  return keepCourses(std::move(plain), kept, LeftOut::NotTaken);
}

std::vector<int> unneededElectives(const Curriculum& curriculum, const Plan& plan,
                                   const Goal& goal) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<int> unneeded;
  Plan fewer = plan;
  for (int course = 0; course < plan.size(); ++course) {
    if (!optional[course] || plan[course] == kNoTerm || curriculum.courses[course].completed)
      continue;
    fewer[course] = kNoTerm;
    if (checkPlan(curriculum, fewer, goal).empty()) unneeded.push_back(course);
    fewer[course] = plan[course];
  }
  return unneeded;
}

}  // namespace firefly
