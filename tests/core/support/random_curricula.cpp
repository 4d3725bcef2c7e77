#include "support/random_curricula.hpp"

#include <algorithm>
#include <numeric>

#include "rules/rule.hpp"
#include "search/random.hpp"

namespace firefly::test {
namespace {

class Generator {
 public:
  Generator(std::uint64_t seed, const Shape& shape) : random_(seed), shape_(shape) {}

  RandomCase generate() {
    curriculum_.terms = chance(5) ? 1 : random_.between(2, shape_.maxTerms);
    addCourses();
    addPrerequisites();
    if (shape_.everyRule) addOtherRules();
    if (shape_.programs > 1) addPrograms();
    if (chance(60)) curriculum_.limits = limits();
    if (shape_.currentPlan) addCurrentPlan();
    if (shape_.newRules) addNewRules();
    if (shape_.electives) addElectives();
    if (shape_.newRules) addWaivers();
    return {curriculum_, goal_};
  }

 private:
  bool chance(int percent) { return random_.below(100) < percent; }
  int anyTerm() { return random_.between(1, curriculum_.terms); }
  int anyCourse() { return random_.below(static_cast<int>(curriculum_.courses.size())); }

  void addCourses() {
    const int count =
        std::max(random_.between(1, shape_.maxCourses), random_.between(1, shape_.maxCourses));
    // Few distinct values make interchangeable courses, where symmetry rules can go wrong.
    const int highest = chance(40) ? 3 : 9;
    const Milli step = chance(15) ? kOne / 4 : kOne;
    for (int index = 0; index < count; ++index) {
      Course& course = curriculum_.courses.emplace_back();
      course.id = "C" + std::to_string(index);
      course.credits = chance(10) ? 0 : random_.between(1, highest) * step;
    }
  }

  void addPrerequisites() {
    std::vector<int> order(curriculum_.courses.size());
    std::iota(order.begin(), order.end(), 0);
    random_.shuffle(order);
    const int density = random_.below(70 * curriculum_.terms) / static_cast<int>(order.size());
    for (int later = 0; later < order.size(); ++later) {
      for (int earlier = 0; earlier < later; ++earlier) {
        if (!chance(density / 2)) continue;
        curriculum_.courses[order[later]].prerequisites.push_back({order[earlier]});
      }
    }
  }

  template <typename Change>
  void sometimes(int percentOfCourses, Change change) {
    if (!chance(30)) return;
    for (Course& course : curriculum_.courses) {
      if (chance(percentOfCourses)) change(course);
    }
  }

  void addOtherRules() {
    sometimes(25, [&](Course& course) { course.corequisites.push_back({anyCourse()}); });
    sometimes(15, [&](Course& course) { course.strictCorequisites.push_back(anyCourse()); });
    sometimes(25, [&](Course& course) {
      (chance(70) ? course.prerequisites : course.corequisites)
          .push_back({anyCourse(), anyCourse()});
    });
    sometimes(30, [&](Course& course) { course.allowedTerms = {anyTerm(), anyTerm()}; });
    sometimes(40, [&](Course& course) { course.undesiredTerms = {anyTerm()}; });
    sometimes(15, [&](Course& course) { course.pinnedTerm = anyTerm(); });
    sometimes(15, [&](Course& course) { course.completed = true; });
    sometimes(70, [&](Course& course) {
      course.difficulty = random_.between(1, 4) * kOne / 2;
      goal_.useDifficulty = true;
    });
    sometimes(85, [&](Course& course) {
      course.currentTerm = anyTerm();
      goal_.maxMoves = random_.below(shape_.maxCourses);
    });
    if (chance(25)) curriculum_.termLimits.push_back({anyTerm(), limits()});
  }

  /// None where there is no other.
  std::vector<int> otherThan(const Course& course) {
    const int other = anyCourse();
    return &curriculum_.courses[other] == &course ? std::vector<int>{} : std::vector{other};
  }

  /// Distinct, and at least one.
  std::vector<int> someCourses(int percent) {
    std::vector<int> courses;
    for (int course = 0; course < curriculum_.courses.size(); ++course) {
      if (chance(percent)) courses.push_back(course);
    }
    return courses.empty() ? std::vector{anyCourse()} : courses;
  }

