#include "model/fields.hpp"
#include "model/size_limits.hpp"

namespace firefly {
namespace {

using Type = Field::Type;

constexpr int kMostCredits = kMaxCourseCredits / kOne;

}  // namespace

const std::vector<Field>& courseFields() {
  static const std::vector<Field> kFields{
      {"id", "ID", Type::Text, &Course::id, 1, "What other courses and plans call it.", 0, 0, true},
      {"name", "Name", Type::Text, &Course::name, 1, ""},
      {"code", "Code", Type::Text, &Course::code, 1,
       "The catalogue code, where the id is something else."},
      {"credits", "Credits", Type::Decimal, &Course::credits, 1, "", 0, kMostCredits, true},
      {"difficulty", "Difficulty", Type::Decimal, &Course::difficulty, 1,
       "Multiplies its credits when balancing by difficulty.", 0, kMaxDifficulty / kOne},
      {"prerequisites", "Prerequisites", Type::Requisites, &Course::prerequisites, 1,
       "These end before it starts."},
      {"corequisites", "Corequisites", Type::Requisites, &Course::corequisites, 1,
       "These start in the same term or earlier."},
      {"strictCorequisites", "Strict-Corequisites", Type::Course, &Course::strictCorequisites, 1,
       "These start in the same term."},
      {"allowedTerms", "Allowed Terms", Type::Term, &Course::allowedTerms, 1,
       "It starts in one of these terms.", 1, kMaxTerms},
      {"undesiredTerms", "Undesired Terms", Type::Term, &Course::undesiredTerms, 1,
       "A preference, which the faculty cost counts.", 1, kMaxTerms},
      {"pinnedTerm", "Pinned Term", Type::Term, &Course::pinnedTerm, 1, "It starts in this term.",
       1, kMaxTerms},
      {"currentTerm", "Term", Type::Term, &Course::currentTerm, 1,
       "The plan in use today: a baseline, not a rule.", 1, kMaxTerms},
      {"completed", "Completed", Type::Flag, &Course::completed, 1,
       "It satisfies requisites and carries no load."},
      {"allowedSeasons", "Allowed Seasons", Type::Season, &Course::allowedSeasons, 2,
       "It starts in one of these seasons.", 1, kMaxSeasons},
      {"span", "Span", Type::Whole, &Course::span, 2,
       "The terms that it runs through, with an equal part of its credits in each.", 1, kMaxSpan},
      {"creditsBefore", "Credits Before", Type::Decimal, &Course::creditsBefore, 2,
       "The credits that must be earned before it starts.", 0, kMaxThreshold},
      {"rightAfter", "Right After", Type::Course, &Course::rightAfter, 2,
       "It starts in the term after this course ends."},
      {"soonAfter", "Soon After", Type::Course, &Course::soonAfter, 3,
       "It starts after this course ends, without a long wait."},
      {"maxIdleTerms", "Max Idle Terms", Type::Whole, &Course::maxIdleTerms, 3,
       "The most full terms that may pass after the course that it comes soon after.", 0,
       kMaxTerms},
      {"apartFrom", "Apart From", Type::Course, &Course::apartFrom, 2,
       "It shares no term with these."},
      {"excludes", "Excludes", Type::Course, &Course::excludes, 2,
       "It is not taken together with any of these."},
      {"workload", "Workload", Type::Decimal, &Course::workload, 2,
       "Its load when balancing by difficulty: hours, for instance.", 0, kMaxWorkload},
      {"passRate", "Pass Rate", Type::Rate, &Course::passRate, 2,
       "The share of students who pass it, for the simulation.", 0, 1},
      {"flexible", "Flexible", Type::Flag, &Course::flexible, 2,
       "A placeholder, which nobody minds moving."},
      {"chosen", "Chosen", Type::Flag, &Course::chosen, 2,
       "Whether an elective must be taken, or is ruled out."},
      {"sharedSeasons", "Shared Seasons", Type::Season, &Course::sharedSeasons, 3,
       "When a university's programs take it. It keeps to these where it can.", 1, kMaxSeasons},
      {"replaces", "Replaces", Type::Codes, &Course::replaces, 3,
       "Old courses that count for it: a student who passed all of these has passed it."},
      {"waivers", "Waivers", Type::Waivers, &Course::waivers, 2,
       "Its rules that an adviser has lifted."},
      {"extra", "", Type::Cells, &Course::extra, 1,
       "Cells of the source sheet that only exports use, each a heading and a text."},
  };
  return kFields;
}

}  // namespace firefly
