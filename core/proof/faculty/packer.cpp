#include "proof/faculty/packer.hpp"

#include <algorithm>
#include <tuple>

#include "model/score.hpp"

namespace firefly::faculty {
namespace {

/// Limits the sets of units that a search tells apart, and so the bits that `Counts` needs: a kind
/// of n units multiplies the sets by n + 1, and takes at most 2 log2(n + 1) bits.
constexpr std::int64_t kMaxSubsets = 1 << 19;

constexpr std::int64_t kMaxEffort = 1'500'000;
constexpr std::size_t kMaxRememberedBytes = 24U << 20U;
constexpr std::size_t kBytesPerAnswer = 64;

}  // namespace

void Packing::describe(const Subproblem& problem, const Propagator& domains, int program) {
  mean.meanFloor = problem.programs[program].meanFloor;
  mean.meanCeiling = problem.programs[program].meanCeiling;
  sortIntoKinds(problem, domains, program);

  // `least` first gathers what is decided.
  terms.assign(problem.terms, {});
  const std::vector<int>& units = problem.programs[program].units;
  for (int position = 0; position < units.size(); ++position) {
    const int unit = units[position];
    const Share& share = problem.sharesOf[program][position];
    if (domains.isFixed(unit)) {
      addShare(terms[domains.first(unit)].least, share);
    } else if (searchable) {
      const auto alike = [&](const Kind& kind) { return kind.amount == amountsOf(share); };
      const Counts one = Counts{1} << std::find_if(kinds.begin(), kinds.end(), alike)->shift;
      for (int term = domains.first(unit); term <= domains.last(unit); ++term) {
        terms[term].offered += domains.has(unit, term) ? one : 0;
      }
    }
  }
  for (int index = 0; index < problem.terms; ++index) {
    Term& term = terms[index];
    const Amounts decided = term.least;
    const Capacity& limits = problem.capacity(program, index);
    term.load = decided.load;
    term.light = problem.isLight(index);
    term.least = {0, std::max(limits.minCredits - decided.credits, 0),
                  std::max(limits.minCourses - decided.courses, 0)};
    term.most = {std::min(problem.peakCap - decided.load, undecided.load),
                 std::min(limits.maxCredits - decided.credits, undecided.credits),
                 std::min(limits.maxCourses - decided.courses, undecided.courses)};
  }
  std::sort(terms.begin(), terms.end(), [](const Term& one, const Term& other) {
    const auto key = [](const Term& term) {
      return std::tie(term.light, term.load, term.offered, term.most.courses, term.most.credits,
                      term.least.courses, term.least.credits);
    };
    return key(other) < key(one);
  });
}

void Packing::sortIntoKinds(const Subproblem& problem, const Propagator& domains, int program) {
  kinds.clear();
  undecided = {};
  std::int64_t subsets = 1;
  const std::vector<int>& units = problem.programs[program].units;
  for (int position = 0; position < units.size(); ++position) {
    if (domains.isFixed(units[position])) continue;
    const Share& share = problem.sharesOf[program][position];
    addShare(undecided, share);
    if (subsets > kMaxSubsets) continue;
    const auto alike = [&](const Kind& kind) { return kind.amount == amountsOf(share); };
    auto kind = std::find_if(kinds.begin(), kinds.end(), alike);
    if (kind == kinds.end()) kind = kinds.insert(kind, {amountsOf(share)});
    subsets += subsets / ++kind->count;
  }
  searchable = subsets <= kMaxSubsets;
  std::sort(kinds.begin(), kinds.end(), [](const Kind& one, const Kind& other) {
    return std::tie(one.amount.load, one.amount.credits, one.amount.courses) <
           std::tie(other.amount.load, other.amount.credits, other.amount.courses);
  });
  int shift = 0;
  for (Kind& kind : kinds) {
    for (int rest = kind.count; rest > 0; rest /= 2) ++kind.width;
    kind.shift = shift;
    shift += kind.width + 1;
  }
}

Cost Packing::pouredCost() const {
  if (terms.front().light) {
    Cost excess = 0;
    for (const Term& term : terms) {
      if (!term.light && term.load > mean.meanCeiling) excess += squaredDeviation(mean, term.load);
    }
    return excess;
  }
  int load = undecided.load;
  for (const Term& term : terms) load += term.load;
  int count = static_cast<int>(terms.size());
  Cost cost = 0;
  for (const Term& term : terms) {
    if (term.load <= load / count) break;
    cost += squaredDeviation(mean, term.load);
    load -= term.load;
    --count;
  }
  return cost + evenDeviation(mean, load, count);
}

Cost Packer::bound(const Subproblem& problem, const Propagator& domains, int program) {
  packing_.describe(problem, domains, program);
  effort_ += static_cast<std::int64_t>(problem.programs[program].units.size() + 20) * problem.terms;
  if (!packing_.searchable) return packing_.pouredCost();
  writeKey();
  const auto known = answers_.find(key_);
  if (known != answers_.end()) return known->second;

  rememberedBytes_ += kBytesPerAnswer + key_.size() * sizeof(char32_t);
  if (rememberedBytes_ > kMaxRememberedBytes) {
    answers_.clear();
    rememberedBytes_ = 0;
  }
  return answers_[key_] = solve();
}

// The key is the whole packing, not a hash of it, since a collision could make a false proof.
void Packer::writeKey() {
  key_.resize(3 + 4 * packing_.kinds.size() + 9 * packing_.terms.size());
  auto next = key_.begin();
  const auto write = [&](auto... numbers) { ((*next++ = static_cast<char32_t>(numbers)), ...); };
  write(packing_.mean.meanFloor, packing_.mean.meanCeiling, packing_.kinds.size());
  for (const Packing::Kind& kind : packing_.kinds) {
    write(kind.amount.load, kind.amount.credits, kind.amount.courses, kind.count);
  }
  for (const Packing::Term& term : packing_.terms) {
    write(term.load, term.least.credits, term.least.courses, term.most.load, term.most.credits,
          term.most.courses, term.offered, term.offered >> 32U, term.light);
  }
}

// A low ceiling leaves few fillings to try, so it starts low, and each failure raises the bound.
Cost Packer::solve() {
  deadline_ = effort_ + kMaxEffort;
  everything_ = {0, 0, packing_.undecided};
  spareBits_ = 0;
  strides_.clear();
  for (const Packing::Kind& kind : packing_.kinds) {
    strides_.push_back(everything_.index + 1);
    everything_.index += kind.count * strides_.back();
    everything_.counts |= Packing::Counts{static_cast<unsigned>(kind.count)} << kind.shift;
    spareBits_ |= Packing::Counts{1} << (kind.shift + kind.width);
  }
  slots_.resize(std::max<std::size_t>(slots_.size(), everything_.index + 1));

  const Cost poured = packing_.pouredCost();
  const Cost lightest = packing_.kinds.empty() ? 0 : packing_.kinds.front().amount.load;
  Cost proved = poured;
  Cost total = packing_.undecided.load;
  for (const Packing::Term& term : packing_.terms) total += term.load;
  // No packing costs more than the square of the total.
  for (Cost margin = lightest * lightest / 16; proved <= total * total; margin = 3 * margin + 2) {
    const Cost cheapest = cheapestWithin(poured + margin);
    if (exhausted()) return proved;
    if (cheapest != kNoCost || !cutByCeiling_) return cheapest;
    proved = poured + margin + 1;
  }
  return kNoCost;
}

Cost Packer::cheapestWithin(Cost ceiling) {
  cutByCeiling_ = false;
  const int terms = static_cast<int>(packing_.terms.size());
  fillings_.resize(terms);
  later_.resize(terms);
  LaterTerms later;
  for (int term = terms - 1; term >= 0; --term) {
    const Packing::Term& limits = packing_.terms[term];
    listFillings(limits, ceiling, fillings_[term]);
    if (fillings_[term].empty()) return kNoCost;
    later_[term] = later;
    int heaviest = 0;
    Cost cheapest = kNoCost;
    for (const Subset& filling : fillings_[term]) {
      heaviest = std::max(heaviest, filling.amount.load);
      cheapest = std::min(cheapest, filling.cost);
    }
    later = {later.heldLoad + limits.load, later.mostLoad + heaviest,
             later.leastCourses + limits.least.courses, later.mostCourses + limits.most.courses,
             std::min(later.leastCost + cheapest, ceiling + 1)};
  }
  remainders_.assign(1, everything_);
  for (int term = 0; term < terms; ++term) fillTerm(term, ceiling);
  return remainders_.empty() ? kNoCost : remainders_.front().cost;
}

// Counts through the subsets like an odometer, carrying early when the term is overfull.
void Packer::listFillings(const Packing::Term& term, Cost ceiling, std::vector<Subset>& fillings) {
  fillings.clear();
  taken_.assign(packing_.kinds.size(), 0);
  Subset filling;
  const auto change = [&](int kind, int times) {
    taken_[kind] += times;
    filling.counts += static_cast<Packing::Counts>(times) << packing_.kinds[kind].shift;
    filling.index += times * strides_[kind];
    addShare(filling.amount, packing_.kinds[kind].amount, times);
  };
  const auto overfull = [&] {
    if (!filling.amount.fitsIn(term.most) || !contains(term.offered, filling.counts)) return true;
    filling.cost =
        term.light ? 0 : squaredDeviation(packing_.mean, term.load + filling.amount.load);
    cutByCeiling_ = cutByCeiling_ || filling.cost > ceiling;
    return filling.cost > ceiling && term.load + filling.amount.load > packing_.mean.meanCeiling;
  };
  for (bool more = !overfull(); more && !exhausted(); effort_ += 6) {
    if (filling.cost <= ceiling && term.least.fitsIn(filling.amount)) fillings.push_back(filling);
    more = false;
    for (int kind = 0; kind < taken_.size() && !more; ++kind) {
      if (taken_[kind] < packing_.kinds[kind].count) {
        change(kind, 1);
        more = !overfull();
      }
      if (!more) change(kind, -taken_[kind]);
    }
  }
}

void Packer::fillTerm(int term, Cost ceiling) {
  const LaterTerms& later = later_[term];
  const int termsLeft = static_cast<int>(packing_.terms.size()) - term - 1;
  nextRemainders_.clear();
  for (const Subset& before : remainders_) {
    if (exhausted()) break;
    effort_ += 2 * static_cast<std::int64_t>(fillings_[term].size());
    for (const Subset& filling : fillings_[term]) {
      if (!contains(before.counts, filling.counts)) continue;
      Subset after{before.counts - filling.counts, before.index - filling.index, before.amount,
                   before.cost + filling.cost};
      if (const int slot = slots_[after.index]; slot > 0) {
        nextRemainders_[slot - 1].cost = std::min(nextRemainders_[slot - 1].cost, after.cost);
        continue;
      }
      addShare(after.amount, filling.amount, -1);
      if (after.amount.load > later.mostLoad || after.amount.courses > later.mostCourses ||
          after.amount.courses < later.leastCourses) {
        continue;
      }
      effort_ += 3;
      const bool lightLeft = termsLeft > 0 && packing_.terms[term + 1].light;
      const Cost evenly =
          lightLeft ? 0
                    : evenDeviation(packing_.mean, after.amount.load + later.heldLoad, termsLeft);
      if (after.cost + std::max(evenly, later.leastCost) > ceiling) {
        cutByCeiling_ = true;
        continue;
      }
      nextRemainders_.push_back(after);
      slots_[after.index] = static_cast<int>(nextRemainders_.size());
    }
  }
  for (const Subset& remainder : nextRemainders_) slots_[remainder.index] = 0;
  std::swap(remainders_, nextRemainders_);
}

}  // namespace firefly::faculty
