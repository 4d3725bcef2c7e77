file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

if(FIREFLY_TESTS)
  # Compiling takes longer than testing, so only what the long tests lean on is optimised.
  file(GLOB_RECURSE optimised CONFIGURE_DEPENDS model/*.cpp proof/*.cpp rules/*.cpp search/*.cpp)
  list(REMOVE_ITEM sources ${optimised})
  add_library(firefly_optimised OBJECT ${optimised})
  target_include_directories(firefly_optimised PRIVATE .)
  target_compile_options(firefly_optimised PRIVATE -O1)
  target_precompile_headers(firefly_optimised PRIVATE ${FIREFLY_COMMON_HEADERS})
  set_target_properties(firefly_optimised PROPERTIES POSITION_INDEPENDENT_CODE ON)
  list(APPEND sources $<TARGET_OBJECTS:firefly_optimised>)
endif()

add_library(firefly_core STATIC ${sources})
if(FIREFLY_TESTS)
  target_precompile_headers(firefly_core PRIVATE ${FIREFLY_COMMON_HEADERS} <nlohmann/json.hpp>)
endif()
target_compile_features(firefly_core PUBLIC cxx_std_20)
target_include_directories(firefly_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                               $<INSTALL_INTERFACE:include/firefly>)

if(EMSCRIPTEN)
  # The page carries every byte, and only the inner loops need the speed.
  file(GLOB hot_sources CONFIGURE_DEPENDS
       analysis/students/cohort.cpp
       analysis/suggestions/course_name.cpp analysis/suggestions/pairs.cpp
       analysis/suggestions/staying.cpp language/fold.cpp language/words.cpp
       model/components.cpp model/side_constraint.cpp model/measures.cpp
       rules/checker.cpp rules/compile/*.cpp rules/rule.cpp
       proof/bounds.cpp proof/prover.cpp
       model/score.cpp
       proof/presolve.cpp proof/side_constraints.cpp proof/exact_search.cpp proof/terms/*.cpp proof/units/*.cpp
       proof/faculty/branch_and_bound.cpp proof/faculty/domains.cpp proof/faculty/clusters.cpp
       proof/faculty/*pack*.cpp
       search/degree/*.cpp search/faculty/chain*.cpp
       search/paper/movement.cpp search/paper/partial*.cpp
       search/tuned/annealer.cpp search/tuned/placement.cpp
       search/tuned/neighbourhood.cpp search/tuned/swarm.cpp)
  list(REMOVE_ITEM sources ${hot_sources})
  set_source_files_properties(${hot_sources} PROPERTIES COMPILE_OPTIONS -fno-unroll-loops)
  set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS "${FIREFLY_FOR_SIZE}")

  # Code to unwind the stack is a fifth of a file. No refusal passes through these files, so only
  # a fault of the engine would leak their memory. A file that throws or catches keeps that code.
  file(GLOB_RECURSE never_unwound CONFIGURE_DEPENDS formats/*.cpp language/*.cpp proof/*.cpp
       model/*.cpp rules/kinds/*.cpp search/degree/*.cpp search/faculty/*.cpp search/tuned/*.cpp
       analysis/chains.cpp analysis/metrics.cpp analysis/explanation/counting.cpp
       analysis/suggestions/course_name.cpp
       analysis/suggestions/pairs.cpp analysis/suggestions/suggested_rule.cpp)
  list(FILTER never_unwound EXCLUDE REGEX /formats/export/)
  foreach(source ${never_unwound})
    file(STRINGS ${source} exceptions REGEX "throw |catch \\(")
    if(NOT exceptions)
      set_property(SOURCE ${source} APPEND PROPERTY COMPILE_OPTIONS -fignore-exceptions)
    endif()
  endforeach()
else()
  find_package(nlohmann_json 3.10 REQUIRED)
  # No header needs it, so whoever uses the installed library does not either.
  target_link_libraries(firefly_core PUBLIC $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

  include(CMakePackageConfigHelpers)
  set(package_folder lib/cmake/FireflyPlanner)
  set_target_properties(firefly_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
  write_basic_package_version_file(FireflyPlannerConfigVersion.cmake COMPATIBILITY SameMajorVersion)
  install(TARGETS firefly_core EXPORT package)
  include(install_headers.cmake)
  install(EXPORT package NAMESPACE FireflyPlanner:: FILE FireflyPlannerConfig.cmake
          DESTINATION ${package_folder})
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/FireflyPlannerConfigVersion.cmake
          DESTINATION ${package_folder})
endif()
