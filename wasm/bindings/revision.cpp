#include <emscripten/bind.h>

#include "analysis/revision/carry_over.hpp"
#include "analysis/revision/difference.hpp"
#include "boundary.hpp"
#include "files_json.hpp"

namespace firefly::bindings {
namespace {

std::string differenceFrom(const std::string& original, const CurriculumHandle& revision) {
  return answer([&] {
    const Difference found = difference(parseCurriculum(original), revision.get());
    const auto moveToJson = [](const TermChange& move) {
      return Json{{"id", move.id}, {"from", move.from}, {"to", move.to}};
    };
    const auto changeToJson = [](const FieldChange& change) {
      return Json{
          {"id", change.id}, {"field", change.field}, {"from", change.from}, {"to", change.to}};
    };
    return Json{{"added", found.added},
                {"removed", found.removed},
                {"moved", arrayOf(found.moved, moveToJson)},
                {"changed", arrayOf(found.changed, changeToJson)}};
  });
}

std::string carryEditsOver(const std::string& original, const CurriculumHandle& edited,
                           const std::string& plan, const std::string& reading,
                           const std::string& request) {
  return answer([&] {
    return readingToJson(carryOver(parseCurriculum(original), edited.get(), parsePlan(plan),
                                   parseCurriculum(reading), readOptionsIn(parseJson(request))));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(revision) {
  emscripten::function("difference", &differenceFrom);
  emscripten::function("carryOver", &carryEditsOver);
}

}  // namespace firefly::bindings
