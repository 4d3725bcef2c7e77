#include "rules/compile/compiler.hpp"

#include <algorithm>

#include "model/components.hpp"

namespace firefly {
namespace {

/// Sorts by unit, and of several links to one unit keeps that with the widest gap.
void dropRepeats(std::vector<Link>& links) {
  std::sort(links.begin(), links.end(), [](const Link& left, const Link& right) {
    return left.unit != right.unit ? left.unit < right.unit : left.gap > right.gap;
  });
  const auto sameUnit = [](const Link& left, const Link& right) { return left.unit == right.unit; };
  links.erase(std::unique(links.begin(), links.end(), sameUnit), links.end());
}

}  // namespace

void Compiler::compile(const RuleSource& source, Problem& problem) {
  Compiler compiler(source, problem);
  const std::vector<Arc> arcs = compiler.arcs();
  compiler.mergeTiedParts(arcs);
  compiler.linkUnits(arcs);
  compiler.allowTerms();
  for (const Rule& rule : compiler.rules_) {
    compiler.compileNeed(rule);
    if (rule.kind->compile != nullptr) rule.kind->compile(rule, compiler);
  }
}

Compiler::Compiler(const RuleSource& source, Problem& problem)
    : RuleSource(source), problem_(problem) {
  int nodes = static_cast<int>(curriculum.courses.size());
  rules_.reserve(2 * curriculum.courses.size());
  secondNode_.reserve(nodes);
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    addRulesOf(source, course, rules_);
    secondNode_.push_back(nodes);
    nodes += at(course).span - 1;
  }
  unitOfPart_.assign(nodes, -1);
}

std::pair<int, int> Compiler::openNeed(const Rule& rule) const {
  int completed = 0;
  for (const Option& option : rule.others) completed += at(option.course).completed ? 1 : 0;
  return {rule.needed - completed, static_cast<int>(rule.others.size()) - completed};
}

std::vector<Compiler::Arc> Compiler::arcs() const {
  std::vector<Arc> arcs;
  arcs.reserve(rules_.size());
  auto rule = rules_.begin();
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    for (; rule != rules_.end() && rule->course == course; ++rule) {
      if (const auto [needed, left] = openNeed(*rule); needed != left) continue;
      for (const Option& option : rule->others) {
        if (at(option.course).completed) continue;
        const int other = node(option.course, decidingPart(option));
        arcs.push_back({course, other, option.concurrent ? 0 : 1});
        if (rule->kind->mutual) arcs.push_back({other, course, 0});
      }
    }
    for (int part = 1; part < at(course).span && !at(course).completed; ++part) {
      arcs.push_back({node(course, part), node(course, part - 1), 1});
    }
  }
  return arcs;
}

void Compiler::mergeTiedParts(const std::vector<Arc>& arcs) {
  std::vector<std::pair<int, int>> pairs;
  pairs.reserve(arcs.size());
  for (const Arc& arc : arcs) pairs.emplace_back(arc.later, arc.earlier);
  const std::vector<int> component = strongComponents(static_cast<int>(unitOfPart_.size()), pairs);

  std::vector<Unit>& units = problem_.units;
  units.resize(unitOfPart_.size());
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    for (int part = 0; part < at(course).span && !at(course).completed; ++part) {
      Unit& unit = units[component[node(course, part)]];
      unit.courses.push_back(course);
      unit.parts.push_back(part);
    }
  }
  std::erase_if(units, [](const Unit& unit) { return unit.courses.empty(); });
  for (int unit = 0; unit < units.size(); ++unit) {
    for (int member = 0; member < units[unit].courses.size(); ++member) {
      unitOfPart_[node(units[unit].courses[member], units[unit].parts[member])] = unit;
    }
  }
  problem_.unitOf = unitOfPart_;
  problem_.unitOf.resize(curriculum.courses.size());
}

void Compiler::linkUnits(const std::vector<Arc>& arcs) {
  std::vector<Unit>& units = problem_.units;
  // Most units have few links, and growing their lists one by one is much of a short run.
  constexpr std::size_t kUsualLinks = 4;
  const auto link = [](std::vector<Link>& links, Link added) {
    links.reserve(kUsualLinks);
    links.push_back(added);
  };
  for (const Arc& arc : arcs) {
    const int later = unitOfPart_[arc.later];
    const int earlier = unitOfPart_[arc.earlier];
    if (later != earlier) {
      link(units[later].needs, {earlier, arc.gap});
    } else if (arc.gap > 0) {
      contradict();
    }
  }
  for (int unit = 0; unit < units.size(); ++unit) {
    dropRepeats(units[unit].needs);
    for (const Link& need : units[unit].needs) link(units[need.unit].unlocks, {unit, need.gap});
  }
}

void Compiler::allowTerms() {
  const int terms = problem_.terms;
  problem_.allowedTable.assign(problem_.units.size() * terms, 1);
  for (const Rule& rule : rules_) {
    if (rule.kind->allows == nullptr) continue;
    for (int part = 0; part < at(rule.course).span; ++part) {
      for (int term = 0; term < terms; ++term) {
        if (term >= part && rule.kind->allows(rule, *this, term + 1 - part)) continue;
        problem_.allowedTable[unitOf(rule.course, part) * terms + term] = 0;
      }
    }
  }
}

/// A rule that needs all of its remaining options is already enforced by links.
void Compiler::compileNeed(const Rule& rule) {
  const auto [needed, left] = openNeed(rule);
  if (needed <= 0 || needed == left) return;
  std::vector<Contribution> options;
  for (const Option& option : rule.others) {
    if (at(option.course).completed) continue;
    options.push_back({unitOf(option.course, decidingPart(option)), option.concurrent ? 0 : 1, 1});
  }
  requireEnough(unitOf(rule.course), std::move(options), needed);
}

void Compiler::add(std::shared_ptr<const SideConstraint> constraint) {
  for (const int unit : constraint->units()) {
    problem_.units[unit].constraints.push_back(static_cast<int>(problem_.constraints.size()));
  }
  problem_.constraints.push_back(std::move(constraint));
}

void Compiler::requireEnough(int unit, std::vector<Contribution> contributions,
                             std::int64_t needed) {
  std::int64_t others = 0;
  std::erase_if(contributions, [&](const Contribution& contribution) {
    if (contribution.unit != unit) {
      others += contribution.weight;
    } else if (contribution.gap == 0) {
      needed -= contribution.weight;
    }
    return contribution.unit == unit || contribution.weight == 0;
  });
  if (others < needed) return contradict();
  if (needed <= 0) return;
  add(std::make_shared<EnoughEarlier>(unit, std::move(contributions), needed));
}

void Compiler::requireNextTerm(int earlier, int later) {
  if (earlier == later) return contradict();
  add(std::make_shared<NextTerm>(earlier, later));
}

}  // namespace firefly
