#include "proof/terms/frontier.hpp"

#include <doctest/doctest.h>

#include <array>

namespace firefly::proof {
namespace {

using Key = std::array<Word, 2>;

TEST_CASE("a state is new again only at a lower cost") {
  VisitedStates states(2);
  CHECK(states.improve(Key{0, 0}, 5));
  CHECK_FALSE(states.improve(Key{0, 0}, 5));
  CHECK_FALSE(states.improve(Key{0, 0}, 6));
  CHECK(states.improve(Key{0, 0}, 0));
  CHECK_FALSE(states.improve(Key{0, 0}, 0));
}

TEST_CASE("a full table forgets, but never answers for another state") {
  constexpr Word kStates = 400'000;
  VisitedStates states(2);
  Word fresh = 0;
  for (Word state = 0; state < kStates; ++state) fresh += states.improve(Key{7, state}, 1) ? 1 : 0;
  CHECK(fresh == kStates);
  CHECK(states.bytes() <= VisitedStates::kMaxBytes);

  Word kept = 0;
  for (Word state = kStates; state-- > 0;) kept += states.improve(Key{7, state}, 1) ? 0 : 1;
  CHECK(kept > kStates / 10);
  CHECK(kept < kStates);
}

}  // namespace
}  // namespace firefly::proof
