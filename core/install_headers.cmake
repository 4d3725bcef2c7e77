# Installs the public headers, which docs/api.md lists, and those that they include.
set(pending
    analysis/explanation/explanation.hpp
    analysis/metrics.hpp
    formats/curriculum_json.hpp
    formats/read.hpp
    model/checker.hpp
    model/curriculum.hpp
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
