#include "formats/resolve/clauses.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

/// Keeps the first of equal items, in their order.
template <typename Item>
void removeRepeats(std::vector<Item>& items) {
  if (items.size() < 2) return;
  std::set<Item> seen;
  std::erase_if(items, [&](const Item& item) { return !seen.insert(item).second; });
}

bool implies(const AnyOf& narrow, const AnyOf& wide) {
  return std::all_of(narrow.begin(), narrow.end(),
                     [&](int course) { return contains(wide, course); });
}

}  // namespace

std::vector<AnyOf> ClauseResolver::resolve(const Requirement& requirement, const Mention& owner) {
  return expand(requirement, owner).clauses;
}

ClauseResolver::Expansion ClauseResolver::expand(const Requirement& requirement,
                                                 const Mention& owner) {
  if (requirement.kind == Requirement::Kind::Course) {
    std::optional<int> course = finder_.exact(requirement.course);
    if (!course) {
      course = finder_.resolve(requirement.course, abridged(owner.name) + " needs", report_,
                               owner.index);
    }
    return course >= 0 ? Expansion{{{*course}}} : Expansion{{}, false};
  }
  std::vector<Expansion> parts;
  parts.reserve(requirement.parts.size());
  for (const Requirement& part : requirement.parts) parts.push_back(expand(part, owner));
  if (requirement.kind == Requirement::Kind::Any) return either(parts, owner);
  Expansion all;
  for (Expansion& part : parts) {
    all.whole = all.whole && part.whole;
    for (AnyOf& clause : part.clauses) all.clauses.push_back(std::move(clause));
  }
  removeRepeats(all.clauses);
  return all;
}

ClauseResolver::Expansion ClauseResolver::either(const std::vector<Expansion>& parts,
                                                 const Mention& owner) {
  const bool someWhole = std::any_of(parts.begin(), parts.end(), [](const Expansion& part) {
    return part.whole && !part.clauses.empty();
  });
  AnyOf simple;
  std::vector<const Expansion*> compound;
  for (const Expansion& part : parts) {
    if (part.clauses.empty() || part.whole != someWhole) continue;
    if (part.clauses.size() > 1) {
      compound.push_back(&part);
    } else {
      simple.insert(simple.end(), part.clauses[0].begin(), part.clauses[0].end());
    }
  }
  removeRepeats(simple);
  if (simple.empty() && compound.empty()) return {{}, false};
  Expansion result{{simple}, someWhole};
  for (const Expansion* part : compound) {
    if (distribute(result.clauses, part->clauses)) continue;
    report_.error("too-large",
                  "The either-or requisites of " + abridged(owner.name) +
                      " are too involved: the limit is " + counted(kMaxClauses, "condition") +
                      R"x( of the form "A or B or C". Write them as "(A or B) and (C or D)".)x",
                  owner.line);
    return {};
  }
  return result;
}

/// Replaces `clauses` by the clauses of "these or the alternative", dropping any that another
/// implies. It returns false if that passes the limits.
bool ClauseResolver::distribute(std::vector<AnyOf>& clauses,
                                const std::vector<AnyOf>& alternative) {
  for (const AnyOf& first : std::exchange(clauses, {})) {
    for (const AnyOf& second : alternative) {
      AnyOf clause = first;
      clause.insert(clause.end(), second.begin(), second.end());
      constexpr long long kWorkToSort = 50;
      const auto size = static_cast<long long>(clause.size());
      workLeft_ -= size * kWorkToSort;
      for (const AnyOf& other : clauses) workLeft_ -= size * static_cast<long long>(other.size());
      if (workLeft_ < 0) return false;
      removeRepeats(clause);
      const auto narrower = [&](const AnyOf& other) { return implies(other, clause); };
      if (std::any_of(clauses.begin(), clauses.end(), narrower)) continue;
      std::erase_if(clauses, [&](const AnyOf& other) { return implies(clause, other); });
      clauses.push_back(std::move(clause));
      if (clauses.size() > kMaxClauses) return false;
    }
  }
  return true;
}

}  // namespace firefly
