#include "formats/courses/electives.hpp"

#include <algorithm>
#include <numeric>

#include "formats/cells/course_code.hpp"
#include "formats/courses/program_column.hpp"
#include "formats/fields.hpp"
#include "formats/resolve/course_finder.hpp"
#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "language/words.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

using language::Meaning;

/// A list of electives as a document gives it.
struct Pool {
  std::string name;
  Amount amount;
  std::vector<int> courses;
  int line = 0;
  bool stated = false;   ///< A column names it, so it is a group whatever its size.
  bool planned = false;  ///< Its courses are marked as electives, but each has a term.
  bool leftOut = false;  ///< Nothing marks its courses, except that the plan gives them no term.
  bool titled = false;   ///< A title above its courses says how much to take.
  int disputedAt = 0;    ///< The line of a row that gives another amount.
};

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

/// Gives each pool without an amount one, or removes it if all of its courses are required. Where
/// the plan accounts for a pool already, it adds 0 credits. Otherwise the user must say, and an
/// answer of none is 0 courses, by which a result knows that it is without electives.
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

void addTo(std::vector<Pool>& pools, Pool pool, int course) {
  auto same = std::find_if(pools.begin(), pools.end(), [&](const Pool& other) {
    return other.name == pool.name && other.planned == pool.planned;
  });
  if (same == pools.end()) {
    same = pools.insert(same, std::move(pool));
  } else if (!same->amount.given()) {
    same->amount = pool.amount;
  } else if (pool.stated && pool.amount.given() &&
             (pool.amount.count != same->amount.count ||
              pool.amount.credits != same->amount.credits)) {
    same->disputedAt = pool.line;
  }
  if (!contains(same->courses, course)) same->courses.push_back(course);
}

std::vector<Pool> findPools(const CourseList& list, const std::vector<int>& courseOfRow,
                            const std::vector<UnresolvedCourse>& courses) {
  std::vector<Pool> pools;
  std::vector<bool> required(courses.size());
  for (std::size_t r = 0; r < list.rows.size() && pools.size() <= kMaxMessages; ++r) {
    const CourseRow& row = list.rows[r];
    const int c = courseOfRow[r];
    const Course& course = courses[c].course;
    const std::string& named = row[Role::ElectiveGroup];
    const Cells names = list.exported()       ? exportedNames(named)
                        : meansNothing(named) ? Cells{}
                                              : Cells{named};
    const std::vector<std::string_view> takes = split(row[Role::Take], ";");
    for (std::size_t n = 0; n < names.size(); ++n)
      addTo(pools, {names[n], parseAmount(n < takes.size() ? takes[n] : ""), {}, row.line, true},
            c);
    if (!names.empty() || list.exported() || list.degreePlan || required[c]) continue;
    const std::string& marked = row.electiveMark;
    if (!row.slot.empty()) {
      addTo(pools, {row.slot, {1}, {}, row.line}, c);
      // A slot that comes twice takes both of its courses.
      if (courses[c].line != row.line)
        std::find_if(pools.begin(), pools.end(), [&](const Pool& pool) {
          return pool.name == row.slot;
        })->amount.count = 2;
    } else if ((!row.section.pool.empty() || !marked.empty()) &&
               !language::isPlaceholder(course.name.empty() ? course.id : course.name)) {
      addTo(pools,
            {row.section.pool.empty() ? marked : row.section.pool,
             row.section.pool.empty() ? Amount{} : row.section.poolAmount,
             {},
             row.line,
             false,
             row.section.pool.empty() && course.currentTerm,
             false,
             row.section.poolAmount.given() && !row.section.poolIsSure},
            c);
    } else {
      required[c] = true;
    }
  }
  return pools;
}

/// More than a term's worth of courses that a plan leaves out may well be its electives.
std::optional<Pool> leftOutOfPlan(const std::vector<UnresolvedCourse>& courses) {
  constexpr std::size_t kFewest = 5;
  Pool pool{"Electives"};
  pool.leftOut = true;
  std::size_t placed = 0;
  std::size_t terms = 0;
  for (int c = 0; c < courses.size(); ++c) {
    const Course& course = courses[c].course;
    terms = std::max<std::size_t>(terms, course.currentTerm.value_or(0));
    placed += static_cast<std::size_t>(course.currentTerm.has_value());
    if (!course.currentTerm && !course.completed && !course.pinnedTerm && !course.flexible)
      pool.courses.push_back(c);
  }
  const std::size_t size = pool.courses.size();
  // A few courses with a term are no plan.
  if (size < kFewest || placed < 3 * terms || size * terms <= placed) return std::nullopt;
  pool.line = courses[pool.courses.front()].line;
  return pool;
}

