#include "search/paper/local_search.hpp"

#include "model/score.hpp"

namespace firefly::paper {

LocalSearch::LocalSearch(const Problem& problem, const Assignment& start)
    : problem_(problem),
      order_(listedOrder(problem)),
      partial_(problem, start),
      cost_(scoreOf(problem, start).cost) {}

Exchange LocalSearch::tryNext() {
  Exchange exchange{order_[next_ - 1], order_[next_]};
  ++next_;
  const int here = assignment()[exchange.first];
  const int there = assignment()[exchange.second];
  if (here == there) return exchange;

  exchange.obstacle = assign(exchange.first, there, exchange.second, here);
  if (exchange.obstacle == Obstacle::None) exchange.cost = scoreOf(problem_, assignment()).cost;
  if (exchange.cost < cost_) {
    cost_ = exchange.cost;
    exchange.outcome = Exchange::Outcome::Kept;
    return exchange;
  }
  assign(exchange.first, here, exchange.second, there);
  exchange.outcome =
      exchange.evaluated() ? Exchange::Outcome::NoBetter : Exchange::Outcome::Invalid;
  return exchange;
}

Obstacle LocalSearch::assign(int first, int firstTerm, int second, int secondTerm) {
  partial_.remove(first);
  partial_.remove(second);
  Obstacle obstacle = partial_.obstacle(first, firstTerm);
  partial_.place(first, firstTerm);
  if (obstacle == Obstacle::None) obstacle = partial_.obstacle(second, secondTerm);
  partial_.place(second, secondTerm);
  return obstacle;
}

std::vector<int> listedOrder(const Problem& problem) {
  std::vector<int> order;
  std::vector<bool> seen(problem.size());
  for (const int unit : problem.unitOf) {
    if (unit < 0 || seen[unit]) continue;
    seen[unit] = true;
    order.push_back(unit);
  }
  return order;
}

}  // namespace firefly::paper
