#include "proof/term_model.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <tuple>

namespace firefly::proof {
namespace {

class Builder {
 public:
  Builder(const Problem& problem, const Envelope& envelope, TermModel& model)
      : problem_(problem),
        envelope_(envelope),
        model_(model),
        view_(model.view),
        amounts_(unitAmounts(problem)),
        after_(problem.size(), problem.size()),
        strictlyAfter_(problem.size(), problem.size()),
        itemOf_(problem.size()) {}

  void build() {
    addCapacities();
    findDescendants();
    addItems(searchOrder());
    addTermTables();
    findStandIns();
  }

 private:
  [[nodiscard]] std::span<const Link> links(int unit, bool toLater) const {
    if (view_.order != View::Order::Links) return {};
    const Unit& source = problem_.units[unit];
    const std::vector<Link>& chosen = toLater == view_.backward ? source.needs : source.unlocks;
    return {chosen.data(), chosen.size()};
  }

  [[nodiscard]] Span window(int unit) const {
    if (view_.order == View::Order::None) return {0, model_.terms - 1};
    const Span span = envelope_.windows[unit];
    return view_.backward ? Span{model_.mirror(span.last), model_.mirror(span.first)} : span;
  }

  void addCapacities() {
    for (int term = 0; term < model_.terms; ++term) {
      const Amounts& most = envelope_.most[model_.mirror(term)];
      model_.least.push_back(view_.limits ? envelope_.least[model_.mirror(term)] : Amounts{});
      model_.most.push_back(view_.limits ? most : Amounts{most.load});
    }
    if (view_.limits && view_.order != View::Order::None) model_.maxMoves = problem_.maxMoves;
  }

  void findDescendants() {
    for (int step = 0; step < problem_.size(); ++step) {
      const int unit = view_.backward ? step : problem_.size() - 1 - step;
      for (const Link& later : links(unit, true)) {
        after_.add(unit, later.unit);
        after_.addAll(unit, after_[later.unit]);
        if (later.gap > 0) strictlyAfter_.add(unit, later.unit);
        strictlyAfter_.addAll(unit, (later.gap > 0 ? after_ : strictlyAfter_)[later.unit]);
      }
    }
  }

  /// By deadline, then by the load that waits on the unit, its own included.
  [[nodiscard]] std::vector<int> searchOrder() const {
    std::vector<std::tuple<int, int, int>> keys;
    keys.reserve(problem_.size());
    for (int unit = 0; unit < problem_.size(); ++unit) {
      int waiting = amounts_[unit].load;
      for (int word = 0; word < after_.words(); ++word) {
        for (Word bits = after_[unit][word]; bits != 0; bits &= bits - 1) {
          waiting += amounts_[word * kWordBits + std::countr_zero(bits)].load;
        }
      }
      keys.emplace_back(window(unit).last, -waiting, view_.backward ? -unit : unit);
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
      model_.items.push_back({unit, view_.limits ? amounts_[unit] : Amounts{amounts_[unit].load},
                              window(unit), firstNeed, static_cast<int>(model_.needs.size())});
    }
  }

  void addTermTables() {
    const int cells = model_.cell(model_.size(), 0);
    model_.nextAllowedTable.assign(cells, model_.terms);
    if (model_.limitsMoves()) {
      model_.movesTable.assign(cells, 0);
      model_.fewestMovesTable.assign(cells, model_.maxMoves + 1);
    }
    for (int index = 0; index < model_.size(); ++index) {
      const Item& item = model_.items[index];
      for (int term = item.window.last; term >= 0; --term) {
        const int cell = model_.cell(index, term);
        const bool allowed =
            view_.order == View::Order::None ||
            (term >= item.window.first && problem_.allows(item.unit, model_.mirror(term)));
        model_.nextAllowedTable[cell] = allowed ? term : model_.nextAllowedTable[cell + 1];
        if (!model_.limitsMoves()) continue;
        model_.movesTable[cell] = problem_.moves(item.unit, model_.mirror(term));
        model_.fewestMovesTable[cell] = std::min(model_.fewestMovesTable[cell + 1],
                                                 allowed ? model_.movesTable[cell] : kUnlimited);
      }
    }
  }

  void findStandIns() {
    for (int item = 0; item < model_.size(); ++item) {
      const Item& later = model_.items[item];
      for (int other = 0; other < item; ++other) {
        const Item& sooner = model_.items[other];
        const bool trades = view_.limits ? sooner.amounts == later.amounts
                                         : sooner.amounts.load >= later.amounts.load;
        if (trades && holdsBackAsMuch(sooner.unit, later.unit) && canTakeTermsOf(item, other)) {
          model_.standIns.add(item, other);
        }
      }
    }
  }

  /// Whether everything that waits for `unit` waits for `other` too.
  [[nodiscard]] bool holdsBackAsMuch(int other, int unit) const {
    const std::span<const Link> unlocks = links(unit, true);
    return std::all_of(unlocks.begin(), unlocks.end(), [&](const Link& later) {
      return (later.gap > 0 ? strictlyAfter_ : after_).has(other, later.unit);
    });
  }

  /// Whether, from a term that both could take, `item` can go to any later one of `other`'s at no
  /// cost in moves.
  [[nodiscard]] bool canTakeTermsOf(int item, int other) const {
    const Span shared{std::max(model_.items[item].window.first, model_.items[other].window.first),
                      model_.items[other].window.last};
    for (int term = shared.first; term <= shared.last; ++term) {
      if (model_.nextAllowed(other, term) != term) continue;
      if (model_.nextAllowed(item, term) != term) return false;
      if (model_.limitsMoves() && model_.movesTable[model_.cell(item, term)] !=
                                      model_.movesTable[model_.cell(other, term)]) {
        return false;
      }
    }
    return true;
  }

  const Problem& problem_;
  const Envelope& envelope_;
  TermModel& model_;
  View view_;
  std::vector<Amounts> amounts_;
  BitRows after_;  ///< By unit: those that cannot come before it.
  BitRows strictlyAfter_;
  std::vector<int> itemOf_;
};

}  // namespace

TermModel::TermModel(const Problem& problem, const Envelope& envelope, const View& view)
    : view(view), terms(problem.terms), standIns(problem.size(), problem.size()) {
  Builder(problem, envelope, *this).build();
}

}  // namespace firefly::proof
