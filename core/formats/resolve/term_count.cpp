#include "formats/resolve/term_count.hpp"

#include <algorithm>

#include "formats/resolve/unresolved.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr int kUsualYears = 4;

int lastTermOfOwnPlan(const Curriculum& curriculum) {
  int last = 0;
  for (const Course& course : curriculum.courses) {
    if (!course.completed)
      last = std::max(last, course.currentTerm ? *course.currentTerm + course.span - 1 : 0);
  }
  return std::min(last, kMaxTerms);
}

int lastTermThatRulesNeed(const Curriculum& curriculum) {
  int last = 0;
  for (const Course& course : curriculum.courses) {
    if (course.completed) continue;
    const std::vector<int>& allowed = course.allowedTerms;
    const int first = allowed.empty() ? 0 : *std::min_element(allowed.begin(), allowed.end());
    last = std::max({last, first, course.pinnedTerm.value_or(0)});
  }
  return last;
}

bool mostHaveTerms(const Curriculum& curriculum) {
  int balance = 0;
  for (const Course& course : curriculum.courses) {
    if (!course.completed) balance += course.currentTerm ? 1 : -1;
  }
  for (const ElectiveGroup& group : curriculum.electives)
    balance += static_cast<int>(group.courses.size());
  return balance > 0 && lastTermOfOwnPlan(curriculum) > 0;
}

}  // namespace

int settleTermCount(const Curriculum& curriculum, std::optional<int> given, int years,
                    int longestChain, Report& report) {
  if (const std::optional<int> chosen = report.options().terms) {
    return readWhole({std::to_string(*chosen), "the number of terms"}, kTermRange, report)
        .value_or(1);
  }
  if (given) return *given;
  int terms = 0;
  std::string reason;
  const auto atLeast = [&](int count, const char* why) {
    if (count <= terms) return;
    terms = count;
    reason = why;
  };
  if (years > 0) {
    atLeast(std::min(years * curriculum.termsPerYear, kMaxTerms), "for the file's own years");
  } else if (!mostHaveTerms(curriculum)) {
    atLeast(kUsualYears * curriculum.termsPerYear, "the usual four years");
  }
  atLeast(lastTermOfOwnPlan(curriculum), "as in the file's own plan");
  atLeast(longestChain, "which the longest chain of prerequisites needs");
  atLeast(lastTermThatRulesNeed(curriculum), "which a pinned or offered term needs");
  report.notice("terms-assumed", "No number of terms was given, so the plan has " +
                                     counted(terms, "term") + ", " + reason + ".");
  return terms;
}

}  // namespace firefly
