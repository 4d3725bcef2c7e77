#include "proof/terms/layers.hpp"

namespace firefly::proof {

Layers::Layers(const Problem& problem, const Ranges& ranges, const Relaxation& relaxation,
               Direction direction)
    : problem_(problem),
      ranges_(ranges),
      relaxation_(relaxation),
      direction_(direction),
      layers_(problem.terms + 1) {
  layers_[0].open = {0, problem.terms - 1};
}

End& Layers::end(bool backward, std::int64_t& steps) {
  std::unique_ptr<End>& end = ends_[backward ? 1 : 0];
  if (!end) {
    end = std::make_unique<End>(problem_, ranges_, relaxation_, backward);
    steps += problem_.size() * (problem_.size() + 64) / 8;
  }
  return *end;
}

End* Layers::examine(int depth, PartialPlan plan, std::int64_t& steps) {
  Layer& layer = layers_[depth];
  plan.open = layer.open;
  const auto passes = [&](End& end) {
    const int sweeps =
        2 + (relaxation_.sideConstraints ? 4 : 0) + (end.model.limitsChange() ? 4 : 0);
    steps += (problem_.size() + end.model.needs.size() / 2) * sweeps / 4 +
             (problem_.terms - depth) * (plan.squaresLeft == kNoCost ? 1 : 4);
    return end.lookahead.examine(plan, end.next);
  };
  if (layer.end != nullptr) return passes(*layer.end) ? layer.end : nullptr;

  End* chosen = &end(direction_ == Direction::Backward, steps);
  if (!passes(*chosen)) return nullptr;
  if (direction_ == Direction::BothEnds) {
    End& other = end(true, steps);
    if (!passes(other)) return nullptr;
    if (other.next.candidates.size() < chosen->next.candidates.size()) chosen = &other;
  }
  const auto [first, last] = layer.open;
  layers_[depth + 1].open =
      chosen->model.backward ? Window{first, last - 1} : Window{first + 1, last};
  return layer.end = chosen;
}

}  // namespace firefly::proof
