#include "model/measures.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

// `Problem` has a table and a limit of its own for this rule.

void list(const RuleSource& source, std::vector<Rule>& rules) {
  if (source.goal.maxMoves) rules.push_back({&kMaxMovesRule});
}

void check(const PlanView& plan, std::vector<Violation>& found) {
  if (!plan.goal.maxMoves) return;
  Plan terms;
  int moves = 0;
  for (int course = 0; course < plan.curriculum.courses.size(); ++course) {
    const int term = plan.first(course);
    if (plan.planned(course) && plan.at(course).currentTerm.value_or(term) != term) ++moves;
    terms.push_back(term);
  }
  moves += static_cast<int>(swappedElectives(plan.curriculum, terms).size());
  if (moves <= *plan.goal.maxMoves) return;
  found.push_back({kMaxMovesRule.name, "The plan moves " + counted(moves, "course") +
                                           ", above the maximum of " +
                                           std::to_string(*plan.goal.maxMoves) + "."});
}

std::string state(const Rule& /*rule*/, const RuleSource& source) {
  const int moves = *source.goal.maxMoves;
  return (moves == 0 ? "No course" : "At most " + counted(moves, "course")) +
         " may leave the term it has in the current plan";
}

void remove(const Rule& /*rule*/, Curriculum& /*curriculum*/, Goal& goal) { goal.maxMoves.reset(); }

void ease(const Rule& /*rule*/, const RuleSource& source, Easer& easer) {
  easer.attemptFewest(static_cast<int>(source.curriculum.courses.size()), [&](std::int64_t steps) {
    const int moves = *source.goal.maxMoves + static_cast<int>(steps);
    return Change{"allow " + counted(moves, "move"),
                  [moves](Curriculum& /*curriculum*/, Goal& goal) { goal.maxMoves = moves; }};
  });
}

}  // namespace

const RuleKind kMaxMovesRule{.name = "max-moves",
                             .listForPlan = list,
                             .checkPlan = check,
                             .state = state,
                             .remove = remove,
                             .ease = ease};

}  // namespace firefly
