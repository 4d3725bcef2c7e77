#include "search/electives/selection_tree.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "model/contains.hpp"
#include "model/size_limits.hpp"
#include "rules/electives.hpp"

namespace firefly::electives {
namespace {

constexpr Milli kMostSteps = 2'000;
constexpr Milli kMostPieces = 32;

/// An open option, as a group sees it.
struct OpenOption {
  Milli worth = 0;
  Milli load = 0;  ///< Over all its terms, and with its companions.
};

/// The least load of any candidates that are worth `needed` together, or 0 if that takes too long.
Milli leastLoad(const std::vector<OpenOption>& candidates, Milli needed) {
  Milli step = 0;
  Milli all = 0;
  for (const OpenOption& candidate : candidates) {
    step = std::gcd(step, candidate.worth);
    all += candidate.load;
  }
  if (step == 0 || needed / step > kMostSteps) return 0;
  std::vector<Milli> least((needed + step - 1) / step + 1, all);
  least[0] = 0;
  for (const OpenOption& candidate : candidates) {
    for (auto steps = static_cast<Milli>(least.size()) - 1; steps > 0; --steps) {
      const Milli rest = std::max<Milli>(steps - candidate.worth / step, 0);
      least[steps] = std::min(least[steps], least[rest] + candidate.load);
    }
  }
  return least.back();
}

/// Stands for one of the `needs` by placeholder courses.
class Slots {
 public:
  Slots(const RuleSource& source, const SelectionRules& rules, const Decisions& selection,
        const ElectiveGroup& need, const std::vector<ElectiveGroup>& needs)
      : source_(source), needed_(need.demand()) {
    for (const int option : need.courses) {
      OpenOption& candidate = candidates_.emplace_back(OpenOption{rules.worth(need, option)});
      count(option, candidate);
      for (const int companion : companionsOf(option, rules, selection, needs))
        count(companion, candidate);
      parts_.push_back(partOf(option));
      leastCredits_ = std::min(leastCredits_, source.at(option).credits / source.at(option).span);
      for (const int term : rules.facts()[option].starts) {
        if (!contains(terms_, term)) terms_.push_back(term);
      }
    }
    std::sort(parts_.begin(), parts_.end());
    std::sort(terms_.begin(), terms_.end());
  }

  /// Adds the fewest options that could meet the need, at the smallest sizes. The rest of the least
  /// possible load is added in pieces that divide every option's load.
  void addTo(Curriculum& relaxed) const {
    std::vector<Milli> worths;
    for (const OpenOption& candidate : candidates_) worths.push_back(candidate.worth);
    std::sort(worths.begin(), worths.end());
    Milli rest = leastLoad(candidates_, needed_);
    Milli covered = 0;
    for (std::size_t slot = 0; slot < parts_.size() && covered < needed_; ++slot) {
      add(relaxed, parts_[slot], leastCredits_).allowedTerms = terms_;
      covered += worths[worths.size() - 1 - slot];
      rest -= parts_[slot];
    }
    if (rest <= 0) return;
    for (Milli piece = 0; piece < std::min(rest / grain_, kMostPieces); ++piece) {
      add(relaxed, grain_, 0);
    }
    forEachLimits(relaxed, [](Limits& limits) { limits.maxCourses.reset(); });
  }

 private:
  /// The load of a course in each of its terms, rounded down.
  [[nodiscard]] Milli partOf(int course) const {
    return source_.goal.loadOf(source_.at(course)) / kOne / source_.at(course).span;
  }

  void count(int course, OpenOption& candidate) {
    candidate.load += partOf(course) * source_.at(course).span;
    grain_ = std::gcd(grain_, partOf(course));
    counted_.push_back(course);
  }

  /// The open options that come with this one, such as its lab, and that nothing else counts.
  [[nodiscard]] static std::vector<int> companionsOf(int option, const SelectionRules& rules,
                                                     const Decisions& selection,
                                                     const std::vector<ElectiveGroup>& needs) {
    std::vector<int> companions;
    for (const Rule& rule : rules.facts()[option].rules) {
      if (rule.needed != 1 || rule.others.size() != 1) continue;
      const int other = rule.others.front().course;
      bool own = selection[other] == Decision::Open && rules.facts()[other].neededBy.size() == 1;
      for (const ElectiveGroup& need : needs) own = own && !contains(need.courses, other);
      if (own) companions.push_back(other);
    }
    return companions;
  }

