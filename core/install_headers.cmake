# Installs the public headers, which docs/api.md lists, and those that they include.
set(pending
    analysis/alternatives.hpp
    analysis/experiment/bound_steps.hpp
    analysis/experiment/trace.hpp
    analysis/experiment/summary.hpp
    analysis/explanation/explanation.hpp
    analysis/insight.hpp
    analysis/metrics.hpp
    analysis/move_effects.hpp
    analysis/outline.hpp
    analysis/requisite_graph.hpp
    analysis/revision/carry_over.hpp
    analysis/revision/difference.hpp
    analysis/students/cohort.hpp
    analysis/students/fewest_terms.hpp
    analysis/students/improvements.hpp
    analysis/suggestions/suggestions.hpp
    analysis/university/sharing.hpp
    formats/curriculum_json.hpp
    formats/export/course_table.hpp
    formats/export/degree_plan.hpp
    formats/export/term_grid.hpp
    formats/grid.hpp
    formats/grids/json_grids.hpp
    formats/join.hpp
    formats/json/json_tree.hpp
    formats/read.hpp
    formats/read_grids.hpp
    formats/read_plan.hpp
    formats/reading.hpp
    model/calendar.hpp
    model/checker.hpp
    model/contains.hpp
    model/curriculum.hpp
    model/fields.hpp
    model/measures.hpp
    model/message.hpp
    model/size_limits.hpp
    rules/calendar_change.hpp
    rules/rule.hpp
    search/proved.hpp
    search/run.hpp
    search/settings.hpp)

set(installed)
while(pending)
  list(POP_FRONT pending header)
  if(header IN_LIST installed)
    continue()
  endif()
  list(APPEND installed ${header})
  get_filename_component(folder ${header} DIRECTORY)
  install(FILES ${header} DESTINATION include/firefly/${folder})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(STRINGS ${header} included REGEX "^#include \"")
  list(TRANSFORM included REPLACE "^#include \"([^\"]*)\".*" "\\1")
  list(APPEND pending ${included})
endwhile()
