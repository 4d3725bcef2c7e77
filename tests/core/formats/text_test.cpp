#include <doctest/doctest.h>

#include "formats/text/numbers.hpp"
#include "language/fold.hpp"
#include "language/strings.hpp"

using namespace firefly;

TEST_CASE("folding drops case, accents and marks") {
  CHECK(foldWords("  Pré-Requisito  nº 1 ") == "pre requisito n 1");
  CHECK(foldWords("Cre\u0301ditos ŁÓDŹ Žižek") == "creditos lodz zizek");
  CHECK(foldWords("АЛГЕБРА") == "алгебра");
}

TEST_CASE("a code is the same however it is typed, and no other code is") {
  CHECK(foldCode("CS 0101") == foldCode("cs-101"));
  CHECK(foldCode("017") == foldCode("17"));
  CHECK(foldCode("101") != foldCode("11"));
  CHECK(foldCode("1.10") != foldCode("11.0"));
  CHECK(foldCode("C++") != foldCode("C"));
}

TEST_CASE("edit distance counts a swap as one, and stops at its bound") {
  CHECK(editDistance("math101", "math101", 2) == 0);
  CHECK(editDistance("math101", "maht101", 2) == 1);
  CHECK(editDistance("math101", "mth11", 2) == 2);
  CHECK(editDistance("math101", "biology", 2) == 3);
}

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
