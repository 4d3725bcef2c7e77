#include "analysis/explanation/counting.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

#include "analysis/chains.hpp"
#include "rules/kinds/limits.hpp"
#include "rules/phrases.hpp"
#include "rules/term_number.hpp"

namespace firefly {
namespace {

using Quantity = std::int64_t;

/// The terms from `first` to `last`.
struct TermRange {
  int first;
  int last;
  [[nodiscard]] int length() const { return last - first + 1; }
};

/// A course's credits, its load or a count of 1, with the terms that it can be in.
struct TalliedCourse {
  int course;
  Quantity amount;
  TermRange window;
};

/// A run of terms whose courses add up to more than its maximums, or less than its minimums.
struct Breach {
  TermRange span;
  std::vector<int> courses;  ///< Those confined to the span, or those that can be in it.
  std::vector<int> others;
  Quantity total = 0;
  Quantity bound = 0;
};

enum class LimitSide { Maximum, Minimum };

/// The item counts for the spans from `first` that end in this term or later; 0 for none of them.
int countsFrom(const TalliedCourse& item, int first, LimitSide kind) {
  if (kind == LimitSide::Maximum) return item.window.first >= first ? item.window.last : 0;
  return item.window.last >= first ? std::max(item.window.first, first) : 0;
}

/// `bounds` has one entry for each term. A breach of all terms together is preferred, and then the
/// shortest one, since those are the easiest to read.
std::optional<Breach> findBreach(const std::vector<TalliedCourse>& items,
                                 const std::vector<Quantity>& bounds, LimitSide kind) {
  const int terms = static_cast<int>(bounds.size());
  const auto awkwardness = [&](const TermRange& span) { return span.length() % terms; };
  std::optional<Breach> best;
  for (int first = 1; first <= terms; ++first) {
    std::vector<Quantity> arriving(terms + 1);
    for (const TalliedCourse& item : items) arriving[countsFrom(item, first, kind)] += item.amount;
    Breach sums{{first, first}};
    for (int& last = sums.span.last; last <= terms; ++last) {
      sums.total += arriving[last];
      sums.bound += bounds[last - 1];
      const bool breached =
          kind == LimitSide::Maximum ? sums.total > sums.bound : sums.total < sums.bound;
      if (breached && (!best || awkwardness(sums.span) < awkwardness(best->span))) best = sums;
    }
  }
  if (!best) return best;
  for (const TalliedCourse& item : items) {
    const int term = countsFrom(item, best->span.first, kind);
    if (item.amount == 0) continue;
    std::vector<int>& side = term > 0 && term <= best->span.last ? best->courses : best->others;
    // A course that runs over several terms has neighbouring items, and is listed once.
    if (side.empty() || side.back() != item.course) side.push_back(item.course);
  }
  return best;
}

constexpr int kMostCoursesNamed = 6;

/// What is being added up: the amount of a course, and what one is called.
struct Tally {
  Quantity (*of)(const Course&);
  Quantity perThousandth;
  const char* noun;

  [[nodiscard]] std::string text(Quantity amount) const {
    return countedExactly((amount + perThousandth / 2) / perThousandth, noun);
  }
};

constexpr Tally kCredits{[](const Course& course) { return course.credits; }, 1, "credit"};
constexpr Tally kCourses{[](const Course& course) { return kOne * course.span; }, 1, "course"};
constexpr Tally kWeighted{
    [](const Course& course) { return Goal{.useDifficulty = true}.loadOf(course); }, kOne,
    "weighted credit"};

/// Counts one measure over one program.
class Count {
 public:
  Count(const Curriculum& curriculum, const Program& program, const Tally& measure,
        const Chains& fromStart, const Chains& fromEnd)
      : curriculum_(curriculum), measure_(measure) {
    const std::vector<bool> optional = curriculum.optionalCourses();
    for (const int index : program.courses) {
      const Course& course = curriculum.courses[index];
      if (course.completed) continue;
      const Quantity amount = measure.of(course) / course.span;
      const bool exact = amount * course.span == measure.of(course);
      step_ = std::gcd(step_, amount);
      exact_ = exact_ && exact;
      hasElectives_ = hasElectives_ || optional[index];
      for (int part = 0; part < course.span && !optional[index]; ++part) {
        items_.push_back(
            {index, amount, {fromStart.term(index) + part, fromEnd.term(index) + part}});
      }
    }
    step_ = std::max<Quantity>(step_, 1);
  }

