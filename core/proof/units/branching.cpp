#include "proof/units/branching.hpp"

#include <algorithm>

namespace firefly::proof {
namespace {

constexpr float kLeastDoubt = 0.01F;
constexpr float kDoubtOfBreach = 0.5F;
constexpr int kSplit = 1;
constexpr float kLinkWeight = 1;
constexpr float kFailWeight = 1;
constexpr float kLoadBase = 0.25F;

bool sameLinks(const std::vector<Link>& one, const std::vector<Link>& other) {
  return std::equal(one.begin(), one.end(), other.begin(), other.end(), [](Link left, Link right) {
    return left.unit == right.unit && left.gap == right.gap;
  });
}

}  // namespace

Branching::Branching(const Problem& problem, const Target& target, const Propagator& propagator,
                     const Subgradient& subgradient)
    : problem_(problem),
      target_(target),
      propagator_(propagator),
      subgradient_(subgradient),
      failures_(problem.size()) {}

void Branching::round(const Domains& domains, Assignment& rounded) const {
  for (int unit = 0; unit < problem_.size(); ++unit) {
    int best = earliestOf(domains[unit]);
    for (Word terms = domains[unit]; terms != 0; terms &= terms - 1) {
      const int term = earliestOf(terms);
      if (subgradient_.share(unit, term) > subgradient_.share(unit, best)) best = term;
    }
    rounded[unit] = best;
  }
}

/// A heavy unit with many links, on whose term the fillings disagree, or which could mend a side
/// constraint.
std::optional<Split> Branching::choose(const Domains& domains, Assignment& rounded) const {
  std::vector<float> doubts(problem_.size(), kLeastDoubt);
  for (const auto& constraint : problem_.constraints) {
    if (constraint->violation(rounded) == 0) continue;
    for (const int unit : constraint->units()) {
      for (const int term : {earliestOf(domains[unit]), latestOf(domains[unit])}) {
        if (constraint->change(rounded, unit, term) < 0) doubts[unit] = kDoubtOfBreach;
      }
    }
  }
  const float meanLoad =
      static_cast<float>(problem_.programs.front().load + 1) / static_cast<float>(problem_.size());
  std::optional<Split> chosen;
  float highest = 0;
  for (int index = 0; index < problem_.size(); ++index) {
    if (isFixed(domains[index])) continue;
    const Unit& unit = problem_.units[index];
    const auto links =
        static_cast<float>(unit.needs.size() + unit.unlocks.size() + unit.constraints.size());
    Word terms = bitOf(rounded[index]);
    float doubt = std::max(1 - subgradient_.share(index, rounded[index]), 0.0F);
    if (kSplit && links > 0) {
      float before = 0, after = 0;
      for (Word rest = domains[index] & ~terms; rest != 0; rest &= rest - 1) {
        (earliestOf(rest) < rounded[index] ? before : after) +=
            1e-3F + subgradient_.share(index, earliestOf(rest));
      }
      terms = before > after ? ~(terms - 1) : terms | (terms - 1);
      if (kSplit == 2) doubt = std::max(before, after);
    }
    const float score =
        (doubts[index] + doubt) *
        (kLoadBase + static_cast<float>(propagator_.amounts[index].load) / meanLoad) *
        (1 + kLinkWeight * links) * (1 + kFailWeight * static_cast<float>(failures_[index]));
    if (score <= highest) continue;
    highest = score;
    chosen = {index, terms};
  }
  return chosen;
}

// If the unit fails in these terms, so does any that is just like it.
void Branching::exclude(const Split& split, Domains& domains) const {
  const Word terms = domains[split.unit];
  for (int other = 0; other < problem_.size(); ++other) {
    if (other == split.unit ||
        (domains[other] == terms && areInterchangeable(split.unit, other, terms))) {
      domains[other] &= ~split.terms;
    }
  }
}

bool Branching::areInterchangeable(int one, int other, Word terms) const {
  const Unit& left = problem_.units[one];
  const Unit& right = problem_.units[other];
  bool alike = propagator_.amounts[one] == propagator_.amounts[other] &&
               sideConstraintsTreatAlike(problem_, one, other) &&
               sameLinks(left.needs, right.needs) && sameLinks(left.unlocks, right.unlocks);
  for (; alike && terms != 0; terms &= terms - 1) {
    const int term = earliestOf(terms);
    alike = (target_.disruption == kNoCost ||
             problem_.disruption(one, term) == problem_.disruption(other, term)) &&
            (problem_.maxMoves == kUnlimited ||
             problem_.moves(one, term) == problem_.moves(other, term));
  }
  return alike;
}

}  // namespace firefly::proof
