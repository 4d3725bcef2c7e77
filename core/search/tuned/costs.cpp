#include "search/tuned/costs.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include "language/course_names.hpp"
#include "model/curriculum.hpp"

namespace firefly::tuned {
namespace {

/// A typical change moves this many courses, since one move alone rarely keeps the loads.
constexpr double kMovesInTypicalChange = 4;
/// The disruption of moving a course by one term.
constexpr double kShortMove = 3;

constexpr std::string_view kDigits = "0123456789";
constexpr std::size_t kUsualDigits = 3;
constexpr double kLevelWeight = 0.6;
constexpr double kTiny = 1e-12;

/// The longest run of digits as a fraction, so that 101, 1010 and 20 read 0.101, 0.101 and 0.02.
/// A placeholder such as "4XX" counts as 400.
std::optional<double> catalogueNumber(std::string_view text, std::size_t fewestDigits) {
  std::string_view longest;
  for (std::size_t start = text.find_first_of(kDigits); start != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_not_of("0123456789Xx", start), text.size());
    if (end - start >= longest.size()) longest = text.substr(start, end - start);
    start = text.find_first_of(kDigits, end);
  }
  if (longest.size() < fewestDigits) return std::nullopt;
  double number = 0;
  // A letter after the number orders a sequence: 20A, then 20B.
  const std::size_t suffix = longest.data() + longest.size() - text.data();
  if (suffix < text.size() && text[suffix] >= 'A' && text[suffix] <= 'H') {
    number = (text[suffix] - 'A') / 10.0;
  }
  for (std::string_view rest = longest; !rest.empty(); rest.remove_suffix(1)) {
    number = (number + (rest.back() <= '9' ? rest.back() - '0' : 0)) / 10;
  }
  for (std::size_t size = longest.size(); size < kUsualDigits; ++size) number /= 10;
  return number;
}

std::optional<double> numberOf(const Course& course) {
  if (!course.code.empty()) return catalogueNumber(course.code, 1);
  // A bare number is a row counter, and so is the 2 in "ELEC2" or "Elective 2".
  const bool counter = course.id.find_first_not_of(kDigits) == std::string::npos;
  const std::optional<double> fromId = counter ? std::nullopt : catalogueNumber(course.id, 2);
  return fromId ? fromId : catalogueNumber(course.name, kUsualDigits);
}

/// The middle of the share of `sorted` that lies from `low` to `high`.
double rankOf(const std::vector<double>& sorted, double low, double high) {
  const auto below = std::lower_bound(sorted.begin(), sorted.end(), low - kTiny) - sorted.begin();
  const auto upTo =
      std::upper_bound(sorted.begin(), sorted.end(), high + kTiny / 2) - sorted.begin();
  return static_cast<double>(below + upTo) / static_cast<double>(2 * sorted.size());
}

/// How far through the degree each course belongs, from 0 to 1, going by the rank of its catalogue
/// number and by words such as "capstone". Empty for a course that gives no sign, like an elective.
std::vector<std::optional<double>> seniorities(const Curriculum& curriculum) {
  const std::vector<Course>& courses = curriculum.courses;
  std::vector<std::optional<double>> result(courses.size());
  std::vector<double> numbers;
  for (int index = 0; index < courses.size(); ++index) {
    if (!courses[index].completed) result[index] = numberOf(courses[index]);
    if (result[index]) numbers.push_back(*result[index]);
  }
  std::sort(numbers.begin(), numbers.end());
  for (int index = 0; index < courses.size(); ++index) {
    std::optional<double>& seniority = result[index];
    if (seniority) {
      // The first digit is the year, more or less. The rest says little across departments.
      const double level = std::floor(*seniority * 10 + kTiny) / 10;
      seniority = kLevelWeight * rankOf(numbers, level, level + 0.1 - 2 * kTiny) +
                  (1 - kLevelWeight) * rankOf(numbers, *seniority, *seniority);
    } else if (numbers.empty()) {
      // Lists with no numbers at all tend to be written in the order of study.
      seniority = (index + 0.5) / static_cast<double>(courses.size());
    }
    // A number is the better guide, except for the very start and end of a degree.
    const std::optional<double> named = language::seniorityOfName(courses[index].name);
    if (named && (!seniority || numbers.empty() || *named == 0 || *named == 1)) seniority = named;
  }
  return result;
}

/// The cost of a course that sits about two terms from where an adviser would put it.
constexpr double kMisplaced = 100;
constexpr double kUndesired = 40 * kMisplaced;
constexpr double kPerDisruption = 2 * kMisplaced;
constexpr double kTypical = 7 * kMisplaced;
constexpr double kFinest = kMisplaced / 6;
// For each term of delay.
constexpr double kPerCourseInChain = 0.3 * kMisplaced;
constexpr double kAfterPrerequisite = 0.3 * kMisplaced;
constexpr double kAfterCorequisite = 0.6 * kMisplaced;
// The cost grows with the square of the distance, and is `kMisplaced` at a quarter of the degree.
constexpr double kWrongEnd = 16.0 * kMisplaced;
// Courses with no sign of their level fill the gaps, with a slight preference for later terms.
constexpr double kWrongEndForElective = 1.5 * kMisplaced;

/// What each term of delay costs a unit, through the chain after it and the waits around it.
std::vector<double> delayCosts(const Problem& problem) {
  std::vector<double> costs(problem.size());
  std::vector<int> chain(problem.size());
  for (int index = problem.size() - 1; index >= 0; --index) {
    const std::vector<Link>& unlocks = problem.units[index].unlocks;
    for (const Link& later : unlocks) {
      chain[index] = std::max(chain[index], chain[later.unit] + later.gap);
      // A course cannot be close to all of its many requisites, so their links share one weight.
      const auto sharing = std::max(unlocks.size(), problem.units[later.unit].needs.size());
      const double wait =
          later.gap == 0 ? kAfterCorequisite : kAfterPrerequisite / static_cast<double>(sharing);
      costs[later.unit] += wait;
      costs[index] -= wait;
    }
    costs[index] += kPerCourseInChain * chain[index];
  }
  return costs;
}

}  // namespace

