#include <doctest/doctest.h>

#include "formats/text/numbers.hpp"
#include "language/strings.hpp"

using namespace firefly;

TEST_CASE("numbers are read exactly, in either decimal mark") {
  Report report;
  CHECK(readDecimal({"15.75"}, {0, 100}, report) == 15'750);
  CHECK(readDecimal({"0,125"}, {0, 100}, report) == 125);
  CHECK(readDecimal({"0.30000000000000004"}, {0, 100}, report) == 300);
  CHECK(readWhole({"2e1"}, {0, 100}, report) == 20);
  CHECK(report.messages().empty());
  CHECK(readDecimal({"3.33333"}, {0, 100}, report) == 3'333);
  CHECK(report.messages().at(0).code == "rounded");
}

TEST_CASE("numbers are read in the digits of any script, but not from raised or circled ones") {
  CHECK(parseNumber("١٢") == 12);
  CHECK(parseNumber("۴٫۵") == 4.5);
  CHECK(parseNumber("３．５") == 3.5);
  CHECK(parseNumber("๓") == 3);
  CHECK(parseNumber("𝟕") == 7);
  for (const char* text : {"4¹", "4⁴", "3½", "①", "Ⅳ", "三"})
    CHECK_FALSE_MESSAGE(parseNumber(text), text);
}

TEST_CASE("what is no number in range is refused") {
  for (const char* text :
       {"", "-", "1.2.3", "1e", "0x10", "nan", "-1", "101", "2.5", "1e999", "0e999"}) {
    CAPTURE(text);
    Report report;
    CHECK_FALSE(readWhole({text}, {0, 100}, report));
    CHECK(report.failed());
  }
}

TEST_CASE("long text is cut between characters") {
  CHECK(abridged(std::string(79, 'a') + "éé") == std::string(79, 'a') + "...");
}
