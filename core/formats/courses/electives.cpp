#include "formats/courses/electives.hpp"

#include <algorithm>

#include "formats/cells/course_code.hpp"
#include "formats/courses/elective_amounts.hpp"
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

/// What a cell that has no role calls a row's list of electives, if it says that it is in one.
std::string poolMarked(const CourseRow& row) {
  constexpr std::size_t kLongestMark = 48;
  for (const RowCell& cell : row.cells) {
    const bool free =
        cell.role == Role::Ignore || cell.role == Role::Term || cell.role == Role::Year;
    if (!free || cell.text.size() > kLongestMark) continue;
    const std::string heading = separateWords(cell.heading);
    const std::optional<bool> yes = parseYesNo(cell.text);
    const auto headed = [&](Meaning meaning) {
      return language::is(language::without(heading, {Meaning::Filler, Meaning::Course}), meaning);
    };
    if ((yes == false && headed(Meaning::Required)) || (yes == true && headed(Meaning::Elective)))
      return "Electives";
    // In a title or a description, the word may be there by chance.
    const std::string words = foldWords(cell.text);
    if (language::hasAny(heading, {Meaning::Name, Meaning::Description})
            ? language::is(words, Meaning::Elective)
            : language::hasAny(words, {Meaning::Elective, Meaning::Option}))
      return cell.text;
  }
  return {};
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
    const std::string marked = poolMarked(row);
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
             row.section.pool.empty() && course.currentTerm},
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
  for (Pool& pool : pools)
    pool.titled = !pool.stated && pool.amount.given() && alternativesIn(pool.name).empty();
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
