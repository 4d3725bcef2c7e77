#include <doctest/doctest.h>

#include "model/calendar.hpp"
#include "model/checker.hpp"
#include "model/measures.hpp"
#include "rules/phrases.hpp"
#include "rules/rule.hpp"
#include "support/from_json.hpp"

namespace firefly {
namespace {

using Texts = std::vector<std::string>;

/// A of 3 credits, B of 4 and C of 10 in four terms, with some keys on C and on the whole.
Curriculum with(const std::string& keysOfC, const std::string& keys = "") {
  return test::fromJson("{'terms': 4, " + keys +
                        "'courses': [{'id': 'A', 'credits': 3}, {'id': 'B', 'credits': 4}, {" +
                        keysOfC + "'id': 'C', 'credits': 10}]}");
}

Texts broken(const Curriculum& curriculum, const Plan& plan, const Goal& goal = {}) {
  Texts texts;
  for (const Violation& violation : checkPlan(curriculum, plan, goal))
    texts.push_back(violation.text);
  return texts;
}

TEST_CASE("seasons count from the first season") {
  const Curriculum spring = with("'allowedSeasons': [1],", "'firstSeason': 2,");
  CHECK(broken(spring, {1, 1, 2}).empty());
  CHECK(broken(spring, {1, 1, 3}) == Texts{"C (term 3) is offered only in Fall, not in Spring."});
}

TEST_CASE("a span counts in each of its terms, exactly, and is earlier once it has ended") {
  Curriculum curriculum = with("'span': 3,", "'limits': {'maxCredits': 6.334, 'maxCourses': 2},");
  CHECK(broken(curriculum, {2, 1, 2}).empty());
  CHECK(broken(curriculum, {1, 2, 3}) == Texts{"C (terms 3 to 5) runs past the last term, 4."});
  CHECK(measurePlan(curriculum, {2, 1, 2}).peakLoad == 19.0 / 3);
  curriculum.limits.maxCredits = 6333;
  CHECK(broken(curriculum, {2, 1, 2}) ==
        Texts{"Term 2 has 6.334 credits, above the maximum of 6.333."});
  curriculum.limits = {};
  curriculum.courses[0].prerequisites = {{2}};
  CHECK(broken(curriculum, {4, 1, 1}).empty());
  CHECK(broken(curriculum, {3, 1, 1}).size() == 1);
}

TEST_CASE("a threshold counts what is completed or has ended, within each program") {
  Curriculum curriculum = with("'creditsBefore': 7,");
  CHECK(broken(curriculum, {1, 2, 3}).empty());
  CHECK(broken(curriculum, {1, 3, 3}) == Texts{"C (term 3) needs 7 credits before it, but has 3."});
  curriculum.programs = {{"P", {0, 1, 2}}, {"Q", {1, 2}}};
  CHECK(broken(curriculum, {1, 2, 3}) ==
        Texts{"C (term 3) needs 7 credits before it, but has 4 in Q."});
  curriculum.programs[0].courses = {1, 2};
  curriculum.courses[0].completed = true;
  CHECK(broken(curriculum, {kNoTerm, 2, 3}).empty());
}

TEST_CASE("courses that are apart share none of their terms") {
  const Curriculum curriculum = with("'span': 2, 'apartFrom': ['A'],");
  CHECK(broken(curriculum, {1, 2, 2}).empty());
  CHECK(broken(curriculum, {4, 2, 2}).empty());
  CHECK(broken(curriculum, {3, 1, 2}) ==
        Texts{"C (terms 2 and 3) may not share a term with A (term 3)."});
}

TEST_CASE("right after is the very next term, or any once the other is completed") {
  Curriculum curriculum = with("'rightAfter': 'A',");
  CHECK(broken(curriculum, {1, 1, 2}).empty());
  CHECK(broken(curriculum, {1, 1, 3}) == Texts{"C (term 3) must come right after A (term 1)."});
  curriculum.courses[0].completed = true;
  CHECK(broken(curriculum, {kNoTerm, 1, 3}).empty());
}

TEST_CASE("two of a list, of which one may come alongside") {
  const Curriculum curriculum = with(
      "'prerequisites': [{'anyOf': ['A', {'course': 'B', 'concurrent': true}], 'atLeast': 2}],");
  CHECK(broken(curriculum, {1, 2, 2}).empty());
  CHECK(broken(curriculum, {2, 1, 2}) == Texts{"C (term 2) needs 2 of A (term 2) and B (term 1) in "
                                               "an earlier term (B may share the term)."});
}

TEST_CASE("an elective that is not taken imposes nothing and satisfies nothing") {
  Curriculum curriculum =
      with("'prerequisites': ['A'], 'pinnedTerm': 2, 'excludes': ['B'],",
           "'electives': [{'name': 'G', 'courses': ['A', 'B', 'C'], 'credits': 4}],");
  CHECK(broken(curriculum, {kNoTerm, 1, kNoTerm}).empty());
  CHECK(measurePlan(curriculum, {kNoTerm, 1, kNoTerm}).programs[0].meanLoad == 1);
  CHECK(broken(curriculum, {1, kNoTerm, kNoTerm}) ==
        Texts{"\"G\" needs 4 credits, but the plan takes 3."});
  CHECK(broken(curriculum, {kNoTerm, kNoTerm, 2}) ==
        Texts{"C (term 2) needs A (not planned) in an earlier term."});
  CHECK(broken(curriculum, {1, 1, 2}) == Texts{"C (term 2) and B (term 1) may not both be taken."});
  curriculum.courses[0].chosen = true;
  curriculum.courses[1].chosen = false;
  CHECK(broken(curriculum, {kNoTerm, 1, kNoTerm}) ==
        Texts{"A (not planned) was chosen.", "B (term 1) was ruled out."});
}

TEST_CASE("the limits on shifts and seasons go by the current term") {
  const Curriculum curriculum = with("'currentTerm': 1,");
  CHECK(broken(curriculum, {4, 4, 3}, {.maxShift = 2, .keepSeasons = true}).empty());
  CHECK(broken(curriculum, {4, 4, 4}, {.maxShift = 2, .keepSeasons = true}) ==
        Texts{"C (term 4) may move at most 2 terms from term 1.",
              "C (term 4) must stay in Fall, as it is taught today."});
}

TEST_CASE("a violation's waiver lifts that one rule, from either side if both state it") {
  Curriculum curriculum = with("'prerequisites': ['A', 'B'], 'apartFrom': ['A'],");
  const std::vector<Violation> violations = checkPlan(curriculum, {1, 1, 1});
  REQUIRE(violations.size() == 3);
  curriculum.courses[2].waivers = {violations[1].waiver.value()};
  curriculum.courses[0].waivers = {{"apart-from", {2}}};
  CHECK(broken(curriculum, {1, 1, 1}).size() == 2);
  curriculum.courses[0].apartFrom = {2};
  CHECK(broken(curriculum, {1, 1, 1}) == Texts{violations[2].text});
  CHECK(waivedViolations(curriculum, {1, 1, 1}).size() == 3);
  CHECK(withoutWaived(curriculum).courses[2].prerequisites == std::vector<AnyOf>{{1}});
}

TEST_CASE("a light term counts toward the peak, but not against evenness or the mean") {
  const Measures measures = measurePlan(with("'currentTerm': 2,", "'lightTerms': [2],"), {1, 3, 2});
  CHECK(measures.peakLoad == 10);
  CHECK(measures.sumOfSquares == 9 + 16);
  CHECK(measures.programs[0].meanLoad == 7.0 / 3);
  CHECK(measures.facultyCost == 0 + 1 + 4);
}

TEST_CASE("semesters with a summer are not quarters, and their summers go on in added years") {
  Curriculum curriculum = with("", "'termsPerYear': 3,");
  CHECK(hasQuarters(curriculum));
  CHECK(seasonName(curriculum, 2) == "Winter");
  curriculum = with(
      "", "'termsPerYear': 3, 'lightTerms': [3], 'termLimits': [{'term': 3, 'maxCredits': 6}],");
  CHECK_FALSE(hasQuarters(curriculum));
  CHECK(seasonName(curriculum, 3) == "Summer");
  setTermCount(curriculum, 9);
  CHECK(curriculum.lightTerms == std::vector{3, 6, 9});
  CHECK(curriculum.limitsFor({}, 9).maxCredits == 6 * kOne);
  CHECK_FALSE(hasQuarters(with("", "'termsPerYear': 3, 'termNames': ['', '', 'Verano 2026'],")));
  CHECK(hasQuarters(with("", "'termsPerYear': 4, 'lightTerms': [4],")));
}

}  // namespace
}  // namespace firefly