  void addCurrentPlan() {
    for (Course& course : curriculum_.courses) {
      if (chance(90)) course.currentTerm = anyTerm();
      course.flexible = chance(20);
    }
  }

  void addNewRules() {
    curriculum_.termsPerYear = random_.between(2, 3);
    const auto anySeason = [&] { return random_.between(1, curriculum_.termsPerYear); };
    curriculum_.firstSeason = anySeason();
    sometimes(25, [&](Course& course) { course.allowedSeasons = {anySeason()}; });
    sometimes(25, [&](Course& course) { course.span = chance(75) ? 2 : 3; });
    sometimes(20, [&](Course& course) { course.creditsBefore = random_.between(1, 8) * kOne; });
    sometimes(30, [&](Course& course) { course.apartFrom = otherThan(course); });
    sometimes(15, [&](Course& course) {
      for (const int other : otherThan(course)) course.rightAfter = other;
    });
    sometimes(20, [&](Course& course) {
      SomeOf& requisite = course.someOfRequisites.emplace_back();
      for (const int other : someCourses(50)) requisite.options.push_back({other, chance(45)});
      requisite.atLeast = requisite.options.size() > 1 && chance(60) ? 2 : 1;
    });
    sometimes(50, [&](Course& course) { course.workload = random_.between(0, 12) * kOne; });
    if (chance(25)) {
      const int term = anyTerm();
      curriculum_.lightTerms = {term};
      if (chance(70)) curriculum_.termLimits.push_back({term, {0, random_.below(6) * kOne, 0}});
    }
    if (chance(20)) goal_.maxShift = random_.below(3);
    goal_.keepSeasons = chance(12);
    sometimes(15, [&](Course& course) {
      for (const int other : otherThan(course)) course.soonAfter = other;
      course.maxIdleTerms = random_.below(2);
    });
  }

  void addElectives() {
    for (int groups = random_.between(1, 2); groups > 0; --groups) {
      ElectiveGroup group{"G" + std::to_string(groups), someCourses(45)};
      if (chance(60)) {
        group.count = random_.below(std::min(static_cast<int>(group.courses.size()), 2) + 1);
      } else {
        group.credits = random_.below(6) * kOne;
      }
      curriculum_.electives.push_back(group);
    }
    sometimes(20, [&](Course& course) { course.excludes = otherThan(course); });
    sometimes(20, [&](Course& course) { course.chosen = chance(50); });
  }

  void addWaivers() {
    if (!chance(25)) return;
    for (const Rule& rule : allRules(curriculum_, goal_)) {
      if (rule.course >= 0 && rule.kind->remove != nullptr && chance(25))
        addWaiver(rule, curriculum_, goal_);
    }
  }

  void addPrograms() {
    for (int index = 0; index < shape_.programs; ++index) {
      Program& program = curriculum_.programs.emplace_back(Program{"P" + std::to_string(index)});
      for (int course = 0; course < curriculum_.courses.size(); ++course) {
        if (chance(65)) program.courses.push_back(course);
      }
      if (chance(15)) program.limits = limits();
    }
    curriculum_.weights = {random_.between(1, 3), random_.between(0, 5)};
  }

  Limits limits() {
    Milli credits = 0;
    for (const Course& course : curriculum_.courses) credits += course.credits;
    const int share = shape_.programs > 1 ? 60 : 100;
    const Milli meanCredits = credits / curriculum_.terms;
    const int meanCourses = static_cast<int>(curriculum_.courses.size()) / curriculum_.terms;
    Limits limits;
    if (chance(50)) limits.minCredits = meanCredits * random_.between(share / 3, share) / 100;
    if (chance(50)) limits.maxCredits = meanCredits * random_.between(100, 200) / 100;
    if (chance(40)) limits.minCourses = std::max(0, meanCourses * share / 100 - random_.below(2));
    if (chance(40)) limits.maxCourses = meanCourses + random_.between(1, 2);
    return limits;
  }

  Random random_;
  Shape shape_;
  Curriculum curriculum_;
  Goal goal_;
};

}  // namespace

RandomCase randomCase(std::uint64_t seed, const Shape& shape) {
  return Generator(seed, shape).generate();
}

}  // namespace firefly::test