  Course& add(Curriculum& relaxed, Milli load, Milli credits) const {
    for (std::size_t index = 0; index < relaxed.programs.size(); ++index) {
      const std::vector<int>& members = source_.curriculum.programs[index].courses;
      const auto isMember = [&](int course) { return contains(members, course); };
      if (std::all_of(counted_.begin(), counted_.end(), isMember)) {
        relaxed.programs[index].courses.push_back(static_cast<int>(relaxed.courses.size()));
      }
    }
    Course& slot = relaxed.courses.emplace_back();
    slot.credits = source_.goal.useDifficulty ? credits : load;
    slot.workload = load;
    return slot;
  }

  const RuleSource& source_;
  Milli needed_;
  std::vector<OpenOption> candidates_;
  std::vector<int> counted_;
  std::vector<Milli> parts_;
  std::vector<int> terms_;
  Milli grain_ = 0;
  Milli leastCredits_ = kMaxCourseCredits;
};

/// A relaxation: a curriculum without electives whose optimum bounds the peak, disruption and
/// squares of every completion of `selection`. Open options count as completed, and placeholders
/// without requisites stand for the least that meets the `needs`. It is empty if no completion
/// has a plan.
std::optional<Curriculum> relax(const RuleSource& source, const SelectionRules& rules,
                                const Decisions& selection,
                                const std::vector<ElectiveGroup>& needs) {
  Curriculum loose = source.curriculum;
  Goal goal = source.goal;
  for (int course = 0; course < selection.size(); ++course) {
    for (const Rule& rule : rules.facts()[course].rules) {
      const bool decided = selection[course] == Decision::Taken &&
                           std::all_of(rule.others.begin(), rule.others.end(), [&](Option other) {
                             return selection[other.course] != Decision::Open;
                           });
      if (rule.kind->timeless && !decided && !rule.others.empty()) lift(rule, loose, goal);
    }
    if (selection[course] == Decision::Open) loose.courses[course].completed = true;
  }
  std::optional<Curriculum> relaxed = takeOnly(loose, takenIn(selection, true));
  if (!relaxed) return std::nullopt;
  // Any open option might be taken to fill a term.
  dropMinimums(*relaxed);
  for (const ElectiveGroup& need : needs) {
    if (need.courses.empty()) return std::nullopt;
    Slots(source, rules, selection, need, needs).addTo(*relaxed);
  }
  return relaxed;
}

}  // namespace

Bound valueOf(const Result& result) { return result.plan ? figuresOf(result) : kNoPlan; }

Bound boundOf(const Result& result) {
  if (result.status == Status::Infeasible) return kNoPlan;
  Bound bound{};
  std::copy_n(figuresOf(result).begin(), levelsProved(result), bound.begin());
  bound[0] = result.lowerBound;
  return bound;
}

bool reaches(const Bound& bound, const Bound& value, int levels) {
  for (int level = 0; level < levels; ++level) {
    if (!sameFigure(bound[level], value[level])) return bound[level] > value[level];
  }
  return true;
}

void prove(Result& result, const Bound& bound) {
  int levels = 0;
  while (levels < kAllLevels && reaches(bound, valueOf(result), levels + 1)) ++levels;
  if (!result.plan) {
    result.status = levels > 0 ? Status::Infeasible : Status::Unknown;
    result.lowerBound = levels > 0 ? 0 : bound[0];
    return;
  }
  result.lowerBound = levels > 0 ? result.cost : bound[0];
  proveLevels(result, levels);
}

SelectionTree::SelectionTree(const Curriculum& curriculum, const Goal& goal)
    : source_{curriculum, goal}, rules_(curriculum, goal), sizes_(source_, rules_) {
  if (std::optional<Decisions> root = rules_.start())
    push({}, {std::move(*root), sizes_.noQuotas()});
}

int SelectionTree::swapsIn(const Decisions& selection) const {
  return static_cast<int>(
      swappedElectives(source_.curriculum, takenIn(selection, true), takenIn(selection)).size());
}

bool SelectionTree::swapsTooMany(const Decisions& selection) const {
  return source_.goal.maxMoves && swapsIn(selection) > *source_.goal.maxMoves;
}

void SelectionTree::push(const Bound& bound, Node node) {
  if (bound == kNoPlan || swapsTooMany(node.selection)) return;
  const std::pair rank(bound, node.detours);
  nodes_.emplace_hint(nodes_.lower_bound(rank), rank, std::move(node));
}

bool SelectionTree::mayBeat(const Bound& best, int levels) const {
  return !nodes_.empty() && !reaches(nodes_.begin()->first.first, best, levels);
}

std::optional<Subtask> SelectionTree::advance() {
  const Bound bound = nodes_.begin()->first.first;
  Node& node = nodes_.begin()->second;
  if (node.step == Step::Complete) {
    node.step = Step::Relax;
    const std::optional<Decisions> whole = complete(node);
    if (!whole || std::exchange(leaves_[*whole].asked, true)) return std::nullopt;
    std::optional<Subtask> subtask = subtaskFor(*whole);
    if (!subtask) leaves_[*whole].bound = kNoPlan;
    return subtask;
  }
  std::vector<Node> children = childrenOf(node);
  if (children.size() > 1 && node.step == Step::Relax) {
    node.step = Step::Branch;
    std::vector<ElectiveGroup> needs = sizes_.promised(node.selection, node.quotas);
    for (ElectiveGroup& need : sizes_.lacking(node.selection, node.quotas))
      needs.push_back(std::move(need));
    std::optional<Curriculum> relaxed = relax(source_, rules_, node.selection, needs);
    if (relaxed) return Subtask{std::move(*relaxed), std::nullopt, swapsIn(node.selection)};
    children.clear();
  }
  if (children.size() > 1) ++children.front().detours;
  nodes_.erase(nodes_.begin());
  for (Node& child : children) push(bound, std::move(child));
  return std::nullopt;
}

std::optional<Decisions> SelectionTree::complete(const Node& node) const {
  Decisions selection = node.selection;
  for (std::vector<ElectiveGroup> promised;
       !(promised = sizes_.promised(selection, node.quotas)).empty();) {
    selection[*rules_.cheapest(promised[0].courses, selection)] = Decision::Taken;
    if (!sizes_.propagate(selection, node.quotas)) return std::nullopt;
  }
  return rules_.complete(std::move(selection));
}

/// The more promising comes last. A node that leaves nothing to decide has none.
std::vector<SelectionTree::Node> SelectionTree::childrenOf(const Node& node) const {
  const Decisions& selection = node.selection;
  const Quotas& quotas = node.quotas;
  std::vector<Node> children;
  const auto add = [&](std::optional<Decisions> own, const Quotas& ownQuotas) {
    if (own && sizes_.propagate(*own, ownQuotas))
      children.push_back({std::move(*own), ownQuotas, node.detours});
  };
  if (const std::vector<ElectiveGroup> lacking = sizes_.lacking(selection, quotas);
      !lacking.empty()) {
    if (const std::optional<int> option =
            rules_.cheapest(lacking[0].courses, selection, lacking.data())) {
      for (const Quotas& half : sizes_.split(selection, quotas, *option)) add(selection, half);
    }
    return children;
  }
  const std::vector<ElectiveGroup> promised = sizes_.promised(selection, quotas);
  std::optional<int> option = promised.empty() ? rules_.nextNeeded(selection)
                                               : rules_.cheapest(promised[0].courses, selection);
  if (!option) option = rules_.nextHelpful(selection);
  for (const Decision decision : {Decision::Left, Decision::Taken}) {
    if (option) add(rules_.decide(selection, *option, decision), quotas);
  }
  return children;
}

void SelectionTree::answer(const Subtask& subtask, const Bound& bound) {
  if (subtask.selection) {
    Bound& known = leaves_[*subtask.selection].bound;
    known = std::max(known, bound);
  } else {
    const Bound raised = std::max(nodes_.begin()->first.first, bound);
    Node node = std::move(nodes_.begin()->second);
    nodes_.erase(nodes_.begin());
    push(raised, std::move(node));
  }
}

void SelectionTree::reopen(const Bound& best) {
  // The bounds so far know the first level only, and a relaxation may now settle a whole node.
  for (auto& [rank, node] : nodes_) node.step = Step::Complete;
  for (auto& [selection, leaf] : leaves_) {
    if (reaches(leaf.bound, best, kAllLevels)) continue;
    leaf.asked = false;
    push(leaf.bound, {selection, sizes_.noQuotas()});
  }
}

std::optional<Subtask> SelectionTree::subtaskFor(const Decisions& selection) const {
  std::optional<Curriculum> plain = takeOnly(source_.curriculum, takenIn(selection));
  if (!plain || swapsTooMany(selection)) return std::nullopt;
  return Subtask{std::move(*plain), selection, swapsIn(selection)};
}

std::optional<Decisions> SelectionTree::mostPromising() const {
  std::optional<Decisions> best;
  Bound lowest = kNoPlan;
  for (const auto& [selection, leaf] : leaves_) {
    if (leaf.bound >= lowest) continue;
    lowest = leaf.bound;
    best = selection;
  }
  return best;
}

Bound SelectionTree::bound() const {
  Bound lowest = nodes_.empty() ? kNoPlan : nodes_.begin()->first.first;
  for (const auto& [selection, leaf] : leaves_) lowest = std::min(lowest, leaf.bound);
  return lowest;
}

}  // namespace firefly::electives
