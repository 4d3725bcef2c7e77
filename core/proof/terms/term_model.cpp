#include "proof/terms/term_model.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "proof/presolve.hpp"
#include "proof/side_constraints.hpp"

namespace firefly::proof {
namespace {

/// Returns, by item, those that must come in a later term.
BitRows findRelatives(TermModel& model) {
  for (int item = 0; item < model.size(); ++item) {
    for (const Link& need : model.needsOf(item)) {
      model.ancestors.add(item, need.unit);
      model.ancestors.addAll(item, model.ancestors[need.unit]);
    }
  }
  BitRows later(model.size(), model.size());
  for (int item = model.size() - 1; item >= 0; --item) {
    for (const Link& need : model.needsOf(item)) {
      model.descendants.add(need.unit, item);
      model.descendants.addAll(need.unit, model.descendants[item]);
      if (need.gap > 0) later.add(need.unit, item);
      later.addAll(need.unit, (need.gap > 0 ? model.descendants : later)[item]);
    }
  }
  return later;
}

bool includes(const BitRows& rows, int row, int part) {
  for (int word = 0; word < rows.words(); ++word) {
    if ((rows[part][word] & ~rows[row][word]) != 0) return false;
  }
  return true;
}

/// Whether, from a term that both could take, `item` can go to any later one of `other`'s, with
/// no more change.
bool canTakeTermsOf(const TermModel& model, int item, int other) {
  const Window& theirs = model.items[other].window;
  for (int term = std::max(model.items[item].window.earliest, theirs.earliest);
       term <= theirs.latest; ++term) {
    if (model.nextAllowed(other, term) != term) continue;
    if (model.nextAllowed(item, term) != term ||
        (model.limitsChange() && model.change(item, term) != model.change(other, term))) {
      return false;
    }
  }
  return true;
}

/// Finds the items that can change places, in a model that has everything else.
class Dominance {
 public:
  explicit Dominance(TermModel& model)
      : model_(model),
        later_(findRelatives(model)),
        sequels_(model.size(), kNone),
        follows_(model.size()) {
    std::vector<int> unlocks(model.size());
    for (const Link& need : model.needs) ++unlocks[need.unit];
    for (const auto [earlier, later] : model.ties) {
      const bool plain = unlocks[earlier] == 1 && model.needsOf(later).size() == 1;
      sequels_[earlier] = plain ? later : kTangled;
      follows_[later] = true;
    }
  }

  [[nodiscard]] bool dominates(int other, int item) const {
    const Item& own = model_.items[item];
    const Item& sooner = model_.items[other];
    if (own.tied || sooner.tied) {
      return !follows_[item] && !follows_[other] && beginTwins(other, item);
    }
    const bool trades = model_.relaxation.limits ? sooner.amounts == own.amounts
                                                 : sooner.amounts.load >= own.amounts.load;
    return trades && holdsUpAsMuch(other, item) && canExchange(other, item);
  }

 private:
  static constexpr int kNone = -1;
  static constexpr int kTangled = -2;

  /// Whether two runs of tied items are alike part by part.
  [[nodiscard]] bool beginTwins(int other, int item) const {
    for (;; other = sequels_[other], item = sequels_[item]) {
      const Item& own = model_.items[item];
      const Item& sooner = model_.items[other];
      if (own.amounts != sooner.amounts || own.window.earliest != sooner.window.earliest ||
          !canExchange(other, item) || !canTakeTermsOf(model_, other, item)) {
        return false;
      }
      if (sequels_[item] < 0 || sequels_[other] < 0) break;
    }
    return sequels_[item] == kNone && sequels_[other] == kNone && holdsUpAsMuch(other, item);
  }

  /// Whether everything that waits for the item waits for the other too.
  [[nodiscard]] bool holdsUpAsMuch(int other, int item) const {
    return includes(model_.descendants, other, item) && includes(later_, other, item);
  }

  [[nodiscard]] bool canExchange(int other, int item) const {
    return canTakeTermsOf(model_, item, other) &&
           (!model_.relaxation.sideConstraints ||
            sideConstraintsTreatAlike(model_.problem, model_.items[other].unit,
                                      model_.items[item].unit));
  }

  const TermModel& model_;
  BitRows later_;
  /// By item: the one that is tied after it, if no other link leaves the one or enters the other.
  std::vector<int> sequels_;
  std::vector<bool> follows_;
};

class ModelBuilder {
 public:
  ModelBuilder(const Ranges& ranges, TermModel& model)
      : problem_(model.problem),
        ranges_(ranges),
        model_(model),
        relaxation_(model.relaxation),
        amounts_(unitAmounts(problem_)),
        itemOf_(problem_.size()) {}

  void build(bool heavyFirst) {
    addCapacities();
    if (!relaxation_.order) makeTermsAlike();
    chooseBlockSize();
    addItems(searchOrder(heavyFirst));
    if (relaxation_.order) addTies();
    addAllowedTerms();
    if (relaxation_.change != ChangeKind::None) addChanges();
  }

 private:
  [[nodiscard]] std::span<const Link> links(int unit, bool toLater) const {
    if (!relaxation_.order) return {};
    const Unit& own = problem_.units[unit];
    const std::vector<Link>& chosen = toLater == model_.backward ? own.needs : own.unlocks;
    return {chosen.data(), chosen.size()};
  }

  [[nodiscard]] Window window(int unit) const {
    if (!relaxation_.order) return {0, model_.terms - 1};
    return model_.mirror(ranges_.windows[unit]);
  }

