#include "proof/profile/pieces.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "proof/side_constraints.hpp"

namespace firefly::proof {
namespace {

constexpr int kWidestStride = 4;

/// By unit: the first unit of its piece, and how many terms after that one it lies.
std::vector<Link> anchorsOf(const Problem& problem) {
  std::vector<Link> anchors;
  anchors.reserve(problem.size());
  for (int unit = 0; unit < problem.size(); ++unit) anchors.push_back({unit, 0});
  for (const auto [earlier, later] : tiesOf(problem)) {
    Link kept{anchors[earlier].unit, anchors[earlier].gap + 1};
    Link merged = anchors[later];
    if (kept.unit == merged.unit) continue;
    if (kept.gap < merged.gap) std::swap(kept, merged);
    for (Link& anchor : anchors) {
      if (anchor.unit == merged.unit) anchor = {kept.unit, anchor.gap + kept.gap - merged.gap};
    }
  }
  return anchors;
}

/// Moves to the front the fewest pieces without which the others share a further prime factor, and
/// goes on in the same way with the others.
void putOddFirst(std::vector<Piece>& pieces) {
  for (auto rest = pieces.begin(); rest != pieces.end();) {
    int common = 0;
    for (auto piece = rest; piece != pieces.end(); ++piece)
      common = std::gcd(common, piece->factor);
    if (common == 0) return;
    const auto isOdd = [&](int prime) {
      return [=](const Piece& piece) { return piece.factor / common % prime != 0; };
    };
    const int prime = std::min({2, 3, 5}, [&](int one, int other) {
      return std::count_if(rest, pieces.end(), isOdd(one)) <
             std::count_if(rest, pieces.end(), isOdd(other));
    });
    for (auto piece = rest; piece != pieces.end(); ++piece) {
      if (isOdd(prime)(*piece)) std::rotate(rest++, piece, piece + 1);
    }
  }
}

}  // namespace

std::vector<Piece> piecesOf(const Problem& problem, const Ranges& ranges) {
  const std::vector<Amounts> amounts = unitAmounts(problem);
  const std::vector<Link> anchors = anchorsOf(problem);
  std::vector<Piece> pieces(problem.size(), {.starts = ~Word{0}});
  for (int unit = 0; unit < problem.size(); ++unit) {
    const auto [anchor, offset] = anchors[unit];
    Piece& piece = pieces[anchor];
    piece.units.emplace_back(unit, offset);
    piece.loads.resize(std::max(piece.length(), offset + 1));
    piece.loads[offset] += amounts[unit].load;
    piece.total += amounts[unit].load;
    piece.factor = std::gcd(piece.factor, amounts[unit].load);
    Word starts = 0;
    const Window window = ranges.windows[unit];
    for (int term = std::max(window.earliest, offset); term <= window.latest; ++term) {
      if (problem.allows(unit, term)) starts |= bitOf(term - offset);
    }
    piece.starts &= starts;
  }
  std::erase_if(pieces, [](const Piece& piece) { return piece.units.empty(); });
  // The unit decides ties, so that every library sorts alike.
  std::sort(pieces.begin(), pieces.end(), [](const Piece& one, const Piece& other) {
    return std::pair(other.total, one.units[0].first) < std::pair(one.total, other.units[0].first);
  });
  putOddFirst(pieces);
  return pieces;
}

RoomTest::RoomTest(const std::vector<Piece>& pieces, int terms, int peak, std::int64_t& steps)
    : terms_(terms), rests_(pieces.size() + 1) {
  int longest = 1;
  for (int first = static_cast<int>(pieces.size()) - 1; first >= 0; --first) {
    const Piece& piece = pieces[first];
    Rest& rest = rests_[first] = rests_[first + 1];
    rest.load += piece.total;
    rest.factor = std::gcd(rest.factor, piece.factor);
    longest = std::max(longest, piece.length());
  }
  for (int term = 0; term < terms; ++term) addComb(pieces, term, terms, peak);
  for (int stride = 2; stride <= std::min({longest, kWidestStride, terms - 1}); ++stride) {
    for (int first = 0; first < stride; ++first) addComb(pieces, first, stride, peak);
  }
  steps += static_cast<std::int64_t>(pieces.size() * combs_.size()) * 4 * terms;
}

/// A course of two terms gives the odd terms the same load wherever it starts, and so the even
/// ones.
void RoomTest::addComb(const std::vector<Piece>& pieces, int first, int stride, int peak) {
  SubsetSums& sums = combs_.emplace_back(Comb{first, stride}).sums;
  const int count = static_cast<int>(pieces.size());
  const Cost highest = Cost{peak} * ((terms_ - first + stride - 1) / stride);
  sums.resize(count + 1, static_cast<int>(std::min<Cost>(highest, kUnlimited)));
  sums.clear(count);
  std::vector<int> given;
  for (int index = count - 1; index >= 0; --index) {
    const Piece& piece = pieces[index];
    given.clear();
    for (Word starts = piece.starts; starts != 0; starts &= starts - 1) {
      int& load = given.emplace_back(0);
      for (int part = 0; part < piece.length(); ++part) {
        if ((std::countr_zero(starts) + part) % stride == first) load += piece.loads[part];
      }
    }
    std::sort(given.begin(), given.end());
    sums.extend(index, index + 1, given.empty() ? 0 : given[0], false);
    for (std::size_t at = 1; at < given.size(); ++at) {
      if (given[at] > given[at - 1]) sums.extend(index, index, given[at] - given[at - 1], true);
    }
  }
}

bool RoomTest::passes(int first, std::span<int> room, std::int64_t& steps) const {
  const Rest& rest = rests_[first];
  Cost usable = 0;
  for (const Comb& comb : combs_) {
    steps += 6;
    Cost most = 0;
    for (int term = comb.first; term < terms_; term += comb.stride) most += room[term];
    most = comb.sums.highestWithin(first, 0, static_cast<int>(std::min<Cost>(most, kUnlimited)));
    if (most < 0) return false;
    if (comb.stride == terms_) room[comb.first] = static_cast<int>(most);
    usable += most;
    if (comb.first + 1 == comb.stride && std::exchange(usable, 0) < rest.load) return false;
  }
  return true;
}

}  // namespace firefly::proof
