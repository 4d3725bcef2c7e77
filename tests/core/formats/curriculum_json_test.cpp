#include "formats/curriculum_json.hpp"

#include "formats/readings.hpp"

using namespace firefly;

namespace {

std::string withCourses(const std::string& courses) { return "{\"courses\": [\n" + courses + "]}"; }

}  // namespace

TEST_CASE("the frozen version 1 file keeps its meaning") {
  const Curriculum curriculum = readCleanly(fixtureText("version-1.json"));
  CHECK(curriculum.terms == 4);
  CHECK(curriculum.limits == Limits{0, 18'500, 0, 6});
  CHECK(curriculum.termLimits == std::vector<TermLimits>{{4, {{}, 6'000}}});
  CHECK(curriculum.weights == Weights{2, 5});
  CHECK(curriculum.programs.at(1) == Program{"Design", {1, 3}, {{}, {}, {}, 2}});
  CHECK(curriculum.courses.at(0).completed);
  CHECK(curriculum.courses.at(1).pinnedTerm == 1);
  CHECK(curriculum.courses.at(6) == Course{"CS201",
                                           "Data Structures",
                                           "",
                                           4'000,
                                           1'500,
                                           {{1}, {2, 3}},
                                           {{4}},
                                           {5},
                                           {1, 3},
                                           {1},
                                           {},
                                           3});
  CHECK(readCleanly(writeCurriculumJson(curriculum)) == curriculum);
}

TEST_CASE("defaults are left out of what is written") {
  CHECK(writeCurriculumJson(
            readCleanly(withCourses(R"({"id": 7, "credits": 1.50, "name": null})"))) ==
        R"({"version":3,"terms":8,"termsPerYear":2,"courses":[{"id":"7","credits":1.5}]})");
}

TEST_CASE("each fault has its line") {
  CHECK(faults(readText("{\n\"courses\": [\n{\"id\": \"A\" \"credits\": 1}]}")) == "syntax@3");
  CHECK(faults(readText("{\"version\":\n4\n}")) == "unknown-version@2");
  CHECK(faults(readText("[1]")) == "wrong-type@1");
  CHECK(faults(readText(withCourses(R"({"id": "A", "credits": "three"},
    {"id": "B"},
    {"credits": 1},
    {"id": "A", "credits": 1, "credits": 2},
    {"id": "C", "credits": -1, "prerequisites": [{"anyOf": []},
      "Z"]})"))) ==
        "wrong-type@2 missing-key@3 missing-id@4 duplicate-key@5 duplicate-id@5 "
        "bad-number@6 bad-requisite@6 unknown-course@7");
}

TEST_CASE("a slip for a key is one error, with the key that was meant") {
  const Reading reading = readText(R"({"terms": 2, "courses": [
    {"id": "A", "credits": 1, "prerequisite": []}, {"id": "B", "credits": 1, "prerequisite": []}]})");
  CHECK(faults(reading) == "misspelt-key@2");
  CHECK(reading.messages.at(0).text ==
        R"(The key "prerequisite" of A is unknown. Did you mean "prerequisites"?)");
}

TEST_CASE("an editor may have no courses, but a file may not") {
  CHECK(readCurriculumJson(withCourses("")).curriculum.has_value());
  CHECK(faults(readText(withCourses(""))) == "no-courses@0");
}

TEST_CASE("without a number of terms, the file's plan, the system or the longest chain decides") {
  const std::string pair = withCourses(R"({"id": "A", "credits": 1}, {"id": "B", "credits": 1})");
  CHECK(readCleanly(pair).terms == 8);
  CHECK(readCleanly(pair, {{}, false, 5}).terms == 5);
  CHECK(readCleanly(replaced(pair, "{", R"({"termsPerYear": 3,)")).terms == 12);
  CHECK(readCleanly(replaced(pair, "1}", R"(1, "pinnedTerm": 10})")).terms == 10);
  CHECK(readCleanly(withCourses(R"({"id": "A", "credits": 1, "currentTerm": 3})")).terms == 3);
  std::string chain = R"({"id": 0, "credits": 1})";
  for (int c = 1; c < 11; ++c) {
    chain += ",{\"id\":" + std::to_string(c) + R"(,"credits":1,"prerequisites":[)" +
             std::to_string(c - 1) + "]}";
  }
  CHECK(readCleanly(withCourses(chain)).terms == 11);
}

TEST_CASE("a cycle is spelled out, through strict corequisites too, and can be cut") {
  const std::string text = withCourses(R"({"id": "A", "credits": 1, "strictCorequisites": ["C"]},
    {"id": "B", "credits": 1, "corequisites": ["A"]},
    {"id": "C", "credits": 1, "prerequisites": ["B"]})");
  const Message message = readText(text).messages.at(0);
  CHECK(message.line == 4);
  CHECK(message.text ==
        "The requisites form a cycle: C needs B, which cannot come before A, which must share a "
        "term with C.");
  CHECK(readCleanly(text, {{message.fix->id}}).courses[2].prerequisites.empty());
}
