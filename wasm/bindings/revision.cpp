#include "analysis/revision/pathway.hpp"
#include "analysis/revision/redline.hpp"
#include "analysis/revision/teach_out.hpp"
#include "shapes.hpp"

namespace firefly::bindings {

struct RevisionOptions {
  bool edited = false;
  std::optional<int> program;
  std::optional<double> maxCredits;
  bool useDifficulty = false;

  [[nodiscard]] Lineage lineage() const { return edited ? Lineage::Edited : Lineage::Separate; }
};
SHAPE_OF_USER(
    RevisionOptions, "RevisionOptions", "", "option",
    MAYBE(edited,
          "The revision was made by editing the original, so a course that got another code and "
          "name is still known by its id."),
    MAYBE(program, "Which program of the revised faculty, by index."),
    MAYBE(maxCredits,
          "The most that a student takes in a term. By default the revision's credit limit, or "
          "else the largest of either plan's peak and a fifth above its mean."),
    MAYBE(useDifficulty, "Loads are credits x difficulty."))

SHAPE(const TermChange, "", "", KEY(id), KEY(from), KEY(to))
SHAPE(const FieldChange, "FieldChange", "", KEY(id, "It is empty for a key of the curriculum."),
      KEY(field, "A key of curriculum JSON."),
      KEY(from, "It names courses by their ids in the original. Null is an absent value."), KEY(to))
SHAPE(const LostRequisite, "", "", KEY(id), KEY(courses))

template <typename Value>
struct FromTo {
  Value from;
  Value to;
};
SHAPE(const FromTo<double>, "", "", KEY(from), KEY(to))
using LoadsFromTo = FromTo<std::vector<double>>;
SHAPE(const LoadsFromTo, "", "", KEY(from), KEY(to))

SHAPE(
    const Redline, "Difference",
    "Courses go by their ids in the revision, and those that were removed by their old ones.",
    KEY(added), KEY(removed),
    KEY(moved,
        "The courses whose `currentTerm` is another. One that gains or loses it is in `changed`."),
    KEY(changed), KEY(formerIds, "The old id of each course that has another now."),
    KEY(lostRequisites, "Each removed course that the remaining `courses` had as a requisite."),
    KEY_AS(loads, (LoadsFromTo{it.from.loads, it.to.loads}),
           "By term. For several programs, the highest of them."),
    KEY_AS(credits, (FromTo<double>{toDouble(it.from.credits), toDouble(it.to.credits)})),
    KEY_AS(complexity, (FromTo<double>{it.from.complexity, it.to.complexity})))

struct NamedCohort : CohortWay {
  std::optional<PlanById> way;
  std::vector<std::string> countedIds;
};
SHAPE(const NamedCohort, "CohortWay",
      "The students who have passed the old plan so far, and now finish the revised degree.",
      KEY(termsDone, "Of the old plan."),
      KEY(delay,
          "Terms past the old plan's end, and never below 0. Null if no way to finish was found."),
      KEY(proved, "No way has less delay; or, without one, there is none at all."),
      KEY_AS(plan, it.way,
             "The courses that are left, in terms that count from the cohort's first."),
      KEY(nextTerm, "Its first term under the revision, whose year may have another length."),
      KEY_AS(counted, it.countedIds, "The revised courses that it need not take."),
      KEY_AS(lost, idsOf(it.lost), "The old courses that it passed, and that no longer count."),
      KEY_AS(creditsLost, toDouble(it.creditsLost)), KEY_AS(creditsLeft, toDouble(it.creditsLeft)),
      KEY_AS(creditsLeftOnOldPlan, toDouble(it.creditsLeftOnOldPlan)),
      KEY(betterOnOldPlan, "The revision would delay it, or leave it more credits to take."))
SHAPE(const LastOffering, "", "", KEY_AS(id, idOf(it.course)),
      KEY_AS(lastTerm, it.term,
             "Where 1 is the first term of the revision. Null if nobody needs it."),
      KEY(termsDone, "Of the cohort that takes it then."))

struct NamedTeachOut : TeachOut {
  std::vector<NamedCohort> named;
};
SHAPE(const NamedTeachOut, "TeachOut", "",
      KEY_AS(cohorts, it.named, "One for each year of the old plan but the last."),
      KEY(dropped, "How long the cohorts that stay on the old plan need each dropped course."),
      KEY_AS(maxCredits, toDouble(it.maxCredits)),
      KEY(unknownCodes, "The entries of a new course's `replaces` that name no old course."))

struct PathwayOptions : PathwayRequest {
  std::optional<double> credits;
  std::optional<std::variant<bool, Dropped>> suggested;
};
NAMES(PathwayRequest::Kind, "", "", {"spring-start", "part-time", "term-away"})
SHAPE_OF_USER(PathwayOptions, "PathwayOptions", "", "option", KEY(kind),
              MAYBE_AS(maxCredits, it.credits,
                       "Part-time. By default three fifths of today's mean."),
              MAYBE(term, "The term away. By default the third from the end."),
              MAYBE(keepSeasons, "A named course is taught only in the season that it has today."),
              MAYBE(suggested, "Whether the suggested rules apply, or which of them do not."))
SHAPE(const Pathway, "Pathway", "Another way through the same degree.", KEY(name),
      KEY(curriculum, "Its current plan is the pathway's."),
      KEY(notes, "What it assumes, and where it had to give way."))

namespace {

Redline differenceOf(const Curriculum& original, const Curriculum& revision,
                     const RevisionOptions& options) {
  return redline(original, revision, options.lineage(), options.program,
                 {.useDifficulty = options.useDifficulty});
}

NamedTeachOut teachOutOf(const Curriculum& old, const Curriculum& revised,
                         const RevisionOptions& options) {
  const students::Audience audience{options.program.value_or(0), creditsOption(options.maxCredits)};
  NamedTeachOut found{teachOut(old, revised, audience, options.lineage())};
  for (const CohortWay& cohort : found.cohorts) {
    const auto revisedId = [&](int course) { return revised.courses[course].id; };
    found.named.push_back({cohort, byId(cohort.plan, revised), each(cohort.counted, revisedId)});
  }
  return found;
}

Pathway pathway(const Curriculum& curriculum, PathwayOptions options) {
  options.maxCredits = creditsOption(options.credits);
  Request request;
  request.suggested = options.suggested;
  return pathwayOf(curriculum, options, request.assumptions());
}

}  // namespace

void bindRevision() {
  expose("difference", "original, revision, options?", differenceOf,
         "Courses are matched by code, and then by name. Each curriculum holds its plan as its "
         "current terms.");
  expose("teachOut", "old, revised, options?", teachOutOf,
         "How each cohort that is under way on the old plan finishes the revised degree.");
  expose("pathway", "curriculum, options", pathway,
         "Lays the current plan over another calendar, in its own order, and balances it there.");
}

}  // namespace firefly::bindings
