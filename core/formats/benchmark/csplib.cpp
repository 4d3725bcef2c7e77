#include "formats/benchmark/benchmark.hpp"

#include "formats/benchmark/data_file.hpp"
#include "language/strings.hpp"

namespace firefly {

Unresolved readCsplib(DataFile& file, Report& report) {
  Unresolved unresolved{"csplib"};
  for (const char* name : {"p", "courses", "credit", "prereq"}) file.require(name);
  unresolved.terms = file.whole("p", kTermRange);
  unresolved.frame.limits = {file.decimal("a", kLimitRange), file.decimal("b", kLimitRange),
                             file.whole("c", kLimitRange), file.whole("d", kLimitRange)};
  const Tokens names = file.list("courses");
  const Tokens credits = file.list("credit");
  if (!credits.empty() && credits.size() != names.size()) {
    report.error("count-mismatch",
                 "The file has " + counted(names.size(), "course") + " but " +
                     counted(credits.size(), "credit value") + ".",
                 credits.front().line);
  }
  NamedCourses courses(unresolved, report);
  for (std::size_t c = 0; c < names.size(); ++c) {
    courses.add(names[c].mention(), c < credits.size() ? credits[c] : Token{"0"});
  }
  for (const auto& [course, requisite] : file.pairs("prereq")) {
    courses.addPrerequisite(course.mention(), requisite.mention());
  }
  return unresolved;
}

}  // namespace firefly