  [[nodiscard]] std::string againstMaximums(const std::vector<Quantity>& bounds) const {
    if (!exact_) return "";
    const Quantity most = *std::max_element(bounds.begin(), bounds.end());
    if (const std::string heavy = heavierThan(most); !heavy.empty()) {
      return heavy + ", but no term may have more than " + measure_.text(most) + ".";
    }
    return breachOf(bounds, LimitSide::Maximum, [&](const Breach& breach) {
      return confined(breach) + ", but " + holders(breach.span) + " can hold at most " +
             measure_.text(breach.bound) + ".";
    });
  }

  [[nodiscard]] std::string againstMinimums(const std::vector<Quantity>& bounds) const {
    if (!exact_ || hasElectives_) return "";
    return breachOf(bounds, LimitSide::Minimum, [&](const Breach& breach) {
      return available(breach) + ", but " + holders(breach.span) + " must have at least " +
             measure_.text(breach.bound) + ".";
    });
  }

  [[nodiscard]] std::string againstPeak(Quantity peak) const {
    if (!exact_) return "";
    if (const std::string heavy = heavierThan(peak - 1); !heavy.empty()) return heavy + ".";
    const std::vector<Quantity> bounds(curriculum_.terms, (peak - 1) / step_ * step_);
    const std::optional<Breach> breach = findBreach(items_, bounds, LimitSide::Maximum);
    if (!breach) return "";
    if (breach->span.length() == 1) return confined(*breach) + ".";
    return (step_ > kOne * measure_.perThousandth ? coarseness() : "") + confined(*breach) +
           ", and at " + measure_.text(bounds.front()) + " each, " + holders(breach->span) +
           " would hold only " + measure_.text(breach->bound) + ".";
  }

 private:
  /// If the given bounds are not breached, rounds them to what whole courses can add up to.
  template <typename Describe>
  [[nodiscard]] std::string breachOf(std::vector<Quantity> bounds, LimitSide kind,
                                     Describe describe) const {
    if (const auto breach = findBreach(items_, bounds, kind)) return describe(*breach);
    for (Quantity& bound : bounds) {
      bound = (kind == LimitSide::Maximum ? bound : bound + step_ - 1) / step_ * step_;
    }
    const std::optional<Breach> breach = findBreach(items_, bounds, kind);
    return breach ? coarseness() + describe(*breach) : "";
  }

  [[nodiscard]] std::string coarseness() const {
    return "Every course is a multiple of " + measure_.text(step_) + ", and so is every term. ";
  }

  /// Names a course, or courses tied to one term, that weigh more than `most`.
  [[nodiscard]] std::string heavierThan(Quantity most) const {
    const std::vector<int> ranks = ranksOf(curriculum_, bindingArcs(curriculum_));
    std::vector<Quantity> totals(ranks.size());
    std::vector<TalliedCourse> firstParts = items_;
    const auto sameCourse = [](const TalliedCourse& a, const TalliedCourse& b) {
      return a.course == b.course;
    };
    firstParts.erase(std::unique(firstParts.begin(), firstParts.end(), sameCourse),
                     firstParts.end());
    for (const TalliedCourse& item : firstParts) totals[ranks[item.course]] += item.amount;
    const auto heaviest = std::max_element(totals.begin(), totals.end());
    if (heaviest == totals.end() || *heaviest <= most) return "";
    std::vector<int> tied;
    for (const TalliedCourse& item : firstParts) {
      if (ranks[item.course] == heaviest - totals.begin()) tied.push_back(item.course);
    }
    return labelsOf(curriculum_, tied) +
           (tied.size() == 1 ? " alone is " : " must share a term, and make ") +
           measure_.text(*heaviest);
  }

