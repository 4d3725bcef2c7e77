#include "analysis/requisite_graph.hpp"

#include <utility>

#include "model/components.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

/// Of one course's arcs to its prerequisites, those that end in the block from `first` on.
void findInBlock(const std::vector<Arc>& needs, const Reach& reach, int first,
                 std::vector<Redundancy>& found) {
  for (const Arc& need : needs) {
    const int bit = need.to - first;
    if (bit < 0 || bit >= Reach::kBlock || found.size() == kMaxRedundancies) continue;
    for (const Arc& other : needs) {
      // Two courses that must share a term imply each other, so only one of them is redundant.
      if ((reach.from(other.to) >> bit & 1U) == 0 || reach.shareCycle(other.to, need.to)) continue;
      found.push_back({need.from, need.to, other.to});
      break;
    }
  }
}

}  // namespace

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

Reach::Reach(const Curriculum& curriculum, const std::vector<Arc>& arcs)
    : ranks_(ranksOf(curriculum, arcs)), nextRanks_(ranks_.size()) {
  for (const Arc& arc : arcs) nextRanks_[ranks_[arc.from]].push_back(ranks_[arc.to]);
}

void Reach::aimAt(int first) {
  const int count = static_cast<int>(ranks_.size());
  masks_.assign(count, 0);
  for (int bit = 0; bit < kBlock && first + bit < count; ++bit) {
    masks_[ranks_[first + bit]] |= std::uint64_t{1} << bit;
  }
  std::uint64_t* const masks = masks_.data();
  for (int rank = count - 1; rank >= 0; --rank) {
    for (const int next : nextRanks_[rank]) masks[rank] |= masks[next];
  }
}

std::vector<Redundancy> redundantPrerequisites(const Curriculum& curriculum) {
  std::vector<Arc> arcs = reversed(bindingArcs(curriculum));
  Reach reach(curriculum, arcs);
  std::erase_if(arcs, [&](const Arc& arc) {
    const std::vector<AnyOf>& listed = curriculum.courses[arc.from].prerequisites;
    // A longer course may start before `via` does, and still end after it.
    return arc.gap != 1 || !contains(listed, AnyOf{arc.to});
  });
  const std::vector<std::vector<Arc>> prerequisites = arcsByStart(curriculum, arcs);

  std::vector<Redundancy> found;
  for (int first = 0; first < prerequisites.size(); first += Reach::kBlock) {
    reach.aimAt(first);
    for (const std::vector<Arc>& needs : prerequisites) findInBlock(needs, reach, first, found);
  }
  return found;
}

}  // namespace firefly