  [[nodiscard]] bool isBestEarly(int unit) const {
    const auto allowsIt = [&](const SideConstraint* constraint) {
      return model_.backward ? constraint->allowsLater(unit) : constraint->allowsEarlier(unit);
    };
    const std::vector<const SideConstraint*> touching = otherConstraintsOn(problem_, unit);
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

  void makeTermsAlike() {
    model_.termsAlike = std::count(problem_.lightTable.begin(), problem_.lightTable.end(), 1) == 0;
    if (!model_.termsAlike) return;
    Amounts least = model_.least[0];
    Amounts most = model_.most[0];
    for (int term = 1; term < model_.terms; ++term) {
      for (const Measure measure : kMeasures) {
        least.*measure = std::min(least.*measure, model_.least[term].*measure);
        most.*measure = std::max(most.*measure, model_.most[term].*measure);
      }
    }
    model_.least.assign(model_.terms, least);
    model_.most.assign(model_.terms, most);
  }

  void chooseBlockSize() {
    Cost leastSpare = kNoCost;
    for (const int size : ranges_.blockSizes) {
      Cost spare = 0;
      for (const Amounts& most : model_.most) spare += most.load / size * size;
      for (const Amounts& unit : amounts_) spare -= unit.load / size * size;
      if (spare >= leastSpare) continue;
      leastSpare = spare;
      model_.blockSize = size;
    }
  }

  /// Ties go to the unit on which more load waits, its own included.
  [[nodiscard]] std::vector<int> searchOrder(bool heavyFirst) const {
    BitRows after(problem_.size(), problem_.size());
    std::vector<int> heaviest(problem_.size());
    std::vector<std::tuple<int, int, int>> keys;
    keys.reserve(problem_.size());
    for (int step = 0; step < problem_.size(); ++step) {
      const int unit = model_.backward ? step : problem_.size() - 1 - step;
      heaviest[unit] = amounts_[unit].load;
      for (const Link& later : links(unit, true)) {
        heaviest[unit] = std::max(heaviest[unit], heaviest[later.unit]);
        after.add(unit, later.unit);
        after.addAll(unit, after[later.unit]);
      }
      int waiting = amounts_[unit].load;
      for (int word = 0; word < after.words(); ++word) {
        for (Word bits = after[unit][word]; bits != 0; bits &= bits - 1) {
          waiting += amounts_[word * kWordBits + std::countr_zero(bits)].load;
        }
      }
      keys.emplace_back(heavyFirst ? -heaviest[unit] : window(unit).latest, -waiting,
                        model_.backward ? -unit : unit);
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
      model_.items.push_back({unit,
                              relaxation_.limits ? amounts_[unit] : Amounts{amounts_[unit].load},
                              amounts_[unit].load / model_.blockSize, window(unit), firstNeed,
                              static_cast<int>(model_.needs.size()), isBestEarly(unit)});
    }
  }

  void addTies() {
    for (auto [earlier, later] : tiesOf(problem_)) {
      if (model_.backward) std::swap(earlier, later);
      model_.ties.push_back({itemOf_[earlier], itemOf_[later]});
      for (const int unit : {earlier, later}) {
        model_.items[itemOf_[unit]].tied = true;
        model_.items[itemOf_[unit]].bestEarly = false;
      }
    }
    std::sort(model_.ties.begin(), model_.ties.end(),
              [](Tie one, Tie other) { return one.later < other.later; });
  }

  void addAllowedTerms() {
    model_.nextAllowedTable.assign(model_.items.size() * (model_.terms + 1), model_.terms);
    for (int index = 0; index < model_.size(); ++index) {
      const Item& item = model_.items[index];
      std::uint8_t* next = &model_.nextAllowedTable[index * (model_.terms + 1)];
      for (int term = item.window.latest; term >= 0; --term) {
        const bool allowed =
            !relaxation_.order ||
            (term >= item.window.earliest && problem_.allows(item.unit, model_.mirror(term)));
        next[term] = allowed ? term : next[term + 1];
      }
    }
  }

  void addChanges() {
    const bool moves = relaxation_.change == ChangeKind::Moves;
    for (int item = 0; item < model_.size(); ++item) {
      for (int term = 0; term < model_.terms; ++term) {
        const int unit = model_.items[item].unit;
        const int change = moves ? problem_.moves(unit, model_.mirror(term))
                                 : problem_.disruption(unit, model_.mirror(term));
        const bool allowed = model_.nextAllowed(item, term) == term;
        model_.changeTable.push_back(allowed ? std::min(change, TermModel::kBarred)
                                             : TermModel::kBarred);
      }
    }
  }

  const Problem& problem_;
  const Ranges& ranges_;
  TermModel& model_;
  Relaxation relaxation_;
  std::vector<Amounts> amounts_;
  std::vector<int> itemOf_;
};

}  // namespace

TermModel::TermModel(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
                     bool backward, bool heavyFirst)
    : problem(problem),
      relaxation(relaxation),
      backward(backward),
      terms(problem.terms),
      ancestors(problem.size(), problem.size()),
      descendants(problem.size(), problem.size()),
      dominators(problem.size(), problem.size()) {
  ModelBuilder(ranges, *this).build(heavyFirst);
  const Dominance dominance(*this);
  for (int item = 0; item < size(); ++item) {
    for (int other = 0; other < item; ++other) {
      if (dominance.dominates(other, item)) dominators.add(item, other);
    }
  }
}

}  // namespace firefly::proof
