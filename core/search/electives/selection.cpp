#include "search/electives/selection.hpp"

#include <algorithm>
#include <array>

#include "model/contains.hpp"
#include "rules/electives.hpp"

namespace firefly::electives {
namespace {

/// The first term in which enough of the rule's courses can be ready.
int readyTerm(const Rule& rule, const Curriculum& curriculum,
              const std::vector<CourseFacts>& facts) {
  std::vector<int> ready;
  for (const Option& option : rule.others) {
    const Course& other = curriculum.courses[option.course];
    const std::vector<int>& starts = facts[option.course].starts;
    if (other.completed) {
      ready.push_back(1);
    } else if (!starts.empty()) {
      ready.push_back(starts.front() + (option.concurrent ? 0 : other.span));
    }
  }
  std::sort(ready.begin(), ready.end());
  return rule.needed <= ready.size() ? ready[rule.needed - 1] : curriculum.terms + 1;
}

void narrowStarts(const Curriculum& curriculum, std::vector<CourseFacts>& facts) {
  for (bool changed = true; changed;) {
    changed = false;
    for (CourseFacts& course : facts) {
      for (const Rule& rule : course.rules) {
        if (rule.needed == 0) continue;
        const int ready = readyTerm(rule, curriculum, facts);
        changed =
            std::erase_if(course.starts, [&](int term) { return term < ready; }) > 0 || changed;
      }
    }
  }
}

Course withoutNames(Course course) {
  course.id = course.name = course.code = "";
  course.extra.clear();
  course.passRate.reset();
  return course;
}

void findTwins(const Curriculum& curriculum, std::vector<CourseFacts>& facts) {
  std::vector<bool> named(facts.size());
  for (const CourseFacts& course : facts) {
    for (const Rule& rule : course.rules) {
      for (const Option& option : rule.others) named[option.course] = true;
    }
  }
  std::vector<std::vector<int>> lists(facts.size());
  int list = 0;
  const auto note = [&](const std::vector<int>& courses) {
    for (const int course : courses) lists[course].push_back(list);
    ++list;
  };
  for (const ElectiveGroup& group : curriculum.electives) note(group.courses);
  for (const Program& program : curriculum.programs) note(program.courses);

  std::vector<int> firsts;
  std::vector<Course> kinds;
  for (int course = 0; course < facts.size(); ++course) {
    facts[course].twin = course;
    if (!facts[course].optional || named[course]) continue;
    Course kind = withoutNames(curriculum.courses[course]);
    int at = 0;
    while (at < firsts.size() && (lists[firsts[at]] != lists[course] || kinds[at] != kind)) ++at;
    if (at == firsts.size()) {
      firsts.push_back(course);
      kinds.push_back(std::move(kind));
    }
    facts[course].twin = firsts[at];
  }
}

int countOf(const Rule& rule, const Decisions& selection, Decision decision) {
  int count = 0;
  for (const Option& option : rule.others) count += selection[option.course] == decision ? 1 : 0;
  return count;
}

void decideOpen(Decision& course, Decision decision) {
  if (course == Decision::Open) course = decision;
}

/// Decides what the rule leaves no choice about, and says whether it can still hold.
bool follow(const Rule& rule, Decisions& selection) {
  Decision& own = selection[rule.course];
  const int taken = countOf(rule, selection, Decision::Taken);
  const int spare = taken + countOf(rule, selection, Decision::Open) - rule.needed;
  // A timeless rule that names other courses keeps them out of a plan with this one.
  if (spare < 0 || (rule.kind->timeless && taken > 0)) decideOpen(own, Decision::Left);
  if (own != Decision::Taken) return true;
  for (const Option& option : rule.others) {
    if (rule.kind->timeless) decideOpen(selection[option.course], Decision::Left);
    if (spare == 0) decideOpen(selection[option.course], Decision::Taken);
  }
  return spare >= 0;
}

std::vector<CourseFacts> gatherFacts(const Curriculum& curriculum, const Goal& goal) {
  const std::vector<bool> optional = curriculum.optionalCourses();
  std::vector<CourseFacts> facts(curriculum.courses.size());
  for (int index = 0; index < facts.size(); ++index) {
    const Course& course = curriculum.courses[index];
    CourseFacts& own = facts[index];
    own.optional = optional[index] && !course.completed;
    own.rules = rulesOf(curriculum, goal, index);
    for (int term = 1; term + course.span - 1 <= curriculum.terms; ++term) {
      if (allowStart(own.rules, {curriculum, goal}, term)) own.starts.push_back(term);
    }
    for (const Rule& rule : own.rules) {
      if (rule.kind->timeless && rule.others.empty()) own.chosen = course.chosen;
      if (rule.needed == 0) continue;
      for (const Option& option : rule.others) facts[option.course].neededBy.push_back(index);
    }
  }
  narrowStarts(curriculum, facts);
  findTwins(curriculum, facts);
  return facts;
}

/// Whether an elective that no rule needs can still make a plan valid, by adding credits.
bool surplusMayHelp(const Curriculum& curriculum) {
  bool helps = false;
  forEachLimits(curriculum, [&](const Limits& limits) {
    helps = helps || limits.minCredits > 0 || limits.minCourses > 0;
  });
  for (const Course& course : curriculum.courses) helps = helps || course.creditsBefore > 0;
  return helps;
}

}  // namespace

std::vector<bool> takenIn(const Decisions& selection, bool orOpen) {
  std::vector<bool> taken;
  for (const Decision decision : selection) {
    taken.push_back(decision == Decision::Taken || (orOpen && decision == Decision::Open));
  }
  return taken;
}

SelectionRules::SelectionRules(const Curriculum& curriculum, const Goal& goal)
    : curriculum_(curriculum),
      goal_(goal),
      facts_(gatherFacts(curriculum, goal)),
      surplusMayHelp_(surplusMayHelp(curriculum)) {
  for (int course = 0; course < facts_.size(); ++course) {
    if (facts_[course].optional) options_.push_back(course);
  }
}

std::optional<Decisions> SelectionRules::start() const {
  Decisions selection(facts_.size(), Decision::Taken);
  for (const int option : options_) {
    const std::optional<bool> chosen = facts_[option].chosen;
    if (chosen.value_or(false)) continue;
    selection[option] = chosen || facts_[option].starts.empty() ? Decision::Left : Decision::Open;
  }
  if (!propagate(selection)) return std::nullopt;
  return selection;
}

std::optional<Decisions> SelectionRules::decide(Decisions selection, int option,
                                                Decision decision) const {
  selection[option] = decision;
  for (const int other : options_) {
    if (decision == Decision::Left && facts_[other].twin == facts_[option].twin) {
      decideOpen(selection[other], decision);
    }
  }
  if (!propagate(selection)) return std::nullopt;
  return selection;
}

bool SelectionRules::propagate(Decisions& selection) const {
  for (Decisions before; before != selection;) {
    before = selection;
    for (const CourseFacts& course : facts_) {
      for (const Rule& rule : course.rules) {
        if (!follow(rule, selection)) return false;
      }
    }
  }
  return unmetGroups(curriculum_, takenIn(selection, true)).empty();
}

Milli SelectionRules::worth(const ElectiveGroup& group, int option) const {
  return group.count ? kOne : curriculum_.courses[option].credits;
}

Milli SelectionRules::shortfall(const ElectiveGroup& group, const Decisions& selection) const {
  Milli lacking = group.count ? *group.count * kOne : group.credits.value_or(0);
  for (const int course : group.courses) {
    if (selection[course] == Decision::Taken) lacking -= worth(group, course);
  }
  return std::max<Milli>(lacking, 0);
}

/// The option, and the open ones that it cannot do without.
std::vector<int> SelectionRules::broughtBy(int option, const Decisions& selection) const {
  std::vector<int> brought{option};
  for (std::size_t at = 0; at < brought.size(); ++at) {
    for (const Rule& rule : facts_[brought[at]].rules) {
      if (rule.needed < rule.others.size()) continue;
      for (const Option& other : rule.others) {
        const bool known = contains(brought, other.course);
        if (!known && selection[other.course] == Decision::Open) brought.push_back(other.course);
      }
    }
  }
  return brought;
}

/// The current plan's own options come first, then those that add the least load for what they
/// are worth, then those that fit the most terms.
std::optional<int> SelectionRules::cheapest(const std::vector<int>& options,
                                            const Decisions& selection,
                                            const ElectiveGroup* group) const {
  const Milli lacking = group != nullptr ? shortfall(*group, selection) : 0;
  std::optional<int> best;
  std::array<double, 3> bestRank{};
  for (const int option : options) {
    if (selection[option] != Decision::Open) continue;
    double load = 0;
    Milli gain = 0;
    for (const int course : broughtBy(option, selection)) {
      load += static_cast<double>(goal_.loadOf(curriculum_.courses[course]));
      const bool counts = contains(options, course);
      if (group != nullptr && counts) gain += worth(*group, course);
    }
    const std::array<double, 3> rank{
        curriculum_.courses[option].currentTerm ? 0.0 : 1.0,
        (load + 1) / static_cast<double>(std::max<Milli>(std::min(gain, lacking), 1)),
        -static_cast<double>(facts_[option].starts.size())};
    if (best && rank >= bestRank) continue;
    best = option;
    bestRank = rank;
  }
  return best;
}

std::optional<int> SelectionRules::nextNeeded(const Decisions& selection) const {
  for (const CourseFacts& course : facts_) {
    for (const Rule& rule : course.rules) {
      if (selection[rule.course] == Decision::Taken &&
          countOf(rule, selection, Decision::Taken) < rule.needed) {
        return cheapest(rule.otherCourses(), selection);
      }
    }
  }
  const std::vector<int> unmet = unmetGroups(curriculum_, takenIn(selection));
  if (unmet.empty()) return std::nullopt;
  const ElectiveGroup& group = curriculum_.electives[unmet.front()];
  const std::optional<int> own = cheapest(group.courses, selection, &group);
  // Another group's option may free a course that both could count.
  return own ? own : cheapest(options_, selection);
}

bool SelectionRules::isWanted(int option, const Decisions& selection) const {
  const std::vector<int>& needers = facts_[option].neededBy;
  const bool savesMove = goal_.maxMoves && curriculum_.courses[option].currentTerm;
  return surplusMayHelp_ || savesMove ||
         std::any_of(needers.begin(), needers.end(),
                     [&](int course) { return selection[course] == Decision::Taken; });
}

std::optional<int> SelectionRules::nextHelpful(const Decisions& selection) const {
  std::vector<int> wanted = options_;
  std::erase_if(wanted, [&](int option) { return !isWanted(option, selection); });
  return cheapest(wanted, selection);
}

std::optional<Decisions> SelectionRules::complete(Decisions selection) const {
  while (const std::optional<int> option = nextNeeded(selection)) {
    std::optional<Decisions> next = decide(selection, *option, Decision::Taken);
    if (!next) next = decide(selection, *option, Decision::Left);
    if (!next) return std::nullopt;
    selection = std::move(*next);
  }
  for (Decision& decision : selection) decideOpen(decision, Decision::Left);
  for (Decisions before; before != selection;) {
    before = selection;
    for (const int option : options_) {
      if (selection[option] == Decision::Left || facts_[option].chosen ||
          isWanted(option, selection)) {
        continue;
      }
      selection[option] = Decision::Left;
      if (!unmetGroups(curriculum_, takenIn(selection)).empty())
        selection[option] = Decision::Taken;
    }
  }
  return selection;
}

}  // namespace firefly::electives
