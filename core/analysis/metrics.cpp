#include "analysis/metrics.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <tuple>

#include "analysis/requisite_graph.hpp"
#include "rules/phrases.hpp"

namespace firefly {
namespace {

/// The paths from one course to the end of the graph. They are counted, never listed.
struct Paths {
  double count = 1;
  double courses = 1;  ///< Summed over the paths.
  int longest = 1;
  int next = -1;  ///< Along the longest; -1 at the end.
};

/// Puts requisites first. A cycle is broken at an either-or option if it has one.
std::vector<int> courseOrder(const Curriculum& curriculum, std::vector<Arc> arcs) {
  const std::vector<int> ranks = ranksOf(curriculum, arcs);
  std::erase_if(arcs, [](const Arc& arc) { return arc.isOption; });
  const std::vector<int> firmRanks = ranksOf(curriculum, arcs);
  std::vector<int> order(ranks.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](int course) { return std::tuple(ranks[course], firmRanks[course], course); };
  std::sort(order.begin(), order.end(), [&](int one, int other) { return key(one) < key(other); });
  return order;
}

/// Follows only the arcs that lead to a course earlier in `order`, and a repeated arc once.
std::vector<Paths> pathsAlong(const std::vector<std::vector<Arc>>& leaving,
                              const std::vector<int>& order) {
  constexpr int kNotReached = -2;
  std::vector<Paths> paths(order.size());
  std::vector<int> lastUsedBy(order.size(), kNotReached);
  for (const int course : order) {
    Paths sum{0, 0};
    for (const Arc& arc : leaving[course]) {
      if (lastUsedBy[arc.to] == kNotReached || lastUsedBy[arc.to] == course) continue;
      lastUsedBy[arc.to] = course;
      const Paths& onward = paths[arc.to];
      sum.count = std::min(sum.count + onward.count, kMaxCentrality);
      sum.courses = std::min(sum.courses + onward.courses + onward.count, kMaxCentrality);
      if (onward.longest >= sum.longest) {
        sum.longest = onward.longest + 1;
        sum.next = arc.to;
      }
    }
    if (sum.next >= 0) paths[course] = sum;
    lastUsedBy[course] = course;
  }
  return paths;
}

double centralityOf(const Paths& before, const Paths& after) {
  if (before.next < 0 || after.next < 0) return 0;
  // Both halves of a path count the course itself.
  const double courses =
      (before.courses - before.count) * after.count + after.courses * before.count;
  return std::min(courses, kMaxCentrality);
}

std::vector<int> blockingOf(const Curriculum& curriculum, const std::vector<Arc>& arcs) {
  std::vector<int> blocking(curriculum.courses.size(), -1);
  Reach reach(curriculum, arcs);
  for (int first = 0; first < blocking.size(); first += Reach::kBlock) {
    reach.aimAt(first);
    for (int course = 0; course < blocking.size(); ++course) {
      blocking[course] += std::popcount(reach.from(course));
    }
  }
  return blocking;
}

}  // namespace

Metrics measureStructure(const Curriculum& curriculum) {
  const std::vector<Arc> arcs = listedArcs(curriculum);
  std::vector<int> order = courseOrder(curriculum, arcs);
  const std::vector<Paths> before = pathsAlong(arcsByStart(curriculum, reversed(arcs)), order);
  std::reverse(order.begin(), order.end());
  const std::vector<Paths> after = pathsAlong(arcsByStart(curriculum, arcs), order);
  const std::vector<int> blocking = blockingOf(curriculum, arcs);

  const double tenthsPerPoint = hasQuarters(curriculum) ? 20.0 / 3 : 10;
  double totalTenths = 0;
  int start = -1;
  Metrics metrics;
  for (int course = 0; course < order.size(); ++course) {
    const int delay = before[course].longest + after[course].longest - 1;
    const double tenths = std::round((blocking[course] + delay) * tenthsPerPoint);
    metrics.courses.push_back(
        {blocking[course], delay, centralityOf(before[course], after[course]), tenths / 10});
    totalTenths += tenths;
    if (start < 0 || after[course].longest > after[start].longest) start = course;
  }
  metrics.complexity = totalTenths / 10;
  for (; start >= 0; start = after[start].next) metrics.longestChain.push_back(start);
  return metrics;
}

}  // namespace firefly