/// Today's plan has as many of the options as are needed. False if it needs them all.
bool trimCurrentPlan(const Pool& pool, std::vector<UnresolvedCourse>& courses) {
  Milli needed = pool.amount.credits.value_or(pool.amount.count.value_or(0) * kOne);
  bool spare = false;
  for (const int c : pool.courses) {
    Course& course = courses[c].course;
    spare = spare || needed <= 0;
    if (needed <= 0) course.currentTerm.reset();
    needed -= pool.amount.credits ? course.credits : kOne;
  }
  return spare;
}

void addGroup(const Pool& pool, Unresolved& unresolved) {
  std::vector<ElectiveGroup>& groups = unresolved.frame.electives;
  auto group = std::find_if(groups.begin(), groups.end(),
                            [&](const ElectiveGroup& other) { return other.name == pool.name; });
  if (group == groups.end()) group = groups.insert(group, {pool.name});
  group->count = pool.amount.count;
  group->credits = pool.amount.credits;
  for (const int course : pool.courses)
    group->courses.push_back(mention(unresolved.mentions, {{}, pool.line, course}));
}

void groupExcluded(std::vector<bool> optional, Unresolved& unresolved, Report& report) {
  CourseFinder finder(unresolved.courses);
  for (int c = 0; c < unresolved.courses.size(); ++c) {
    const UnresolvedCourse& course = unresolved.courses[c];
    for (const int named : course.course.excludes) {
      const int other = finder.find(course.mentions[named].name).value_or(c);
      if (other == c || optional[c] || optional[other]) continue;
      const std::string a = describe(course.course);
      const std::string b = describe(unresolved.courses[other].course);
      report.repair("excluded",
                    listed({a, b}, "and") + " are both required, but exclude each other.",
                    course.line, {a, "Take one of them"});
      const Pool pair{listed({a, b}, "or"), {1}, {c, other}, course.line};
      trimCurrentPlan(pair, unresolved.courses);
      addGroup(pair, unresolved);
      optional[c] = optional[other] = true;
    }
  }
}

}  // namespace

void readElectives(const CourseList& list, const std::vector<int>& courseOfRow,
                   const std::vector<Milli>& printedTotals, Unresolved& unresolved,
                   Report& report) {
  std::vector<Pool> pools = findPools(list, courseOfRow, unresolved.courses);
  for (Pool& pool : pools) {
    if (pool.disputedAt > 0) {
      report.repair("disagreement",
                    "The rows of " + inQuotes(pool.name) + " differ on how much of it is taken.",
                    pool.disputedAt, {abridged(pool.name), "Follow the first"});
    }
    for (const ElectiveGroup& group : unresolved.frame.electives) {
      if (group.name == pool.name && !pool.amount.given())
        pool.amount = {group.count, group.credits};
    }
  }
  std::erase_if(pools, [&](const Pool& pool) {
    const bool guessed = !pool.stated && !pool.amount.given();
    return guessed &&
           (pool.courses.size() == unresolved.courses.size() ||
            (pool.courses.size() == 1 && unresolved.courses[pool.courses[0]].course.currentTerm));
  });
  // Beside a list of the others, those with a term are the ones that were chosen.
  const bool listsOthers =
      std::any_of(pools.begin(), pools.end(), [](const Pool& pool) { return !pool.planned; });
  std::erase_if(pools, [&](const Pool& pool) {
    return pool.planned && (listsOthers || pool.courses.size() < 3);
  });
  if (pools.empty() && unresolved.frame.electives.empty() && !list.exported() && !list.degreePlan &&
      !list.has(Role::Program)) {
    if (std::optional<Pool> pool = leftOutOfPlan(unresolved.courses))
      pools.push_back(std::move(*pool));
  }
  settleAmounts(pools, list, unresolved.courses, printedTotals, report);
  std::vector<bool> optional(unresolved.courses.size());
  for (const Pool& pool : pools) {
    if (!list.exported() && !trimCurrentPlan(pool, unresolved.courses) && !pool.stated) continue;
    addGroup(pool, unresolved);
    // Nothing but the next title says where such a list ends.
    if (pool.titled && report.isNew("titled-pool")) {
      report.warn("elective-title",
                  "The " + counted(pool.courses.size(), "course") + " below " +
                      inQuotes(pool.name) +
                      " are read as a choice, as are those below any title like it.",
                  pool.line);
    }
    for (const int course : pool.courses) optional[course] = true;
  }
  if (!list.exported()) groupExcluded(optional, unresolved, report);
}

}  // namespace firefly
