#include <doctest/doctest.h>

#include "analysis/explanation/explanation.hpp"
#include "support/from_json.hpp"

namespace firefly {
namespace {

using Texts = std::vector<std::string>;

/// The summary, the conflict and the remedies for A, B and C of 3 credits each, in two terms.
Texts whyNoPlan(const std::string& keysOfB, const std::string& keysOfC,
                const std::string& keys = "", const Goal& goal = {}) {
  const Curriculum curriculum =
      test::fromJson("{'terms': 2, " + keys + "'courses': [{'id': 'A', 'credits': 3}, {" + keysOfB +
                     "'id': 'B', 'credits': 3}, {" + keysOfC + "'id': 'C', 'credits': 3}]}");
  const Explanation why = explainNoPlan({curriculum, goal}).value();
  std::string conflict;
  for (const Statement& statement : why.conflict)
    conflict += (conflict.empty() ? "" : " ") + statement.text;
  Texts texts{why.summary, conflict};
  for (const Remedy& remedy : why.remedies) texts.push_back(remedy.text);
  return texts;
}

TEST_CASE("a season against a chain") {
  CHECK(whyNoPlan("", "'allowedSeasons': [1], 'prerequisites': ['A'],") ==
        Texts{"A followed by C needs 2 terms, but C is offered only in Fall.",
              "C is offered only in Fall. C needs A in an earlier term.",
              "Offer C in Spring as well.", "Add a term, which makes 3.",
              "Let C be in the same term as A."});
}

TEST_CASE("a span is named beside the conflict, and can be shortened") {
  CHECK(whyNoPlan("", "'span': 2, 'prerequisites': ['A'],") ==
        Texts{"A followed by C needs 3 terms, but there are only 2 terms.",
              "C runs through 2 terms. C needs A in an earlier term.", "Add a term, which makes 3.",
              "Let C be in the same term as A.", "Teach C in 1 term."});
  CHECK(whyNoPlan("", "'span': 3,")[0] == "C runs through 3 terms, but there are only 2 terms.");
}

TEST_CASE("a threshold is lowered as little as will do") {
  CHECK(whyNoPlan("'prerequisites': ['A'],", "'creditsBefore': 6,")[2] ==
        "Let C start after 3 credits.");
  const Texts why = whyNoPlan("", "'creditsBefore': 60,");
  CHECK(why[1] == "C needs 60 credits before it, but all other courses hold only 6.");
  CHECK(why[2] == "Let C start after 6 credits.");
}

TEST_CASE("rules between two courses") {
  const Texts why = whyNoPlan("'apartFrom': ['A'],", "'apartFrom': ['A', 'B'],");
  CHECK(
      why[1] ==
      "B and A may not share a term. C and A may not share a term. C and B may not share a term.");
  CHECK(why[2] == "Let B and A share a term.");
  CHECK(whyNoPlan("'prerequisites': ['A'],", "'rightAfter': 'B',")[3] ==
        "Drop the rule that C follows B.");
  CHECK(whyNoPlan("'prerequisites': ['A'],",
                  "'prerequisites': [{'anyOf': ['A', 'B'], 'atLeast': 2}],")
            .back() == "Let A and B count in the same term as C.");
}

TEST_CASE("a group that cannot be filled") {
  CHECK(whyNoPlan("", "'excludes': ['B'],",
                  "'electives': [{'name': 'G', 'courses': ['B', 'C'], 'count': 2}],") ==
        Texts{"There is no way to choose the courses under all of these rules.",
              "\"G\" needs 2 courses from B and C. C and B may not both be taken.",
              "Take only 1 course from \"G\".", "Let both C and B be taken."});
  CHECK(whyNoPlan("'chosen': false,", "",
                  "'electives': [{'name': 'G', 'courses': ['B', 'C'], 'credits': 6}],")[2] ==
        "Allow B as an elective again.");
}

TEST_CASE("the settings that hold a course near its current term") {
  const std::string keys = "'currentTerm': 1, 'prerequisites': ['A'],";
  const Texts why = whyNoPlan("", keys, "", {.maxShift = 0});
  CHECK(why[0] == "A followed by C needs 2 terms, but C may not leave term 1.");
  CHECK(why[2] == "Allow moves of up to 1 term.");
  CHECK(whyNoPlan("", keys, "", {.keepSeasons = true})[2] == "Let C change its season.");
}

}  // namespace
}  // namespace firefly
