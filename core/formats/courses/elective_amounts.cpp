#include "formats/courses/elective_amounts.hpp"

#include <algorithm>
#include <numeric>

#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

using language::Meaning;

bool isUnsized(const Pool& pool) { return !pool.amount.given(); }

bool namesElective(const std::string& name) {
  return language::hasAny(separateWords(name), {Meaning::Elective, Meaning::Option});
}

/// What a document shows of its electives, apart from the lists themselves.
struct Evidence {
  std::vector<std::string> placeholders;
  bool totalIsWithout = false;  ///< The degree's printed total is met with none of the lists.
  bool totalIsWith = false;     ///< It is met with the whole of every list.
};

Evidence gatherEvidence(const std::vector<Pool>& pools,
                        const std::vector<UnresolvedCourse>& courses, std::vector<Milli> totals) {
  std::vector<bool> listed(courses.size());
  Milli without = 0;
  Milli open = 0;
  for (const Pool& pool : pools) {
    const Milli typical = courses[pool.courses.front()].course.credits;
    without += pool.amount.credits.value_or(pool.amount.count.value_or(0) * typical);
    for (const int c : pool.courses) {
      if (isUnsized(pool) && !listed[c]) open += courses[c].course.credits;
      listed[c] = true;
    }
  }
  Evidence evidence;
  for (std::size_t c = 0; c < courses.size(); ++c) {
    if (listed[c]) continue;
    const Course& course = courses[c].course;
    without += course.credits;
    const std::string& name = course.name.empty() ? course.id : course.name;
    if (language::isPlaceholder(name) && namesElective(name)) evidence.placeholders.push_back(name);
  }
  if (totals.empty()) return evidence;
  // The degree's total is the largest one, or else the sum of those of its terms.
  const Milli sum = std::accumulate(totals.begin(), totals.end(), Milli{0});
  totals = {*std::max_element(totals.begin(), totals.end()), sum};
  evidence.totalIsWith = contains(totals, without + open);
  evidence.totalIsWithout = contains(totals, without);
  return evidence;
}

/// What in the plan stands for the pool, or an empty text.
std::string standInFor(const Pool& pool, const Evidence& evidence) {
  if (evidence.totalIsWithout) return "the printed totals are met without them";
  // Courses that have terms, or that nothing marks, may be taken besides a placeholder.
  if (pool.planned || pool.leftOut) return {};
  for (const std::string& name : evidence.placeholders) {
    if (!pool.stated || namesElective(pool.name) ||
        foldWords(name).find(foldWords(pool.name)) != std::string::npos) {
      return "the plan has placeholders such as " + inQuotes(name);
    }
  }
  return {};
}

/// Nothing where the answer is that all of them are required.
std::optional<Amount> askAmount(const Pool& pool, const std::string& id, bool offersChoice,
                                Report& report) {
  Question question{id, "electives", {}, {{"0", "None"}, {"all", "All of them"}}, true};
  question.lines = {pool.line};
  question.text = pool.leftOut
                      ? counted(pool.courses.size(), "course") +
                            " have no term and may be electives, but nothing says so."
                      : inQuotes(pool.name) + " lists " + counted(pool.courses.size(), "elective") +
                            ", but not how many to take" +
                            (offersChoice ? ", so one is planned." : ".");
  question.text += " How many courses or credits are taken?";
  const std::string answer =
      offersChoice ? report.ask(std::move(question))
                   : report.insist(std::move(question), {abridged(pool.name), "Take none of them"});
  if (answer == "all") return std::nullopt;
  const Amount amount = answer.empty() ? Amount{offersChoice ? 1 : 0} : parseAmount(answer);
  if (!amount.given()) {
    report.error("bad-answer", "The answer to " + inQuotes(id) +
                                   R"( must be such as "2" or "12 credits", but is )" +
                                   inQuotes(answer) + ".");
  }
  return !amount.given() || amount.credits == 0 ? Amount{0} : amount;
}

}  // namespace

void settleAmounts(std::vector<Pool>& pools, const CourseList& list,
                   const std::vector<UnresolvedCourse>& courses,
                   const std::vector<Milli>& printedTotals, Report& report) {
  const bool onlyOne = std::count_if(pools.begin(), pools.end(), isUnsized) == 1;
  const Evidence evidence = gatherEvidence(pools, courses, printedTotals);
  // "Choose from" asks for one of each group, as "A or B" does.
  const bool headedAsChoice =
      language::has(separateWords(list.headingOf(Role::ElectiveGroup)), Meaning::Choose);
  for (Pool& pool : pools) {
    if (!isUnsized(pool)) continue;
    const std::string id = onlyOne ? "electives" : "electives:" + pool.name;
    const bool offersChoice = pool.stated && headedAsChoice;
    const bool isOpen = report.answerTo(id).empty() && !offersChoice;
    // Courses that have terms, and that the total counts, are the ones that were chosen.
    if (isOpen && pool.planned && evidence.totalIsWith) continue;
    if (const std::string reason = standInFor(pool, evidence); isOpen && !reason.empty()) {
      report.notice("electives-counted",
                    "None of the " + counted(pool.courses.size(), "elective") + " in " +
                        inQuotes(pool.name) + " is added to the plan, since " + reason + ".",
                    pool.line);
      pool.amount.credits = 0;
    } else {
      pool.amount = askAmount(pool, id, offersChoice, report).value_or(Amount{});
    }
  }
  std::erase_if(pools, isUnsized);
}

}  // namespace firefly
