#include <doctest/doctest.h>

#include "analysis/explanation/explanation.hpp"
#include "support/from_json.hpp"

using namespace firefly;
using Texts = std::vector<std::string>;

namespace {

template <typename Item>
Texts textsOf(const std::vector<Item>& items) {
  Texts texts;
  texts.reserve(items.size());
  for (const Item& item : items) texts.push_back(item.text);
  return texts;
}

Curriculum labChain() {
  return test::fromJson(R"({'terms': 4, 'courses': [
    {'id': 'MATH1', 'credits': 3},
    {'id': 'MATH2', 'credits': 3, 'prerequisites': ['MATH1']},
    {'id': 'PHYS2', 'credits': 3, 'prerequisites': ['MATH2']},
    {'id': 'LAB3', 'credits': 3, 'prerequisites': ['PHYS2']},
    {'id': 'ART', 'credits': 4}]})");
}

Explanation whyNoPlan(const Curriculum& curriculum, const Goal& goal = {}) {
  return explainNoPlan({curriculum, goal}).value();
}

}  // namespace

TEST_CASE("a curriculum with a plan has nothing to explain") {
  CHECK_FALSE(explainNoPlan({labChain()}));
}

TEST_CASE("a chain against a pin is spelled out") {
  Curriculum curriculum = labChain();
  curriculum.courses[3].pinnedTerm = 3;
  const Explanation why = whyNoPlan(curriculum);
  CHECK(why.summary ==
        "MATH1 followed by MATH2 followed by PHYS2 followed by LAB3 needs 4 terms, but LAB3 is "
        "pinned to term 3.");
  CHECK(textsOf(why.conflict) == Texts{"LAB3 is pinned to term 3.",
                                       "MATH1, MATH2, PHYS2, LAB3: each needs the one before it."});
  CHECK(why.minimal);
  CHECK(why.remedies[0].text == "Pin LAB3 to term 4 instead.");
  CHECK(why.remedies[1].text == "Let MATH2 be in the same term as MATH1.");
}

TEST_CASE("a season that delays a chain is named, and goes on in an added term") {
  Curriculum curriculum = labChain();
  curriculum.courses[1].allowedTerms = {1, 3};
  const Explanation why = whyNoPlan(curriculum);
  CHECK(why.summary ==
        "MATH2 is offered only in terms 1 and 3, so MATH1 followed by MATH2 followed by PHYS2 "
        "followed by LAB3 cannot end before "
        "term 5, but there are only 4 terms.");
  CHECK(why.remedies[0].text == "Offer MATH2 in term 2 as well.");
  CHECK(why.remedies[1].scenario.curriculum.courses[1].allowedTerms == std::vector{1, 3, 5});
}

TEST_CASE("limits are explained by counting, and eased by as little as will do") {
  Curriculum curriculum = labChain();
  SUBCASE("too many courses") {
    curriculum.limits.maxCourses = 1;
    const Explanation why = whyNoPlan(curriculum);
    CHECK(why.summary ==
          "The plan has to place 5 courses, but 4 terms can hold at most 4 courses.");
    CHECK(textsOf(why.remedies) ==
          Texts{"Allow up to 2 courses in each term.", "Add a term, which makes 5."});
  }
  SUBCASE("one heavy course") {
    curriculum.limits.maxCredits = 3'500;
    const Explanation why = whyNoPlan(curriculum);
    CHECK(why.summary == "ART alone is 4 credits, but no term may have more than 3.5 credits.");
    CHECK(textsOf(why.remedies) == Texts{"Allow up to 7 credits in each term."});
  }
  SUBCASE("too little for one term") {
    curriculum.termLimits = {{1, {.minCredits = 14 * kOne}}};
    const Explanation why = whyNoPlan(curriculum);
    CHECK(why.summary ==
          "Only MATH1 and ART (7 credits) can be in term 1, but that term must have at least 14 "
          "credits.");
    CHECK(why.remedies[0].text == "Allow as few as 7 credits in term 1.");
  }
}

TEST_CASE("separate conflicts get one remedy with a change for each") {
  Curriculum curriculum = labChain();
  curriculum.courses[3].pinnedTerm = 3;
  curriculum.limits.maxCredits = 3 * kOne;
  CHECK(textsOf(whyNoPlan(curriculum).remedies) ==
        Texts{"Allow up to 7 credits in each term; and pin LAB3 to term 4 instead."});
}

TEST_CASE("the limit on moves is a rule like any other") {
  Curriculum curriculum = labChain();
  for (Course& course : curriculum.courses) course.currentTerm = 1;
  CHECK(whyNoPlan(curriculum, {.maxMoves = 0}).remedies[0].text == "Allow 3 moves.");
}

TEST_CASE("a program that is at fault alone is named") {
  Curriculum curriculum = labChain();
  curriculum.programs = {{"Arts", {4}}, {"Physics", {0, 1, 2, 3}, {.maxCredits = 2 * kOne}}};
  const Explanation why = whyNoPlan(curriculum);
  CHECK(why.summary.starts_with("In Physics: "));
  CHECK(textsOf(why.remedies) == Texts{"Allow up to 3 credits in each term of Physics."});
}

TEST_CASE("an optimum above the mean gets its reason") {
  const Curriculum curriculum = test::fromJson(R"({'terms': 2, 'courses': [
    {'id': 'INTRO', 'credits': 2},
    {'id': 'A', 'credits': 3, 'prerequisites': ['INTRO']},
    {'id': 'B', 'credits': 3, 'prerequisites': ['INTRO']}]})");
  const Explanation why = explainPeak({curriculum}, 6).value();
  CHECK(why.summary ==
        "The mean term has 4 credits, but some term must reach 6 credits. "
        "A and B (6 credits) must be in term 2.");
  CHECK(textsOf(why.conflict) == Texts{"A and B need INTRO in an earlier term."});
  CHECK(why.remedies[0].peakLoad == 5);
  CHECK_FALSE(explainPeak({curriculum}, 4));
  CHECK_FALSE(explainPeak({curriculum}, 8));
}