Costs Costs::restrictedTo(const std::vector<int>& units, int terms) const {
  const auto restricted = [&](const Criterion& whole) {
    Criterion part{whole.perSquare, {}, whole.typical, whole.finest};
    if (whole.table.empty()) return part;
    for (const int unit : units) {
      for (int term = 0; term < terms; ++term) part.table.push_back(whole.at(unit * terms + term));
    }
    return part;
  };
  return {peakCap, restricted(first), restricted(second), nearCurrentPlan};
}

double loadPer(const Problem& problem, int ProgramTotals::*measure) {
  double load = 0;
  double amount = 0;
  for (const ProgramTotals& program : problem.programs) {
    load += program.load;
    amount += program.*measure;
  }
  return std::max(1.0, load / std::max(1.0, amount));
}

Criterion noCriterion(const Problem& problem) { return {.typical = typicalLoad(problem)}; }

Criterion squaresCriterion(const Problem& problem) {
  const double load = typicalLoad(problem);
  return {.perSquare = 1, .typical = load * load};
}

Criterion disruptionCriterion(const Problem& problem) {
  return {.table = {problem.disruptionTable.begin(), problem.disruptionTable.end()},
          .typical = kMovesInTypicalChange * kShortMove,
          .finest = 2};
}

Criterion undesiredCriterion(const Problem& problem) {
  return {.table = {problem.undesiredTable.begin(), problem.undesiredTable.end()},
          .typical = kMovesInTypicalChange};
}

Criterion facultyCriterion(const Problem& problem) {
  Criterion criterion{problem.balanceWeight};
  double undesired = 0;
  for (const int courses : problem.undesiredTable) {
    criterion.table.push_back(problem.undesiredWeight * courses);
    if (courses > 0) undesired = static_cast<double>(problem.undesiredWeight);
  }
  const double load = typicalLoad(problem);
  const auto balance = static_cast<double>(problem.balanceWeight);
  criterion.typical = std::max({balance * load * load, kMovesInTypicalChange * undesired, load});
  criterion.finest = std::max(balance, 1.0);
  if (undesired > 0) criterion.finest = balance > 0 ? std::min(balance, undesired) : undesired;
  return criterion;
}

Criterion naturalCriterion(const Curriculum& curriculum, const Problem& problem) {
  const std::vector<std::optional<double>> seniority = seniorities(curriculum);
  const std::vector<double> delay = delayCosts(problem);
  Criterion criterion{.typical = kTypical, .finest = kFinest};
  for (int unit = 0; unit < problem.size(); ++unit) {
    const std::vector<int>& members = problem.units[unit].courses;
    for (int term = 0; term < problem.terms; ++term) {
      double cost = kUndesired * problem.undesired(unit, term) +
                    kPerDisruption * problem.disruption(unit, term);
      for (int index = 0; index < members.size(); ++index) {
        const int member = members[index];
        if (problem.units[unit].parts[index] > 0) continue;
        if (curriculum.courses[member].currentTerm) {
          criterion.typical = 4 * kTypical;
          continue;
        }
        const double astray = (term + 0.5) / problem.terms - seniority[member].value_or(1);
        cost += (seniority[member] ? kWrongEnd : kWrongEndForElective) * astray * astray +
                delay[unit] * term / static_cast<double>(members.size());
      }
      criterion.table.push_back(static_cast<Cost>(cost));
    }
  }
  return criterion;
}

}  // namespace firefly::tuned
