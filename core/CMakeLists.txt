file(GLOB_RECURSE hot_sources CONFIGURE_DEPENDS model/*.cpp proof/*.cpp search/*.cpp)
file(GLOB_RECURSE cold_sources CONFIGURE_DEPENDS analysis/*.cpp formats/*.cpp language/*.cpp
     rules/*.cpp)

add_library(firefly_core STATIC ${hot_sources} ${cold_sources})
target_compile_features(firefly_core PUBLIC cxx_std_20)
target_include_directories(firefly_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                               $<INSTALL_INTERFACE:include/firefly>)

if(EMSCRIPTEN)
  # The page carries every byte, and only the searches need the speed.
  set(set_up_sources
      proof/pattern_bound.cpp proof/simplex.cpp
      proof/faculty/clusters.cpp proof/faculty/prover.cpp proof/faculty/subproblem.cpp
      search/faculty/faculty_search.cpp search/faculty/firefly.cpp search/faculty/leaps.cpp
      search/faculty/region.cpp search/faculty/scales.cpp search/faculty/swarm.cpp
      search/faculty/task.cpp search/faculty/task_set.cpp
      search/paper/construction.cpp search/paper/local_search.cpp search/paper/paper_search.cpp
      search/paper/parameters.cpp search/paper/windows.cpp
      search/tuned/natural_cost.cpp search/tuned/natural_search.cpp search/tuned/program_floor.cpp
      search/tuned/seniority.cpp)
  set_source_files_properties(${cold_sources} ${set_up_sources} PROPERTIES COMPILE_OPTIONS -Oz)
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
