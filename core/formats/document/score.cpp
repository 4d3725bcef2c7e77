#include "formats/document/score.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

#include "formats/requisites/tokens.hpp"
#include "formats/shapes/weights.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"
#include "model/contains.hpp"

namespace firefly {
namespace {

constexpr int kMostCoursesInTerm = 15;
constexpr double kUsualSpread = 0.3;
/// Long lists are judged by their first rows.
constexpr std::size_t kMostLinksChecked = 200;

double shareOf(double part, double whole) { return whole > 0 ? std::min(part / whole, 1.0) : 0; }

template <typename Test>
double shareOfRows(const CourseList& list, Test test) {
  return shareOf(static_cast<double>(std::count_if(list.rows.begin(), list.rows.end(), test)),
                 static_cast<double>(list.rows.size()));
}

template <typename Number>
Number medianOf(std::vector<Number> values) {
  std::erase(values, 0);
  std::sort(values.begin(), values.end());
  return values.empty() ? 0 : values[values.size() / 2];
}

/// The share of the courses with codes that are listed again in the same program and term.
double repeatedShare(const CourseList& list) {
  std::unordered_map<std::string, int> uses;
  return shareOfRows(list, [&](const CourseRow& row) {
    const bool follows =
        &row != list.rows.data() && (&row)[-1].id == row.id && list.hasRequisites();
    return row.coded && !row.odd && !row.placeholder && ++uses[row.id + "\n" + row.programs] > 1 &&
           !follows && !row.isElective();
  });
}

/// Whether a column of categories may have been taken for the courses.
bool hasFewNames(const CourseList& list) {
  std::set<std::string> names;
  std::size_t named = 0;
  for (const CourseRow& row : list.rows) {
    if (row.placeholder) continue;
    names.insert(row.id + row[Role::Name]);
    ++named;
  }
  return named > kMostCoursesInTerm && names.size() * 4 < named && !list.has(Role::Program) &&
         !list.has(Role::Track) && !list.hasRequisites();
}

/// The share of the requisites that name a course of the list, and of those the share that is
/// later.
std::pair<double, double> linkShares(const CourseList& list, const ListTerms& terms) {
  if (!list.hasRequisites()) return {};
  std::unordered_map<std::string, std::size_t> rowOf;
  for (std::size_t r = 0; r < list.rows.size(); ++r) {
    for (const std::string& name :
         {list.rows[r].id, list.rows[r][Role::Code], list.rows[r][Role::Name]})
      rowOf.emplace(foldCode(name), r);
  }
  double items = 0;
  double found = 0;
  double later = 0;
  for (std::size_t r = 0; r < list.rows.size() && items < kMostLinksChecked; ++r) {
    const std::string& cell = list.rows[r][Role::Prerequisites];
    for (const std::string& item :
         meansNothing(cell) ? Cells{} : itemsIn(cell.substr(0, kMostLinksChecked))) {
      const auto needed = rowOf.find(item);
      ++items;
      if (needed == rowOf.end() || needed->second == r) continue;
      ++found;
      later +=
          static_cast<double>(terms.current[r] && terms.current[needed->second] > terms.current[r]);
    }
  }
  // One link says little.
  return {shareOf(found, items + 2), shareOf(later, found + 2)};
}

/// Whether a term is as heavy as its author made it: each of its courses names it under a heading,
/// and none is large enough to be a total.
bool isHeavyAsWritten(const Proposal& proposal, const ListTerms& terms, int term, double usual) {
  const std::vector<CourseRow>& rows = proposal.list.rows;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    if (terms.current[r] == term &&
        (rows[r][Role::Term].empty() || toDouble(rows[r].credits.value_or(0)) > usual))
      return false;
  }
  return proposal.guessed.empty();
}

/// Terms are of like size, follow one another, and hold a usual number of courses.
double scoreTerms(const Proposal& proposal, const ListTerms& terms, Assessment& assessment) {
  const CourseList& list = proposal.list;
  const TotalsCheck& check = assessment.check;
  const bool credited = list.has(Role::Credits);
  const bool shared = list.has(Role::Program) || list.has(Role::Track);
  const double usual = credited ? toDouble(medianOf(check.loads)) : medianOf(check.sizes);
  double regular = 0;
  double spread = 0;
  double empty = 0;
  double crowded = 0;
  double thin = 0;
  for (int t = 0; t < check.loads.size(); ++t) {
    if ((t + terms.firstSeason - 1) % terms.termsPerYear >= terms.termsPerYear - terms.summers)
      continue;
    const double load = credited ? toDouble(check.loads[t]) : check.sizes[t];
    ++regular;
    empty += static_cast<double>(check.sizes[t] == 0);
    if (assessment.emptyTerm == 0 && check.sizes[t] == 0 && !contains(terms.current, t + 1))
      assessment.emptyTerm = t + 1;
    thin += static_cast<double>(check.sizes[t] == 1);
    crowded += shared ? 0
                      : shareOf(check.sizes[t] - kMostCoursesInTerm > 0
                                    ? check.sizes[t] - kMostCoursesInTerm
                                    : 0,
                                kMostCoursesInTerm / 2.0);
    spread += shareOf(std::abs(load - usual), 2 * usual) * 2;
    const auto vouches = [&](const CheckedTotal& total) {
      return total.term == t + 1 && total.printed == total.counted;
    };
    if (!shared && credited && load > 3 * usual &&
        (check.sizes[t] > kMostCoursesInTerm ||
         (check.sizes.size() > 3 && medianOf(check.sizes) > 3)) &&
        std::none_of(check.totals.begin(), check.totals.end(), vouches) &&
        !isHeavyAsWritten(proposal, terms, t + 1, usual))
      assessment.weakness = "term " + std::to_string(t + 1) + " would have " +
                            formatDecimal(check.loads[t]) + " credits";
  }
  if (empty > 2 && empty * 2 > regular && list.rows.size() > kMostCoursesInTerm &&
      !list.has(Role::Completed))
    assessment.weakness = "most of its terms would be empty";
  if (thin > kMostCoursesInTerm && thin * 10 > regular * 9 && !list.has(Role::Term))
    assessment.weakness = "nearly every term would have one course";
  const bool looksLikeYears =
      !shared && regular < 6 && medianOf(check.sizes) > kMostCoursesInTerm / 2;
  return kWeights.unevenTerms *
             std::clamp(spread / std::max(regular, 1.0) - kUsualSpread / 2, 0.0, 1.0) +
         kWeights.emptyTerms * shareOf(empty, regular) +
         kWeights.crowdedTerms * shareOf(crowded, regular) +
         kWeights.thinTerms * shareOf(thin, regular) +
         kWeights.yearsAsTerms * static_cast<double>(looksLikeYears);
}

}  // namespace

