#include "proof/terms/term_model.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "proof/target.hpp"

namespace firefly::proof {
namespace {

using Order = Relaxation::Order;

class Builder {
 public:
  Builder(const Ranges& ranges, TermModel& model)
      : problem_(model.problem),
        ranges_(ranges),
        model_(model),
        relaxation_(model.relaxation),
        amounts_(unitAmounts(problem_)),
        strictDescendants_(problem_.size(), problem_.size()),
        itemOf_(problem_.size()) {}

  void build() {
    addCapacities();
    addItems(searchOrder());
    addAllowedTerms();
    findRelatives();
    findDominators();
  }

 private:
  [[nodiscard]] std::span<const Link> links(int unit, bool toLater) const {
    if (relaxation_.order != Order::Links) return {};
    const Unit& source = problem_.units[unit];
    const std::vector<Link>& chosen = toLater == model_.backward ? source.needs : source.unlocks;
    return {chosen.data(), chosen.size()};
  }

  [[nodiscard]] Window window(int unit) const {
    if (relaxation_.order == Order::None) return {0, model_.terms - 1};
    return model_.mirror(ranges_.windows[unit]);
  }

  [[nodiscard]] bool isBestEarly(int unit) const {
    const auto allowsIt = [&](int index) {
      const SideConstraint& constraint = *problem_.constraints[index];
      return model_.backward ? constraint.allowsLater(unit) : constraint.allowsEarlier(unit);
    };
    const std::vector<int>& touching = problem_.units[unit].constraints;
    return !relaxation_.limits && (!relaxation_.sideConstraints ||
                                   std::all_of(touching.begin(), touching.end(), allowsIt));
  }

  void addCapacities() {
    for (int term = 0; term < model_.terms; ++term) {
      const Amounts& most = ranges_.most[model_.mirror(term)];
      model_.least.push_back(relaxation_.limits ? ranges_.least[model_.mirror(term)] : Amounts{});
      model_.most.push_back(relaxation_.limits ? most : Amounts{most.load});
    }
  }

  /// By deadline, then by the load that waits on the unit, its own included.
  [[nodiscard]] std::vector<int> searchOrder() const {
    BitRows after(problem_.size(), problem_.size());
    std::vector<std::tuple<int, int, int>> keys;
    keys.reserve(problem_.size());
    for (int step = 0; step < problem_.size(); ++step) {
      const int unit = model_.backward ? step : problem_.size() - 1 - step;
      for (const Link& later : links(unit, true)) {
        after.add(unit, later.unit);
        after.addAll(unit, after[later.unit]);
      }
      int waiting = amounts_[unit].load;
      for (int word = 0; word < after.words(); ++word) {
        for (Word bits = after[unit][word]; bits != 0; bits &= bits - 1) {
          waiting += amounts_[word * kWordBits + std::countr_zero(bits)].load;
        }
      }
      keys.emplace_back(window(unit).latest, -waiting, model_.backward ? -unit : unit);
    }
    std::sort(keys.begin(), keys.end());
    std::vector<int> order(keys.size());
    std::transform(keys.begin(), keys.end(), order.begin(),
                   [](const auto& key) { return std::abs(std::get<2>(key)); });
    return order;
  }

  void addItems(const std::vector<int>& order) {
    model_.items.reserve(order.size());
    for (const int unit : order) {
      itemOf_[unit] = model_.size();
      const int firstNeed = static_cast<int>(model_.needs.size());
      for (const Link& need : links(unit, false)) {
        model_.needs.push_back({itemOf_[need.unit], need.gap});
      }
      model_.items.push_back(
          {unit, relaxation_.limits ? amounts_[unit] : Amounts{amounts_[unit].load}, window(unit),
           firstNeed, static_cast<int>(model_.needs.size()), isBestEarly(unit)});
    }
  }

  void addAllowedTerms() {
    model_.nextAllowedTable.assign(model_.items.size() * (model_.terms + 1), model_.terms);
    for (int index = 0; index < model_.size(); ++index) {
      const Item& item = model_.items[index];
      std::uint8_t* next = &model_.nextAllowedTable[index * (model_.terms + 1)];
      for (int term = item.window.latest; term >= 0; --term) {
        const bool allowed =
            relaxation_.order == Order::None ||
            (term >= item.window.earliest && problem_.allows(item.unit, model_.mirror(term)));
        next[term] = allowed ? term : next[term + 1];
      }
    }
  }

  void findRelatives() {
    for (int item = 0; item < model_.size(); ++item) {
      for (const Link& need : links(model_.items[item].unit, false)) {
        model_.ancestors.add(item, itemOf_[need.unit]);
        model_.ancestors.addAll(item, model_.ancestors[itemOf_[need.unit]]);
      }
    }
    for (int item = model_.size() - 1; item >= 0; --item) {
      for (const Link& link : links(model_.items[item].unit, true)) {
        const int later = itemOf_[link.unit];
        model_.descendants.add(item, later);
        model_.descendants.addAll(item, model_.descendants[later]);
        if (link.gap > 0) strictDescendants_.add(item, later);
        strictDescendants_.addAll(item,
                                  (link.gap > 0 ? model_.descendants : strictDescendants_)[later]);
      }
    }
  }

  void findDominators() {
    for (int item = 0; item < model_.size(); ++item) {
      const Item& later = model_.items[item];
      for (int other = 0; other < item; ++other) {
        const Item& sooner = model_.items[other];
        const bool trades = relaxation_.limits ? sooner.amounts == later.amounts
                                               : sooner.amounts.load >= later.amounts.load;
        if (trades && holdsBackAsMuch(other, later.unit) && canTakeTermsOf(item, other) &&
            (!relaxation_.sideConstraints ||
             sideConstraintsTreatAlike(problem_, sooner.unit, later.unit))) {
          model_.dominators.add(item, other);
        }
      }
    }
  }

  /// Whether everything that waits for `unit` waits for `item` too.
  [[nodiscard]] bool holdsBackAsMuch(int item, int unit) const {
    const std::span<const Link> unlocks = links(unit, true);
    return std::all_of(unlocks.begin(), unlocks.end(), [&](const Link& later) {
      return (later.gap > 0 ? strictDescendants_ : model_.descendants)
          .has(item, itemOf_[later.unit]);
    });
  }

  /// Whether, from a term that both could take, `item` can go to any later one of `other`'s.
  [[nodiscard]] bool canTakeTermsOf(int item, int other) const {
    const Window& theirs = model_.items[other].window;
    for (int term = std::max(model_.items[item].window.earliest, theirs.earliest);
         term <= theirs.latest; ++term) {
      if (model_.nextAllowed(other, term) == term && model_.nextAllowed(item, term) != term) {
        return false;
      }
    }
    return true;
  }

  const Problem& problem_;
  const Ranges& ranges_;
  TermModel& model_;
  Relaxation relaxation_;
  std::vector<Amounts> amounts_;
  BitRows strictDescendants_;
  std::vector<int> itemOf_;
};

}  // namespace

TermModel::TermModel(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
                     bool backward)
    : problem(problem),
      relaxation(relaxation),
      backward(backward),
      terms(problem.terms),
      ancestors(problem.size(), problem.size()),
      descendants(problem.size(), problem.size()),
      dominators(problem.size(), problem.size()) {
  Builder(ranges, *this).build();
}

}  // namespace firefly::proof
