#include "rules/rule.hpp"

#include <algorithm>
#include <numeric>

#include "model/contains.hpp"
#include "rules/kinds/kinds.hpp"
#include "rules/phrases.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

Rule mirrored(const Rule& rule) {
  Rule other = rule;
  std::swap(other.course, other.others.front().course);
  return other;
}

bool hasWaiverFor(const Curriculum& curriculum, const Rule& rule) {
  for (const Waiver& waiver : curriculum.courses[rule.course].waivers) {
    if (waiver.rule != rule.kind->name) continue;
    const std::vector<int> named = rule.otherCourses();
    if (waiver.courses.empty() ||
        std::is_permutation(named.begin(), named.end(), waiver.courses.begin(),
                            waiver.courses.end())) {
      return true;
    }
  }
  return false;
}

/// Whether the course of a mutual rule has that rule itself.
bool isStated(const Curriculum& curriculum, const Rule& rule) {
  const Goal goal;
  std::vector<Rule> stated;
  rule.kind->list({curriculum, goal}, rule.course, stated);
  return std::any_of(stated.begin(), stated.end(), [&](const Rule& own) {
    return own.others[0].course == rule.others[0].course;
  });
}

bool isWaived(const Curriculum& curriculum, const Rule& rule) {
  if (rule.kind->remove == nullptr) return false;
  if (hasWaiverFor(curriculum, rule)) return true;
  if (!rule.kind->mutual) return false;
  const Rule mirror = mirrored(rule);
  return hasWaiverFor(curriculum, mirror) && isStated(curriculum, mirror);
}

void listForCourse(const RuleKind& kind, const RuleSource& source, int course,
                   std::vector<Rule>& rules) {
  if (kind.list != nullptr && (kind.timeless || !source.at(course).completed)) {
    kind.list(source, course, rules);
  }
}

void keepIfWaivedIs(bool waived, const Curriculum& curriculum, std::vector<Rule>& rules,
                    std::size_t first = 0) {
  const auto goes = [&](const Rule& rule) {
    return (rule.course >= 0 && isWaived(curriculum, rule)) != waived;
  };
  rules.erase(std::remove_if(rules.begin() + static_cast<std::ptrdiff_t>(first), rules.end(), goes),
              rules.end());
}

}  // namespace

std::vector<int> Rule::otherCourses() const {
  std::vector<int> courses;
  courses.reserve(others.size());
  for (const Option& option : others) courses.push_back(option.course);
  return courses;
}

std::vector<Rule> statedRulesOf(const Curriculum& curriculum, const Goal& goal, int course) {
  std::vector<Rule> rules;
  for (const RuleKind* kind : kRuleKinds) {
    if (kind->list != nullptr) kind->list({curriculum, goal}, course, rules);
  }
  return rules;
}

std::vector<Rule> rulesOf(const Curriculum& curriculum, const Goal& goal, int course) {
  std::vector<Rule> rules;
  addRulesOf({curriculum, goal}, course, rules);
  return rules;
}

void addRulesOf(const RuleSource& source, int course, std::vector<Rule>& rules) {
  const std::size_t first = rules.size();
  for (const RuleKind* kind : kRuleKinds) listForCourse(*kind, source, course, rules);
  keepIfWaivedIs(false, source.curriculum, rules, first);
}

std::vector<Rule> allRules(const Curriculum& curriculum, const Goal& goal) {
  std::vector<Rule> rules;
  for (const RuleKind* kind : kRuleKinds) {
    if (kind->listForPlan != nullptr) kind->listForPlan({curriculum, goal}, rules);
    for (int course = 0; course < curriculum.courses.size(); ++course) {
      listForCourse(*kind, {curriculum, goal}, course, rules);
    }
  }
  keepIfWaivedIs(false, curriculum, rules);
  return rules;
}

std::vector<Rule> waivedRules(const Curriculum& curriculum, const Goal& goal) {
  std::vector<Rule> rules;
  const auto hasWaivers = [](const Course& course) { return !course.waivers.empty(); };
  if (std::none_of(curriculum.courses.begin(), curriculum.courses.end(), hasWaivers)) return rules;
  for (int course = 0; course < curriculum.courses.size(); ++course) {
    for (const RuleKind* kind : kRuleKinds) listForCourse(*kind, {curriculum, goal}, course, rules);
  }
  keepIfWaivedIs(true, curriculum, rules);
  return rules;
}