Assessment assess(const Proposal& proposal) {
  const CourseList& list = proposal.list;
  Report trial(proposal.report.options());
  const ListTerms terms = readListTerms(list, trial);
  Assessment assessment{proposal.evidence, checkTotals(proposal, terms)};
  const TotalsCheck& check = assessment.check;
  if (list.rows.empty()) return {-kWeights.usualCourses};

  std::vector<Milli> credits;
  double required = 0;
  double placed = 0;
  for (std::size_t r = 0; r < list.rows.size(); ++r) {
    credits.push_back(list.rows[r].credits.value_or(0));
    required += static_cast<double>(!list.rows[r].isElective() || terms.current[r]);
    placed += static_cast<double>(terms.current[r].has_value());
  }
  const Milli usual = medianOf(credits);
  const auto courses = static_cast<double>(list.rows.size());
  const double named = shareOfRows(
      list, [](const CourseRow& row) { return !row.coded || !row[Role::Name].empty(); });
  const double odd = shareOfRows(list, [](const CourseRow& row) { return row.odd; });
  const double unread = shareOf(proposal.unread, courses + proposal.unread);
  const auto [found, backward] = linkShares(list, terms);
  const auto termsUsed =
      std::count_if(check.sizes.begin(), check.sizes.end(), [](int size) { return size > 0; });
  const auto totals = static_cast<double>(check.totals.size());

  assessment.credited =
      shareOfRows(list, [](const CourseRow& row) { return row.credits || row.marksWorkTerm; });
  assessment.score +=
      kWeights.size * std::log2(std::min(courses, kWeights.usualCourses) +
                                courses / kWeights.usualCourses / 4) +
      kWeights.credits * assessment.credited +
      kWeights.oddCredits *
          shareOfRows(list, [&](const CourseRow& row) { return row.credits > 12 * usual; }) +
      kWeights.plan * std::sqrt(shareOf(placed, required)) * (termsUsed > 1 ? 1 : 0.2) +
      kWeights.codes * shareOfRows(list, [](const CourseRow& row) { return row.coded; }) +
      kWeights.names * named * named + kWeights.oddNames * odd +
      kWeights.repeatedIds * repeatedShare(list) + kWeights.unread * unread +
      (termsUsed > 1 ? kWeights.totalsMet : kWeights.totalsOfList) * check.covered +
      kWeights.totalsMissed * shareOf(check.missed, totals) + kWeights.linksFound * found +
      kWeights.linksBackward * backward + scoreTerms(proposal, terms, assessment);
  if (hasFewNames(list)) assessment.weakness = "most of its courses would have the same few names";
  if (odd > 0.3 && courses > 5) assessment.weakness = "many of its courses have no name or code";
  if (unread > 0.3 && proposal.unread > 5 && !assessment.totalsAgree() &&
      !proposal.isDescriptions())
    assessment.weakness = "many lines that look like courses are left out";
  if (check.missed > 2 && check.missed > check.met())
    assessment.weakness = "it misses " +
                          (check.met() == 0 ? "all " : std::to_string(check.missed) + " of the ") +
                          std::to_string(check.totals.size()) + " totals that the document prints";
  return assessment;
}

}  // namespace firefly
