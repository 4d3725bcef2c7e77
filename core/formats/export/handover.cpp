#include "formats/export/handover.hpp"

#include <algorithm>

#include "model/message.hpp"
#include "model/renumber.hpp"
#include "model/size_limits.hpp"
#include "rules/rule.hpp"

namespace firefly {
namespace {

using Remarks = std::vector<std::pair<int, std::string>>;

Remarks remarksOn(std::vector<Violation> violations) {
  Remarks remarks;
  for (Violation& violation : violations) {
    remarks.emplace_back(violation.courses.empty() ? 0 : violation.courses.front(),
                         std::move(violation.text));
  }
  return remarks;
}

Handover narrowTo(const Program& program, Handover whole) {
  std::vector<int> indexOf(whole.curriculum.courses.size(), -1);
  // A course of another program may be what satisfies an either-or.
  Handover part{keepCourses(std::move(whole.curriculum), program.courses, LeftOut::Met),
                whole.hasPlan};
  Curriculum& curriculum = part.curriculum;
  curriculum.name = program.name;
  curriculum.limits = curriculum.limits.overriddenBy(program.limits);
  curriculum.programs.clear();
  std::erase_if(curriculum.electives,
                [](const ElectiveGroup& group) { return group.courses.empty(); });
  for (const int course : program.courses) {
    indexOf[course] = static_cast<int>(part.movedFrom.size());
    part.movedFrom.push_back(whole.movedFrom[course]);
  }
  for (auto& [course, text] : whole.brokenRules) {
    part.brokenRules.emplace_back(std::max(indexOf[course], 0), std::move(text));
  }
  for (auto& [course, text] : whole.waivedRules) {
    if (indexOf[course] >= 0) part.waivedRules.emplace_back(indexOf[course], std::move(text));
  }
  return part;
}

}  // namespace

Handover prepareHandover(const Curriculum& curriculum, const std::optional<Plan>& plan,
                         const Goal& goal, std::optional<int> program,
                         std::vector<Violation> alsoBroken) {
  Handover handover{curriculum, plan.has_value()};
  handover.movedFrom.resize(curriculum.courses.size());
  if (plan && !curriculum.courses.empty()) {
    handover.brokenRules = remarksOn(checkPlan(curriculum, *plan, goal));
    for (auto& remark : remarksOn(std::move(alsoBroken))) {
      handover.brokenRules.push_back(std::move(remark));
    }
    handover.waivedRules = remarksOn(waivedViolations(curriculum, *plan, goal));
    for (std::size_t c = 0; c < plan->size(); ++c) {
      Course& course = handover.curriculum.courses[c];
      const int term = (*plan)[c];
      if (course.currentTerm != term && !course.completed)
        handover.movedFrom[c] = course.currentTerm;
      course.currentTerm.reset();
      if (term >= 1 && term <= kMaxTerms && !course.completed) course.currentTerm = term;
    }
  }
  if (!program) return handover;
  const std::vector<Program> programs = curriculum.effectivePrograms();
  if (*program < 0 || *program >= programs.size()) {
    throw InputError("unknown-program", "Expected a program from 0 to " +
                                            std::to_string(programs.size() - 1) + ", but found " +
                                            std::to_string(*program) + ".");
  }
  return narrowTo(programs[*program], std::move(handover));
}

}  // namespace firefly
