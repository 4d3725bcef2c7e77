#include "analysis/requisite_graph.hpp"

#include <utility>

#include "model/components.hpp"

namespace firefly {

std::vector<Arc> arcsOf(const Curriculum& curriculum, const Rule& rule) {
  std::vector<Arc> arcs;
  for (int at = 0; at < rule.others.size() && rule.needed > 0; ++at) {
    const auto [from, concurrent] = rule.others[at];
    arcs.push_back({from, rule.course, concurrent ? 0 : curriculum.courses[from].span,
                    rule.needed < rule.others.size()});
  }
  return arcs;
}

std::vector<Arc> listedArcs(const Curriculum& curriculum) {
  std::vector<Arc> arcs;
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    for (const Rule& rule : statedRulesOf(curriculum, {}, course)) {
      for (const Arc& arc : arcsOf(curriculum, rule)) arcs.push_back(arc);
    }
  }
  return arcs;
}

std::vector<Arc> bindingArcs(const Curriculum& curriculum) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<Arc> arcs;
  std::vector<Arc> ties;
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    for (const Rule& rule : rulesOf(curriculum, {}, course)) {
      for (const Arc& arc : arcsOf(curriculum, rule)) {
        if (arc.isOption || curriculum.courses[arc.from].completed) continue;
        arcs.push_back(arc);
        if (rule.kind->mutual && !optional[course]) ties.push_back({course, arc.from, 0, false});
      }
    }
  }
  arcs.insert(arcs.end(), ties.begin(), ties.end());
  return arcs;
}

std::vector<int> ranksOf(const Curriculum& curriculum, const std::vector<Arc>& arcs) {
  std::vector<std::pair<int, int>> backwards;
  backwards.reserve(arcs.size());
  for (const Arc& arc : arcs) backwards.emplace_back(arc.to, arc.from);
  return strongComponents(static_cast<int>(curriculum.courses.size()), backwards);
}

std::vector<Arc> reversed(std::vector<Arc> arcs) {
  for (Arc& arc : arcs) std::swap(arc.from, arc.to);
  return arcs;
}

std::vector<std::vector<Arc>> arcsByStart(const Curriculum& curriculum,
                                          const std::vector<Arc>& arcs) {
  std::vector<std::vector<Arc>> leaving(curriculum.courses.size());
  for (const Arc& arc : arcs) leaving[arc.from].push_back(arc);
  return leaving;
}

}  // namespace firefly
