#include "formats/document/totals.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "language/course_names.hpp"
#include "language/strings.hpp"

namespace firefly {
namespace {

constexpr std::size_t kMostBreaks = 40;

/// Some rows, and what they add up to.
struct Run {
  int first = 0;
  int end = 0;
  int term = 0;    ///< Where the run is all of one term, wherever its rows are.
  Milli sure = 0;  ///< With as much of each list of electives as its title asks for.
  Milli open = 0;  ///< Of the electives of which nothing says how many are taken.
};

class TotalsChecker {
 public:
  TotalsChecker(const Proposal& proposal, const ListTerms& terms)
      : proposal_(proposal), rows_(proposal.list.rows), terms_(terms), covered_(rows_.size()) {
    sure_.push_back(0);
    open_.push_back(0);
    for (int r = 0; r < size(); ++r) {
      const Section& section = rows_[r].section;
      const Milli credits = rows_[r].credits.value_or(0);
      const bool listed = rows_[r].isElective() && !rows_[r].placeholder;
      const bool opensList = r == 0 || rows_[r - 1].section.pool != section.pool;
      const Amount& amount = section.poolAmount;
      const Milli sure = !listed     ? credits
                         : opensList ? amount.credits.value_or(amount.count.value_or(0) * credits)
                                     : 0;
      sure_.push_back(sure_.back() + sure);
      open_.push_back(open_.back() + (listed && !amount.given() ? credits : 0));
      if (r == 0 || rows_[r].opens || termOf(r) != termOf(r - 1)) breaks_.push_back(r);
      for (int term = termOf(r); term > 0 && term < termOf(r) + terms.spans[r]; ++term) {
        if (term > byTerm_.size()) byTerm_.resize(term);
        check_.sizes.resize(byTerm_.size());
        Run& run = byTerm_[term - 1];
        run = {run.term == 0 ? r : run.first, r + 1, term, run.sure + sure / terms.spans[r],
               run.open + openIn(r) / terms.spans[r]};
        check_.sizes[term - 1] += static_cast<int>(!listed && !rows_[r].marksWorkTerm);
      }
    }
    for (const PrintedTotal& total : proposal.totals) breaks_.push_back(total.after);
    breaks_.push_back(size());
    std::sort(breaks_.begin(), breaks_.end());
    breaks_.erase(std::unique(breaks_.begin(), breaks_.end()), breaks_.end());
    for (const Run& run : byTerm_) check_.loads.push_back(run.sure);
    int lead = 0;
    for (const PrintedTotal& total : proposal.totals) {
      const auto isOf = [&](int row) {
        return termOf(row) > 0 && byTerm_[termOf(row) - 1].sure == total.value;
      };
      if (!total.inTitle && !total.term)
        lead += static_cast<int>(isOf(total.after)) - static_cast<int>(isOf(total.after - 1));
    }
    totalsLead_ = lead > 0;
  }

  TotalsCheck check() {
    int lastAfter = -1;
    for (const PrintedTotal& total : size() == 0 || sure_.back() + open_.back() == 0
                                         ? std::vector<PrintedTotal>{}
                                         : proposal_.totals) {
      compare(total, total.after == lastAfter && !total.term && !total.inTitle);
      if (!total.inTitle) lastAfter = total.after;
    }
    double covered = 0;
    double planned = 0;
    check_.coversAll = !check_.totals.empty();
    const bool hasPlan = !byTerm_.empty();
    for (int r = 0; r < size(); ++r) {
      const double credits = hasPlan && termOf(r) == 0 ? 0 : toDouble(sure_[r + 1] - sure_[r]);
      planned += credits;
      covered += covered_[r] * credits;
      check_.coversAll = check_.coversAll && (credits == 0 || covered_[r] > 0);
    }
    check_.covered = planned > 0 ? covered / planned : 0;
    return std::move(check_);
  }

 private:
  [[nodiscard]] int size() const { return static_cast<int>(rows_.size()); }
  [[nodiscard]] int termOf(int row) const {
    return row >= 0 && row < size() ? terms_.current[row].value_or(0) : 0;
  }
  [[nodiscard]] Milli openIn(int row) const { return open_[row + 1] - open_[row]; }
  [[nodiscard]] Run between(int first, int end) const {
    return {first, end, 0, sure_[end] - sure_[first], open_[end] - open_[first]};
  }
  [[nodiscard]] bool holds(const Run& run, int row) const {
    return run.term == 0 || (termOf(row) > 0 && termOf(row) <= run.term &&
                             run.term < termOf(row) + terms_.spans[row]);
  }

