#include "proof/terms/dominance.hpp"

#include <algorithm>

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

}  // namespace

void findDominance(TermModel& model) {
  const BitRows later = findRelatives(model);
  for (int item = 0; item < model.size(); ++item) {
    const Item& own = model.items[item];
    for (int other = 0; other < item; ++other) {
      const Item& sooner = model.items[other];
      const bool trades = model.relaxation.limits ? sooner.amounts == own.amounts
                                                  : sooner.amounts.load >= own.amounts.load;
      // Everything that waits for the item must wait for the other too.
      if (trades && includes(model.descendants, other, item) && includes(later, other, item) &&
          canTakeTermsOf(model, item, other) &&
          (!model.relaxation.sideConstraints ||
           sideConstraintsTreatAlike(model.problem, sooner.unit, own.unit))) {
        model.dominators.add(item, other);
      }
    }
  }
}

}  // namespace firefly::proof
