#include <doctest/doctest.h>

#include "language/course_names.hpp"
#include "language/fold.hpp"
#include "language/words.hpp"

using namespace firefly;
using namespace firefly::language;

TEST_CASE("folding reaches the scripts of every table") {
  CHECK(foldWords("Đồ án TỐT NGHIỆP") == "do an tot nghiep");
  CHECK(foldWords("ЗАЧЁТ") == "зачет");
  CHECK(foldWords("الأول ٣") == "الاول 3");
  CHECK(foldWords("数学Ⅱ、ＡＢ") == "数学 ii ab");
}

TEST_CASE("a word matches whole, by its stem, or within a script that has no spaces") {
  CHECK(is("creditos", Meaning::Credits));
  CHECK_FALSE(has("crystals", Meaning::Credits));
  CHECK(has("先修课程", Meaning::Prerequisite));
  CHECK(without("课程名称", {Meaning::Course}) == "名称");
  CHECK(without("number of credit hours", {Meaning::Filler, Meaning::Hours}) == "number credit");
  CHECK(find("el tercer semestre", Meaning::Numeral).value == 3);
}

TEST_CASE("the name of a course tells what it is") {
  CHECK(isFinalCourse("Trabalho de Conclusão de Curso"));
  CHECK(isFinalCourse("毕业设计"));
  CHECK_FALSE(isFinalCourse("Organic Synthesis"));
  CHECK(isPlacement("Estágio Supervisionado"));
  CHECK(isFirstYearCourse("First-Year Seminar"));
  CHECK(lectureOfLab("Physics I Lab") == "physics i");
  CHECK(lectureOfLab("Laboratorio de Física II") == "fisica ii");
  CHECK_FALSE(lectureOfLab("Labour Law").has_value());
  CHECK(seniorityOfName("Senior Design") == 1);
  CHECK_FALSE(seniorityOfName("Calculus").has_value());
}

TEST_CASE("a placeholder is told from a course that only sounds like one") {
  for (const char* name : {"Free elective", "Optativa II", "Gen Ed", "CS 4XX", "Tech Elec 2"}) {
    CHECK_MESSAGE(isPlaceholder(name), name);
  }
  for (const char* name : {"Electronics", "ELEC 210", "Elec Circuits", "Options and Futures",
                           "Historia del siglo XX", "Requirement Analysis"}) {
    CHECK_FALSE_MESSAGE(isPlaceholder(name), name);
  }
}

TEST_CASE("a numeral or a letter ends a name in a sequence") {
  CHECK(splitNumeral("Cálculo III")->stem == "calculo");
  CHECK(splitNumeral("Cálculo III")->number == 3);
  CHECK(splitNumeral("Calculus 2")->number == 2);
  CHECK(splitNumeral("Design B")->letter);
  CHECK(splitNumeral("高等数学(下)")->number == 2);
  CHECK_FALSE(splitNumeral("Calculus").has_value());
}