  /// The runs that a total may be for, the likeliest first.
  [[nodiscard]] std::vector<Run> runsFor(const PrintedTotal& total) const {
    std::vector<Run> runs;
    const bool leads = total.inTitle || total.after == 0 || (totalsLead_ && total.after < size());
    int term = total.term ? 0 : termOf(leads ? total.after : total.after - 1);
    // A total for each column of terms is for the term of the courses in that column.
    for (int r = 0; total.term && r < size(); ++r) {
      TermText own = rows_[r].section.term.parts;
      for (int later = 0; later < terms_.spans[r] && termOf(r) > 0; ++later) {
        if (own.numbers.size() > 1 || later > 0)
          own.numbers = {own.numbers.empty() ? 0 : own.numbers[0] + static_cast<int>(later > 0)};
        if (own.sameTerm(*total.term)) term = termOf(r) + later;
      }
    }
    if (term > 0) runs.push_back(byTerm_[term - 1]);
    const auto at = std::lower_bound(breaks_.begin(), breaks_.end(), total.after) - breaks_.begin();
    for (std::ptrdiff_t step = 1; step <= kMostBreaks; ++step) {
      if (step <= at && !total.inTitle) runs.push_back(between(breaks_[at - step], total.after));
      if (at + step < breaks_.size() &&
          (leads || (total.labelled && (term == 0 || termOf(total.after) == 0 || step > 1))))
        runs.push_back(between(total.after, breaks_[at + step]));
      // Such a total may also be for one part of the list only.
      if (total.term && !runs.empty() && runs[0].term > 0 && step <= at)
        runs.back() = partOf(runs[0], breaks_[at - step], total.after);
    }
    // Of terms side by side, the first may have the total of their year below it.
    const bool mayBeYears =
        proposal_.shape == TableShape::TermsAcross && total.labelled && !total.inTitle && at > 0;
    for (std::ptrdiff_t step = 1;
         mayBeYears && step < kMostTermsInYear && at + step < breaks_.size(); ++step)
      runs.push_back(between(breaks_[at - 1], breaks_[at + step]));
    runs.push_back(between(0, size()));
    // The whole may leave out the courses that have no term.
    Run planned = between(0, size());
    planned.sure = std::accumulate(check_.loads.begin(), check_.loads.end(), Milli{0});
    if (!byTerm_.empty()) runs.push_back(planned);
    return runs;
  }

  [[nodiscard]] Run partOf(const Run& term, int first, int end) const {
    Run part{first, end, term.term};
    for (int r = first; r < end; ++r) {
      if (holds(term, r)) part.sure += (sure_[r + 1] - sure_[r]) / terms_.spans[r];
    }
    return part;
  }

  void compare(const PrintedTotal& total, bool followsAnother) {
    const std::vector<Run> runs = runsFor(total);
    const auto meets = [&](const Run& run) {
      return run.sure == total.value || (run.open > 0 && run.sure + run.open == total.value);
    };
    auto run = std::find_if(runs.begin(), runs.end(), meets);
    const bool isTerms = runs[0].term > 0 && runs[0].first < runs[0].end;
    const bool adjoins = isTerms && between(runs[0].first, runs[0].end).sure == runs[0].sure &&
                         (runs[0].end == total.after || runs[0].first == total.after);
    if (run == runs.end() && adjoins && !followsAnother &&
        (leavesRoom(runs[0], total.value) || dropsOptions(runs[0], total.value)))
      run = runs.begin();
    const bool met = run != runs.end();
    const auto nearer = [&](const Run& a, const Run& b) {
      return std::abs(a.sure - total.value) < std::abs(b.sure - total.value);
    };
    const bool nearTerm =
        adjoins && !followsAnother && std::abs(runs[0].sure - total.value) * 2 < runs[0].sure;
    if (!met) run = nearTerm ? runs.begin() : std::min_element(runs.begin(), runs.end(), nearer);
    // Further totals, and bare numbers, may be of hours or marks. Those of other parts are none of
    // ours.
    const double ratio = toDouble(total.value) /
                         std::max(toDouble(followsAnother ? sure_.back() : run->sure), 0.001);
    const double slack = total.labelled && !followsAnother ? 8 : 1.5;
    const bool foreign = followsAnother ? !total.labelled || ratio > slack || ratio < 1 / slack
                                        : total.value > 0 && (ratio > slack || ratio < 1 / slack);
    if (met ? run->first == run->end ||
                  (followsAnother && !total.labelled && run->end - run->first < 2)
            : foreign)
      return;
    const bool wholeTerm = isTerms && (run == runs.begin() ||
                                       (run->first == runs[0].first && run->end == runs[0].end));
    // A subtotal may leave out some courses that the total below it counts.
    if (followsAnother && met && wholeTerm && !check_.totals.empty() &&
        check_.totals.back().term == runs[0].term &&
        check_.totals.back().printed < check_.totals.back().counted) {
      check_.totals.pop_back();
      --check_.missed;
    }
    check_.totals.push_back({total.place.grid, total.place.row, total.place.column, total.value,
                             met ? total.value : run->sure, wholeTerm ? runs[0].term : 0});
    check_.missed += static_cast<int>(!met);
    if (!met) return;
    const bool whole = !wholeTerm && !byTerm_.empty() && !total.term;
    for (int r = run->first; r < run->end; ++r) {
      if (holds(*run, r)) covered_[r] = std::max(covered_[r], whole ? 0.5 : 1);
    }
    if (wholeTerm && byTerm_.size() > 1) settle(runs[0], total.value);
  }

