#include <doctest/doctest.h>

#include "formats/curriculum_json.hpp"
#include "support/public_data.hpp"

using namespace firefly;

namespace {

std::size_t prerequisiteCount(const Curriculum& curriculum) {
  std::size_t count = 0;
  for (const Course& course : curriculum.courses) count += course.prerequisites.size();
  return count;
}

}  // namespace

PUBLIC_DATA_CASE("every public instance loads, and survives a trip through JSON") {
  for (const std::string folder : {"csplib", "minizinc-bacp", "gbacp"}) {
    for (const auto& row : expectedRows(folder)) {
      CAPTURE(row.at("file"));
      const Curriculum curriculum = publicCurriculum(folder + "/" + row.at("file"));
      CHECK(readCurriculumJson(writeCurriculumJson(curriculum)).curriculum == curriculum);
    }
  }
}

PUBLIC_DATA_CASE("the CSPLib instances have their published sizes") {
  const Curriculum bacp8 = publicCurriculum("csplib/bacp8.dat");
  const Curriculum bacp12 = publicCurriculum("csplib/bacp12.dat");
  CHECK(bacp8.courses.size() == 46);
  CHECK(prerequisiteCount(bacp8) == 33);
  CHECK(bacp12.courses.size() == 66);
  CHECK(prerequisiteCount(bacp12) == 65);
  CHECK(bacp12.terms == 12);
  CHECK(bacp12.limits == Limits{10 * kOne, 24 * kOne, 2, 10});
}

PUBLIC_DATA_CASE("the toy faculty is the same in both of its formats") {
  const Curriculum gbac = publicCurriculum("gbacp/Exemplu.gbac");
  const Curriculum dzn = publicCurriculum("gbacp/toy-gbac.dzn");
  CHECK(gbac.limits == dzn.limits);
  REQUIRE(gbac.courses.size() == dzn.courses.size());
  for (std::size_t c = 0; c < dzn.courses.size(); ++c) {
    CHECK(gbac.courses[c].prerequisites == dzn.courses[c].prerequisites);
    CHECK(gbac.courses[c].undesiredTerms == dzn.courses[c].undesiredTerms);
  }
}

PUBLIC_DATA_CASE("the other .gbac files load") {
  const Curriculum faculty = publicCurriculum("gbacp/UD2.gbac");
  const Curriculum dialect = publicCurriculum("gbacp/csplib8.gbac");
  CHECK(faculty.programs.size() == 20);
  CHECK(faculty.limits == Limits{{}, {}, 2, 6});
  CHECK(dialect.limits == Limits{10 * kOne, 24 * kOne, 2, 10});
}
