#include "proof/faculty/part_constraints.hpp"

#include <algorithm>
#include <memory>
#include <utility>

namespace firefly::faculty {
namespace {

/// Room in which the constraints of one part put their units under the whole's numbers.
struct Scratch {
  Assignment terms;
  std::vector<Window> windows;
};

class Renumbered final : public SideConstraint {
 public:
  Renumbered(std::vector<int> units, std::shared_ptr<const SideConstraint> origin,
             std::shared_ptr<Scratch> scratch)
      : SideConstraint(std::move(units)),
        origin_(std::move(origin)),
        scratch_(std::move(scratch)) {}

  [[nodiscard]] int violation(const Assignment& assignment) const override {
    for (int at = 0; at < units().size(); ++at) {
      scratch_->terms[origin_->units()[at]] = assignment[units()[at]];
    }
    return origin_->violation(scratch_->terms);
  }

  [[nodiscard]] bool narrow(std::vector<Window>& windows) const override {
    for (int at = 0; at < units().size(); ++at) {
      scratch_->windows[origin_->units()[at]] = windows[units()[at]];
    }
    const bool possible = origin_->narrow(scratch_->windows);
    for (int at = 0; at < units().size(); ++at) {
      windows[units()[at]] = scratch_->windows[origin_->units()[at]];
    }
    return possible;
  }

 private:
  std::shared_ptr<const SideConstraint> origin_;
  std::shared_ptr<Scratch> scratch_;
};

}  // namespace

void copyConstraints(const Problem& whole, Subproblem& part) {
  std::shared_ptr<Scratch> scratch;
  for (const auto& constraint : whole.constraints) {
    std::vector<int> units;
    for (const int unit : constraint->units()) units.push_back(positionIn(part.origins, unit));
    if (std::count(units.begin(), units.end(), -1) > 0) continue;
    for (const int unit : units) {
      part.units[unit].constraints.push_back(static_cast<int>(part.constraints.size()));
    }
    if (units == constraint->units()) {
      part.constraints.push_back(constraint);
      continue;
    }
    if (!scratch) {
      scratch = std::make_shared<Scratch>(
          Scratch{Assignment(whole.size()), std::vector<Window>(whole.size())});
    }
    part.constraints.push_back(std::make_shared<Renumbered>(std::move(units), constraint, scratch));
  }
}

}  // namespace firefly::faculty
