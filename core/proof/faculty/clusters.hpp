#pragma once

#include <vector>

#include "model/problem.hpp"

namespace firefly::faculty {

/// A set of programs: one program, or two smaller clusters joined. A unit's own cost is
/// charged to the first of its programs, so the costs of disjoint clusters add up.
struct Cluster {
  int left = -1;
  int right = -1;
  Cost bound = 0;  ///< No valid plan costs less in these programs.
};

/// A tree whose leaves, the programs, come first, and in which children precede their parent.
using Clusters = std::vector<Cluster>;

/// Joins the programs that overlap most first. The last cluster holds every program.
[[nodiscard]] Clusters clusterPrograms(const Problem& problem);

/// The clusters within `root`, itself included, in rising order.
[[nodiscard]] std::vector<int> clustersWithin(const Clusters& clusters, int root);

/// Those clusters as a tree of their own, whose root has no bound.
[[nodiscard]] Clusters renumbered(const Clusters& clusters, const std::vector<int>& within);

/// Given a bound for each program in `values`, fills in the best bound for every cluster.
void combineBounds(const Clusters& clusters, std::vector<Cost>& values);

}  // namespace firefly::faculty
