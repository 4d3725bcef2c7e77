#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "search/paper/parameters.hpp"
#include "search/paper/partial_plan.hpp"
#include "search/random.hpp"

namespace firefly::paper {

/// A firefly's position: a row for each unit, and a column for each term.
struct Matrix {
  int terms = 0;
  std::vector<double> cells;  ///< [unit * terms + term]

  /// 1 where the unit is in the term, and 0 elsewhere.
  [[nodiscard]] static Matrix of(const Assignment& assignment, int terms) {
    Matrix matrix{terms, std::vector<double>(assignment.size() * terms)};
    for (std::size_t unit = 0; unit < assignment.size(); ++unit) {
      matrix.cells[unit * terms + assignment[unit]] = 1;
    }
    return matrix;
  }

  [[nodiscard]] double at(int unit, int term) const { return cells[unit * terms + term]; }
};

/// e^x to about 13 digits, from additions and multiplications alone. The last bits of `std::exp`
/// differ between libraries, and a seed must give the same run everywhere.
[[nodiscard]] inline double exponential(double x) {
  constexpr double kLn2 = 0.6931471805599453;
  constexpr double kLargest = 700;  // Beyond it, a double overflows.
  constexpr int kExponentBias = 1023;
  constexpr unsigned kMantissaBits = 52;
  constexpr std::array kTaylor = {1.0 / 39916800, 1.0 / 3628800, 1.0 / 362880, 1.0 / 40320,
                                  1.0 / 5040,     1.0 / 720,     1.0 / 120,    1.0 / 24,
                                  1.0 / 6,        1.0 / 2,       1.0,          1.0};

  // e^x = 2^k x e^rest, with k the whole number nearest to x / ln 2.
  x = std::clamp(x, -kLargest, kLargest);
  const auto biased = static_cast<std::int64_t>(x * (1 / kLn2) + (kExponentBias + 0.5));
  const double rest = x - static_cast<double>(biased - kExponentBias) * kLn2;

  double series = 0;
  for (const double coefficient : kTaylor) series = series * rest + coefficient;

  const std::uint64_t bits = static_cast<std::uint64_t>(biased) << kMantissaBits;
  double powerOfTwo = 0;
  std::memcpy(&powerOfTwo, &bits, sizeof powerOfTwo);
  return series * powerOfTwo;
}

/// Equation 13: the Euclidean distance r.
[[nodiscard]] double distance(const Matrix& from, const Matrix& to);

/// Equation 12: beta = beta0 * exp(-gamma * r^2).
[[nodiscard]] double attraction(double distance, const Parameters& parameters);

/// Equation 14: x += beta * (target - x) + alpha * (rand - 1/2), with a new rand for each cell.
void moveToward(Matrix& position, const Matrix& target, double beta, double alpha, Random& random);

/// Equation 15, for every cell: S(x) = 1 / (1 + exp(-x)).
[[nodiscard]] Matrix sigmoid(Matrix position);

/// A term that a unit preferred, and could not take.
struct Fallback {
  int unit;
  int term;
  Obstacle obstacle;
  bool operator==(const Fallback&) const = default;
};

struct Discretisation {
  Assignment assignment;  ///< After a dead end, only the units before it have a term.
  std::vector<Fallback> fallbacks;
  std::optional<int> deadEnd;  ///< The unit that could take no term.
};

/// Each unit, requisites first, takes the term with its largest value that breaks no rule.
/// Of equal values, the earlier term comes first.
[[nodiscard]] Discretisation discretise(const Problem& problem, const Matrix& values);

}  // namespace firefly::paper
