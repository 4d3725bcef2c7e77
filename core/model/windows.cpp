#include "model/windows.hpp"

#include <algorithm>

namespace firefly {
namespace {

class Windows {
 public:
  explicit Windows(Problem& problem) : problem_(problem), units_(problem.units) {}

  bool propagate() {
    do {
      followLinks();
      changed_ = false;
      if (!emptied_ && !problem_.constraints.empty()) followConstraints();
    } while (changed_ && !emptied_);
    return !emptied_;
  }

 private:
  void narrow(int index, int earliest, int latest) {
    Unit& unit = units_[index];
    const auto close = [&](int term) {
      problem_.allowedTable[index * problem_.terms + term] = 0;
      changed_ = true;
    };
    while (unit.earliest <= unit.latest &&
           (unit.earliest < earliest || !problem_.allows(index, unit.earliest))) {
      close(unit.earliest++);
    }
    while (unit.earliest <= unit.latest &&
           (unit.latest > latest || !problem_.allows(index, unit.latest))) {
      close(unit.latest--);
    }
    emptied_ = emptied_ || unit.earliest > unit.latest;
  }

  // Units are in topological order, so one sweep each way settles the plain links.
  void followLinks() {
    for (int unit = 0; unit < problem_.size(); ++unit) {
      int earliest = 0;
      for (const Link& need : units_[unit].needs) {
        earliest = std::max(earliest, units_[need.unit].earliest + need.gap);
      }
      narrow(unit, earliest, problem_.terms);
    }
    for (int unit = problem_.size() - 1; unit >= 0; --unit) {
      int latest = problem_.terms;
      for (const Link& next : units_[unit].unlocks) {
        latest = std::min(latest, units_[next.unit].latest - next.gap);
      }
      narrow(unit, 0, latest);
    }
  }

  void followConstraints() {
    std::vector<Window> windows;
    windows.reserve(units_.size());
    for (const Unit& unit : units_) windows.push_back({unit.earliest, unit.latest});
    for (const auto& constraint : problem_.constraints) {
      emptied_ = !constraint->narrow(windows);
      for (const int unit : constraint->units()) {
        narrow(unit, windows[unit].earliest, windows[unit].latest);
        windows[unit] = {units_[unit].earliest, units_[unit].latest};
      }
      if (emptied_) return;
    }
  }

  Problem& problem_;
  std::vector<Unit>& units_;
  bool changed_ = false;
  bool emptied_ = false;
};

}  // namespace

bool propagateWindows(Problem& problem) { return Windows(problem).propagate(); }

}  // namespace firefly
