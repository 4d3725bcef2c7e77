#include <algorithm>

#include "analysis/university/catalogue.hpp"
#include "analysis/university/shared_edit.hpp"
#include "analysis/university/sharing.hpp"
#include "shapes.hpp"

namespace firefly::bindings {

NAMES(Shared, "SharedMode",
      "What the programs that take one course have in common. `read` joins files for `term`.",
      {"term", "season", "free"})
SHAPE(const Closest, "", "", KEY(program), KEY(courses))
SHAPE(const Sharing, "Sharing", "",
      KEY(fits,
          "The mode that the programs' own plans follow. It is `term` unless two of them have a "
          "plan."),
      KEY(courses, "In more than one program."),
      KEY(inSeveralTerms, "Those of them that programs take in different terms today."),
      KEY_AS(closest, each(it.closest, [](Closest one) { return onlyIf(one.courses > 0, one); }),
             "For each program, the one that has most courses in common with it."))

SHAPE(const CourseListing, "CourseListing", "One course in one program.",
      KEY_AS(name, it.program, "The program's."),
      KEY_AS(index, it.file, "Of the curriculum that holds the program."),
      KEY(id, "The course's, in that curriculum."), KEY(term, "In the plan in use today."),
      KEY_AS(season, onlyIf(it.term.has_value(), it.season)), KEY_AS(credits, toDouble(it.credits)),
      KEY(required, "It is no option among electives."))
SHAPE(const CourseVersion, "", "", KEY(text), KEY(programs))
NAMES(CourseDisagreement::Subject, "", "", {"credits", "title", "requisites", "seasons", "length"})
SHAPE(const CourseDisagreement, "CourseDisagreement", "", KEY(subject),
      KEY(versions, "What the programs say, the commonest first."))
SHAPE(const CatalogueCourse, "CatalogueCourse", "A course, across all the programs that list it.",
      KEY(code, "Or the title of a course that has none."), KEY(name),
      KEY_AS(programs, it.listings), KEY(disagreements))

struct GivenEdit : CourseEdit {
  std::string id;
  std::optional<std::string> newId;
};
SHAPE(GivenEdit, "CourseEdit", "The change of one course in one program.", KEY(original),
      KEY(revision), KEY(id, "The course's, in `original`."),
      MAYBE(newId, "Where it has another in `revision`."))
SHAPE(const HeavierTerm, "", "", KEY(term), KEY(from), KEY(to))

struct ProgramEffect : EditEffect {
  int index;
};
SHAPE(const ProgramEffect, "EditEffect", "What the edit of a shared course does to one program.",
      KEY(index),
      KEY(curriculum,
          "With the edit made. Null where it cannot be, as with a cycle of requisites."),
      KEY(breaks,
          "The rules that its plan newly breaks, new requisites that it does not list, or why "
          "there is no curriculum."),
      KEY(heavier, "The terms that gain credits."), KEY(peakBefore), KEY(peakAfter))

namespace {

Programs withSharedSeasons(Programs programs) {
  keepSharedSeasons(programs);
  return programs;
}

/// These calls are about several curricula, so none of them is the subject.
int courseIn(const Curriculum& curriculum, const std::string& id) {
  for (int index = 0; index < curriculum.courses.size(); ++index) {
    if (curriculum.courses[index].id == id) return index;
  }
  return -1;
}

Plan planIn(const Curriculum& curriculum, const PlanById& given) {
  Plan plan(curriculum.courses.size(), kNoTerm);
  for (const auto& [id, term] : given.terms) {
    requireInRange("A term of the plan", term, kNoTerm, kMaxTerms);
    if (const int course = courseIn(curriculum, id); course >= 0) plan[course] = term;
  }
  return plan;
}

std::vector<ProgramEffect> editEverywhere(const Programs& programs, GivenEdit edit,
                                          const std::vector<std::optional<PlanById>>& plans) {
  const std::string newId = edit.newId.value_or(edit.id);
  edit.before = courseIn(edit.original, edit.id);
  edit.after = courseIn(edit.revision, newId);
  if (std::min(edit.before, edit.after) < 0) {
    throw InputError("unknown-course", edit.before < 0
                                           ? "The original has no course " + edit.id + "."
                                           : "The revision has no course " + newId + ".");
  }
  std::vector<ProgramEffect> effects;
  for (int index = 0; index < programs.size(); ++index) {
    const Curriculum& program = programs[index];
    const bool isGiven = index < plans.size() && plans[index];
    const Plan plan = isGiven ? planIn(program, *plans[index]) : planInUse(program);
    if (std::optional<EditEffect> effect = applyElsewhere(edit, program, plan))
      effects.push_back({std::move(*effect), index});
  }
  return effects;
}

}  // namespace

void bindUniversity() {
  expose(
      "measureSharing", "programs", +[](const Programs& all) { return measureSharing(all); });
  expose("withSharedSeasons", "programs", withSharedSeasons);
  expose(
      "catalogue", "programs", +[](const Programs& all) { return catalogueOf(all); });
  expose("editEverywhere", "programs, edit, plans?", editEverywhere,
         "The programs that the same edit would change. Each is judged on its plan among `plans`, "
         "or else on the one in use today.");
}

}  // namespace firefly::bindings
