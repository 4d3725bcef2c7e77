#include "search/electives/sizes.hpp"

#include <algorithm>
#include <utility>

#include "model/components.hpp"
#include "model/contains.hpp"
#include "model/size_limits.hpp"

namespace firefly::electives {

Sizes::Sizes(const RuleSource& source, const SelectionRules& rules)
    : curriculum_(source.curriculum), rules_(rules), sizeOf_(curriculum_.courses.size()) {
  const int courses = static_cast<int>(curriculum_.courses.size());
  const int groups = static_cast<int>(curriculum_.electives.size());
  std::vector<std::pair<int, int>> arcs;
  for (int group = 0; group < groups; ++group) {
    for (const int course : curriculum_.electives[group].courses) {
      arcs.emplace_back(course, courses + group);
      arcs.emplace_back(courses + group, course);
    }
  }
  const std::vector<int> poolOf = strongComponents(courses + groups, arcs);
  std::vector<int> seen;
  for (int group = 0; group < groups; ++group) {
    const auto at = std::find(seen.begin(), seen.end(), poolOf[courses + group]) - seen.begin();
    if (at == seen.size()) seen.push_back(poolOf[courses + group]);
    pools_.resize(seen.size());
    pools_[at].groups.push_back(group);
  }
  for (Pool& pool : pools_) addUp(pool);

  std::vector<std::array<Milli, 5>> traits;
  for (int option = 0; option < courses; ++option) {
    if (!rules.facts()[option].optional) continue;
    const Course& course = source.at(option);
    const std::array<Milli, 5> own{poolOf[option], course.credits, source.goal.loadOf(course),
                                   course.span, course.currentTerm.value_or(kNoTerm)};
    sizeOf_[option] =
        static_cast<int>(std::find(traits.begin(), traits.end(), own) - traits.begin());
    if (sizeOf_[option] == traits.size()) traits.push_back(own);
    sizes_.resize(traits.size());
    sizes_[sizeOf_[option]].push_back(option);
  }
}

void Sizes::addUp(Pool& pool) const {
  const bool byCount = std::all_of(pool.groups.begin(), pool.groups.end(),
                                   [&](int group) { return curriculum_.electives[group].count; });
  Milli demand = 0;
  for (const int index : pool.groups) {
    const ElectiveGroup& group = curriculum_.electives[index];
    Milli leastCredits = kMaxCourseCredits;
    for (const int course : group.courses) {
      leastCredits = std::min(leastCredits, curriculum_.courses[course].credits);
      if (!contains(pool.whole.courses, course)) pool.whole.courses.push_back(course);
    }
    pool.rates.push_back(group.count && !byCount ? leastCredits : kOne);
    demand += group.demand() * pool.rates.back() / kOne;
  }
  if (byCount) {
    pool.whole.count = static_cast<int>(demand / kOne);
  } else {
    pool.whole.credits = demand;
  }
}

int Sizes::countOf(int size, const Decisions& selection, Decision decision) const {
  return static_cast<int>(std::count_if(sizes_[size].begin(), sizes_[size].end(),
                                        [&](int option) { return selection[option] == decision; }));
}

std::array<Quotas, 2> Sizes::split(const Decisions& selection, const Quotas& quotas,
                                   int option) const {
  const int size = sizeOf_[option];
  const int sure = std::max(quotas[size].least, countOf(size, selection, Decision::Taken));
  std::array halves{quotas, quotas};
  halves[0][size] = {sure, true};
  halves[1][size] = {sure + 1, false};
  return halves;
}

bool Sizes::propagate(Decisions& selection, const Quotas& quotas) const {
  for (Decisions before; before != selection;) {
    before = selection;
    for (int size = 0; size < sizes_.size(); ++size) {
      const int missing = quotas[size].least - countOf(size, selection, Decision::Taken);
      const int open = countOf(size, selection, Decision::Open);
      if (missing > open || (missing < 0 && quotas[size].exact)) return false;
      if (missing < open && (missing > 0 || !quotas[size].exact)) continue;
      for (const int option : sizes_[size]) {
        if (selection[option] != Decision::Open) continue;
        selection[option] = missing > 0 ? Decision::Taken : Decision::Left;
      }
    }
    if (!rules_.propagate(selection)) return false;
  }
  return true;
}

std::vector<ElectiveGroup> Sizes::promised(const Decisions& selection, const Quotas& quotas) const {
  std::vector<ElectiveGroup> needs;
  for (int size = 0; size < sizes_.size(); ++size) {
    const int missing = quotas[size].least - countOf(size, selection, Decision::Taken);
    if (missing <= 0) continue;
    needs.push_back({"", sizes_[size], missing});
    std::erase_if(needs.back().courses,
                  [&](int option) { return selection[option] != Decision::Open; });
  }
  return needs;
}

/// What the group lacks even if all that is taken or promised, and that it lists, counts toward it.
ElectiveGroup Sizes::restOf(const ElectiveGroup& group, const Decisions& selection,
                            const Quotas& quotas) const {
  Milli lacking = rules_.shortfall(group, selection);
  ElectiveGroup rest;
  std::vector<int> counted(sizes_.size());
  for (const int option : group.courses) {
    if (selection[option] != Decision::Open) continue;
    const int size = sizeOf_[option];
    if (counted[size] == 0) counted[size] = countOf(size, selection, Decision::Taken);
    if (counted[size]++ < quotas[size].least) lacking -= rules_.worth(group, option);
    if (!quotas[size].exact) rest.courses.push_back(option);
  }
  if (group.count) {
    rest.count = static_cast<int>(std::max<Milli>(lacking, 0) / kOne);
  } else {
    rest.credits = std::max<Milli>(lacking, 0);
  }
  return rest;
}

std::vector<ElectiveGroup> Sizes::lacking(const Decisions& selection, const Quotas& quotas) const {
  std::vector<ElectiveGroup> needs;
  for (const Pool& pool : pools_) {
    const std::size_t start = needs.size();
    Milli apart = 0;
    for (std::size_t at = 0; at < pool.groups.size(); ++at) {
      needs.push_back(restOf(curriculum_.electives[pool.groups[at]], selection, quotas));
      apart += needs.back().demand() * pool.rates[at] / kOne;
    }
    ElectiveGroup together = restOf(pool.whole, selection, quotas);
    if (together.demand() <= apart) continue;
    needs.resize(start);
    needs.push_back(std::move(together));
  }
  std::erase_if(needs, [](const ElectiveGroup& need) { return need.demand() == 0; });
  return needs;
}

}  // namespace firefly::electives