  static bool leavesRoom(const Run& term, Milli total) {
    return term.sure < total && total < term.sure + term.open;
  }

  /// The options of a placeholder may be listed right below it, and count for nothing. So may the
  /// second of two tracks, below its title.
  bool dropsOptions(const Run& term, Milli total) {
    for (int first = term.end - 1; first > term.first; --first) {
      const CourseRow& above = rows_[first - 1];
      for (int end = first + 2; end <= term.end && termOf(end - 1) == term.term &&
                                (above.placeholder || rows_[first].belowNote);
           ++end) {
        if (!above.placeholder && end < term.end && !rows_[end].belowNote) continue;
        if (term.sure - between(first, end).sure != total) continue;
        Settlement& options = check_.settlements.emplace_back(
            Settlement{Settlement::Kind::Pool, std::vector<int>(end - first), 0, term.term});
        std::iota(options.rows.begin(), options.rows.end(), first);
        return true;
      }
    }
    return false;
  }

  void settle(const Run& term, Milli total) {
    const Milli room = total - term.sure;
    Settlement electives{room == term.open ? Settlement::Kind::Required : Settlement::Kind::Pool,
                         {},
                         std::max<Milli>(room, 0),
                         term.term};
    Settlement notes{Settlement::Kind::Notes};
    for (int r = term.first; r < term.end; ++r) {
      const CourseRow& row = rows_[r];
      if (termOf(r) != term.term) continue;
      if (openIn(r) > 0) electives.rows.push_back(r);
      if (!row.credits && !row.coded && !row.marksWorkTerm &&
          !language::isFinalCourse(row.name()) && !language::isPlacement(row.name()))
        notes.rows.push_back(r);
    }
    check_.loads[term.term - 1] = total;
    for (Settlement* settlement : {&electives, &notes}) {
      if (!settlement->rows.empty()) check_.settlements.push_back(std::move(*settlement));
    }
  }

  const Proposal& proposal_;
  const std::vector<CourseRow>& rows_;
  const ListTerms& terms_;
  std::vector<Milli> sure_;  ///< Of the rows before each.
  std::vector<Milli> open_;
  std::vector<int> breaks_;
  std::vector<Run> byTerm_;
  std::vector<double> covered_;
  TotalsCheck check_;
  bool totalsLead_ = false;  ///< Most totals stand above the courses of their terms.
};

}  // namespace

TotalsCheck checkTotals(const Proposal& proposal, const ListTerms& terms) {
  return TotalsChecker(proposal, terms).check();
}

void applySettlements(const std::vector<Settlement>& settlements, Proposal& proposal) {
  std::vector<CourseRow>& rows = proposal.list.rows;
  for (const auto& [kind, settled, credits, term] : settlements) {
    for (const int r : settled) {
      CourseRow& row = rows[r];
      row.electiveMark.clear();
      row.section.pool =
          kind == Settlement::Kind::Pool ? "Electives of term " + std::to_string(term) : "";
      row.section.poolAmount = {
          std::nullopt, kind == Settlement::Kind::Pool ? std::optional(credits) : std::nullopt};
      row.section.poolIsSure = true;
      if (kind != Settlement::Kind::Notes || row.cells.empty()) continue;
      proposal.report.notice("row-skipped",
                             "Skipped " + inQuotes(row.name()) +
                                 ", since it has no credits and its term's total is met.",
                             row.line);
      for (const RowCell& cell : std::exchange(row.cells, {}))
        proposal.skipped.push_back({cell.place});
    }
  }
  std::erase_if(rows, [](const CourseRow& row) { return row.cells.empty(); });
}

}  // namespace firefly