  [[nodiscard]] bool isWhole(const TermRange& span) const {
    return span.length() == curriculum_.terms;
  }

  [[nodiscard]] std::string termsOf(const TermRange& span) const {
    return termSpan(termNumber(curriculum_, span.first), termNumber(curriculum_, span.last));
  }

  [[nodiscard]] std::string holders(const TermRange& span) const {
    if (isWhole(span)) return counted(span.length(), "term");
    return span.length() == 1 ? "that term" : "those " + counted(span.length(), "term");
  }

  [[nodiscard]] std::string confined(const Breach& breach) const {
    const std::string total = measure_.text(breach.total);
    const std::string terms = termsOf(breach.span);
    if (isWhole(breach.span))
      return (hasElectives_ ? "Even without electives, the plan has to place "
                            : "The plan has to place ") +
             total;
    if (breach.courses.size() <= kMostCoursesNamed) {
      return labelsOf(curriculum_, breach.courses) + " (" + total + ") must be in " + terms;
    }
    if (!breach.others.empty() && breach.others.size() <= kMostCoursesNamed) {
      return "Only " + labelsOf(curriculum_, breach.others) + " can be outside " + terms +
             ". That leaves " + total;
    }
    return "At least " + total + " must be in " + terms;
  }

  [[nodiscard]] std::string available(const Breach& breach) const {
    const std::string total = measure_.text(breach.total);
    const std::string terms = termsOf(breach.span);
    if (isWhole(breach.span)) return "The plan has only " + total + " to place";
    if (breach.courses.empty()) return "No course can be in " + terms;
    if (breach.courses.size() > kMostCoursesNamed) return "Only " + total + " can be in " + terms;
    return "Only " + labelsOf(curriculum_, breach.courses) + " (" + total + ") can be in " + terms;
  }

  const Curriculum& curriculum_;
  const Tally& measure_;
  std::vector<TalliedCourse> items_;
  Quantity step_ = 0;
  bool exact_ = true;  ///< Every long course divides exactly over its terms.
  bool hasElectives_ = false;
};

std::vector<Quantity> boundsOf(const Curriculum& curriculum, const Program& program,
                               const LimitKey& key) {
  std::vector<Quantity> bounds;
  for (int term = 1; term <= curriculum.terms; ++term) {
    bounds.push_back(key.boundIn(curriculum.limitsFor(program, term)).value_or(key.loosest()));
  }
  return bounds;
}

}  // namespace

std::string countAgainstLimits(const Scenario& scenario, const Program& program) {
  const Curriculum& curriculum = scenario.curriculum;
  const Chains fromStart(curriculum, Chains::From::Start, scenario.goal);
  const Chains fromEnd(curriculum, Chains::From::End, scenario.goal);
  for (const LimitKey& key : kLimitKeys) {
    const Count count(curriculum, program, key.countsCredits ? kCredits : kCourses, fromStart,
                      fromEnd);
    const std::vector<Quantity> bounds = boundsOf(curriculum, program, key);
    std::string text =
        key.isMaximum ? count.againstMaximums(bounds) : count.againstMinimums(bounds);
    if (!text.empty()) return text;
  }
  return "";
}

std::string countAgainstPeak(const Scenario& scenario, const Program& program, double peak) {
  const Curriculum& curriculum = scenario.curriculum;
  const Tally& measure = scenario.goal.useDifficulty ? kWeighted : kCredits;
  const Count count(curriculum, program, measure,
                    Chains(curriculum, Chains::From::Start, scenario.goal),
                    Chains(curriculum, Chains::From::End, scenario.goal));
  return count.againstPeak(std::llround(peak * static_cast<double>(kOne * measure.perThousandth)));
}

}  // namespace firefly