bool allowStart(const std::vector<Rule>& rules, const RuleSource& source, int term) {
  return std::all_of(rules.begin(), rules.end(), [&](const Rule& rule) {
    return rule.kind->allows == nullptr || rule.kind->allows(rule, source, term);
  });
}

void lift(const Rule& rule, Curriculum& curriculum, Goal& goal) {
  rule.kind->remove(rule, curriculum, goal);
  if (rule.kind->mutual) rule.kind->remove(mirrored(rule), curriculum, goal);
}

Waiver waiverFor(const Rule& rule) { return {rule.kind->name, rule.otherCourses()}; }

void addWaiver(const Rule& rule, Curriculum& curriculum, Goal& /*goal*/) {
  curriculum.courses[rule.course].waivers.push_back(waiverFor(rule));
}

Curriculum withoutWaived(Curriculum curriculum) {
  Goal goal;
  for (const Rule& rule : waivedRules(curriculum, goal)) rule.kind->remove(rule, curriculum, goal);
  return curriculum;
}

std::vector<std::string> waivableRules() {
  std::vector<std::string> names;
  for (const RuleKind* kind : kRuleKinds) {
    if (kind->list != nullptr && kind->remove != nullptr) names.emplace_back(kind->name);
  }
  return names;
}

std::vector<Option> asOptions(const std::vector<int>& courses, bool concurrent) {
  std::vector<Option> options;
  options.reserve(courses.size());
  for (const int course : courses) options.push_back({course, concurrent});
  return options;
}

bool PlanView::meetsNeed(const Rule& rule) const {
  const int term = first(rule.course);
  int met = 0;
  for (const auto& [other, concurrent] : rule.others) {
    if (endedBefore(other, term) || (concurrent && planned(other) && first(other) <= term)) ++met;
  }
  return met >= rule.needed;
}

std::string PlanView::placed(int course) const {
  std::string when = at(course).completed ? "completed" : "not planned";
  if (planned(course))
    when = termSpan(termNumber(curriculum, first(course)), termNumber(curriculum, last(course)));
  return at(course).label() + " (" + when + ")";
}

std::string PlanView::needText(const Rule& rule) const {
  std::vector<std::string> names;
  names.reserve(rule.others.size());
  for (const Option& option : rule.others) names.push_back(placed(option.course));
  return placed(rule.course) + " needs " + join(names, " or ");
}

bool Easer::attemptFewest(std::int64_t most, const std::function<Change(std::int64_t)>& loosen) {
  if (most < 1) return false;
  std::int64_t tooFew = 0;
  std::int64_t enough = 1;
  for (; !attempt(loosen(enough)); enough = std::min(2 * enough, most)) {
    if (exhausted() || enough == most) return false;
    tooFew = enough;
  }
  while (tooFew + 1 < enough) {
    const std::int64_t middle = (tooFew + enough) / 2;
    (attempt(loosen(middle)) ? enough : tooFew) = middle;
  }
  return true;
}

bool Easer::attemptNearest(int anchor, int terms, const std::function<Change(int)>& open) {
  for (int turn = 1; turn <= 2 * std::max(anchor, terms) + 1 && !exhausted(); ++turn) {
    const int term = anchor + (turn % 2 == 0 ? turn / 2 : -turn / 2);
    if (term >= 1 && term <= terms && attempt(open(term))) return true;
  }
  return false;
}

void addInOrder(std::vector<int>& numbers, int number) {
  if (contains(numbers, number)) return;
  numbers.insert(std::upper_bound(numbers.begin(), numbers.end(), number), number);
}

Milli creditStep(const Curriculum& curriculum) {
  Milli step = 0;
  for (const Course& course : curriculum.courses) {
    if (course.completed) continue;
    step = std::gcd(step, course.credits % course.span == 0 ? course.credits / course.span : 1);
  }
  return step > 0 ? step : kOne;
}

}  // namespace firefly
