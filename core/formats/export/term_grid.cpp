#include "formats/export/term_grid.hpp"

#include <algorithm>

#include "model/calendar.hpp"

namespace firefly {

std::vector<TermGrid> termGrids(const Handover& handover) {
  const Curriculum& curriculum = handover.curriculum;
  const int last = lastTermInUse(curriculum);
  if (last == 0) return {};
  std::vector<GridTerm> blank(std::max(last, curriculum.terms));
  for (int term = 1; term <= blank.size(); ++term)
    blank[term - 1].name = termName(curriculum, term);
  const int multiple = curriculum.spanMultiple();
  std::vector<TermGrid> grids;
  for (const Program& program : curriculum.effectivePrograms()) {
    TermGrid& grid = grids.emplace_back(TermGrid{program.name, blank});
    for (const int index : program.courses) {
      const Course& course = curriculum.courses[index];
      if (!course.currentTerm || course.completed) continue;
      for (int part = 0; part < course.span; ++part) {
        GridTerm& term = grid.terms[*course.currentTerm - 1 + part];
        term.courses.push_back(index);
        term.credits += course.credits * multiple / course.span;
      }
    }
    for (GridTerm& term : grid.terms) term.credits /= multiple;
  }
  return grids;
}

}  // namespace firefly
