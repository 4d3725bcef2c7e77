#pragma once

#include <vector>

#include "model/amounts.hpp"

namespace firefly::proof {

/// Two lower bounds on the change that a plan makes to the current one, beyond what it has made.
struct Change {
  int sure = 0;  ///< Each item in its cheapest term.
  /// That, and the fewest items leaving each later term that they would overfill.
  int withRelief = 0;

  friend Change operator+(Change left, Change right) {
    return {left.sure + right.sure, left.withRelief + right.withRelief};
  }
  [[nodiscard]] int most() const { return sure > withRelief ? sure : withRelief; }
};

/// An item that could go into the term being filled.
struct Candidate {
  int item;
  /// How much load of this candidate and those before it may be left for later terms; negative
  /// if it is due.
  int leeway = 0;
  Change ifTaken;
  int ifLeft = 0;  ///< Added to both bounds.
};

/// What the filling of a term must meet for the later terms to stand a chance.
struct TermOptions {
  int term = 0;
  std::vector<Candidate> candidates;
  Amounts least;
  Amounts most;
  Change change;  ///< Before any candidate is decided.
  int changeLeft = kUnlimited;
};

}  // namespace firefly::proof
