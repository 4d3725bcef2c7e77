#include <array>
#include <cstdlib>

#include "formats/readings.hpp"
#include "search/random.hpp"
#include "support/fuzz_readers.hpp"

using namespace firefly;

namespace {

constexpr std::array kSeedFiles{"version-1.json", "small.dat",   "small.mzn",       "small.dzn",
                                "small.gbac",     "courses.csv", "degree-plan.csv", "home-made.csv",
                                "plan-grid.csv",  "pools.csv"};

constexpr std::array kSnippets{",",
                               "\n",
                               ";",
                               "\"",
                               "(",
                               ")",
                               "{",
                               "}",
                               "[",
                               "]",
                               "<",
                               ">",
                               "/*",
                               "-",
                               "..",
                               ":",
                               " ",
                               " and ",
                               " or ",
                               "one of ",
                               "TODAS",
                               "Total",
                               "Year 2",
                               "Fall 2025",
                               "IV",
                               "0",
                               "1",
                               "200",
                               "201",
                               "99999999999999999999",
                               "1e308",
                               "null",
                               "CS101",
                               "é",
                               "\xE2\x80",
                               "Program",
                               "Planner Settings",
                               "Required for",
                               "2 of ",
                               "*",
                               "=",
                               "Electives",
                               "Summer 2",
                               "Prerequisite: ",
                               " credits"};

int numberFrom(const char* variable, int usual) {
  const char* value = std::getenv(variable);
  return value == nullptr ? usual : std::stoi(value);
}

void mutate(std::string& text, Random& random) {
  const auto place = [&] { return random.below(static_cast<int>(text.size()) + 1); };
  const int at = place();
  const int length = random.below(random.below(4) == 0 ? 120 : 6);
  switch (random.below(4)) {
    case 0:
      text.erase(at, length);
      break;
    case 1:
      text.insert(at, text.substr(place(), length));
      break;
    case 2:
      text.replace(at, 1, 1, static_cast<char>(random.below(128)));
      break;
    default:
      text.replace(at, length % 3, kSnippets[random.below(kSnippets.size())]);
  }
}

}  // namespace

// FUZZ_RUNS and FUZZ_SEED make a longer or another run.
TEST_CASE("no damage to a file crashes a reader or gives an unsound curriculum") {
  Random random(numberFrom("FUZZ_SEED", 1));
  const int runs = numberFrom("FUZZ_RUNS", 500);
  int accepted = 0;
  for (int run = 0; run < runs; ++run) {
    std::string text = fixtureText(kSeedFiles[run % kSeedFiles.size()]);
    std::erase_if(text, [](char c) { return (c & 0x80) != 0; });
    for (int changes = 1 + random.below(5); changes > 0; --changes) mutate(text, random);
    CAPTURE(text);
    CHECK_NOTHROW(accepted += static_cast<int>(fuzzReaders(text)));
  }
  CHECK(accepted > runs / 10);
}
