#include "support/brute_force.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "model/checker.hpp"
#include "model/measures.hpp"
#include "rules/electives.hpp"

namespace firefly::test {
namespace {

class Enumeration {
 public:
  Enumeration(const Curriculum& curriculum, const Goal& goal)
      : curriculum_(curriculum), goal_(goal), plan_(curriculum.courses.size(), kNoTerm) {}

  std::optional<Optimum> run() {
    place(0);
    return best_;
  }

 private:
  // Skipping what plainly fails spares the checker most of its messages, and most of the time.
  [[nodiscard]] bool plainlyFails(int last) const {
    const Course& course = curriculum_.courses[last];
    if (course.waivers.empty() && course.pinnedTerm.value_or(plan_[last]) != plan_[last])
      return true;
    for (int index = 0; index <= last; ++index) {
      if (plan_[index] == kNoTerm || !curriculum_.courses[index].waivers.empty()) continue;
      for (const AnyOf& options : curriculum_.courses[index].prerequisites) {
        const auto late = [&](int option) {
          return option <= last && plan_[option] >= plan_[index];
        };
        if (std::all_of(options.begin(), options.end(), late)) return true;
      }
    }
    return false;
  }

  void place(int course) {
    if (course == plan_.size()) return consider();
    const bool completed = curriculum_.courses[course].completed;
    plan_[course] = kNoTerm;
    if (completed || optional_[course]) place(course + 1);
    if (completed) return;
    for (plan_[course] = 1; plan_[course] <= curriculum_.terms; ++plan_[course]) {
      if (!plainlyFails(course)) place(course + 1);
    }
  }

  void consider() {
    if (!checkPlan(curriculum_, plan_, goal_).empty()) return;
    if (!unneededElectives(curriculum_, plan_, goal_).empty()) return;
    const Measures measures = measurePlan(curriculum_, plan_, goal_);
    // Parts of spans make thirds, whose sums differ in the last digit by the order of adding.
    const auto rounded = [](double value) { return std::round(value * 1e9) / 1e9; };
    const double peak = measures.peakLoad;
    const std::int64_t disruption = measures.disruption;
    const Optimum own{peak,       measures.sumOfSquares, measures.facultyCost,
                      disruption, measures.sumOfSquares, disruption,
                      disruption};
    if (!best_) best_ = own;
    Optimum& best = *best_;
    const auto faculty = [&](const Optimum& of) {
      return std::pair(rounded(of.facultyCost), of.facultyDisruption);
    };
    const auto gentle = [&](const Optimum& of) {
      return std::tuple(of.peakLoad, of.disruption, of.gentleSquares);
    };
    const auto balanced = [&](const Optimum& of) {
      return std::tuple(of.peakLoad, rounded(of.sumOfSquares), of.balancedDisruption);
    };
    if (faculty(own) < faculty(best)) {
      best.facultyCost = own.facultyCost;
      best.facultyDisruption = disruption;
    }
    if (gentle(own) < gentle(best)) {
      best.disruption = disruption;
      best.gentleSquares = own.gentleSquares;
    }
    if (balanced(own) < balanced(best)) {
      best.peakLoad = peak;
      best.sumOfSquares = own.sumOfSquares;
      best.balancedDisruption = disruption;
    }
  }

  const Curriculum& curriculum_;
  const Goal& goal_;
  Plan plan_;
  std::vector<bool> optional_ = curriculum_.optionalCourses();
  std::optional<Optimum> best_;
};

}  // namespace

std::optional<Optimum> bruteForce(const Curriculum& curriculum, const Goal& goal) {
  return Enumeration(curriculum, goal).run();
}

}  // namespace firefly::test
