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
  # The page carries the whole engine, so only the folders of the inner loops are built for speed.
  function(optimise level)
    list(TRANSFORM ARGN APPEND /*.cpp)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
    set_source_files_properties(${files} PROPERTIES COMPILE_OPTIONS "${level}")
  endfunction()
  # Here unrolled loops add much code, and no speed that a benchmark shows.
  optimise("-O3;-fno-unroll-loops" language model proof)
  optimise(-Oz analysis formats)
  optimise(-Os analysis/students analysis/suggestions formats/json formats/resolve rules
           search/electives)
else()
  find_package(nlohmann_json 3.10 REQUIRED)
  # No header needs it, so whoever uses the installed library does not either.
  target_link_libraries(firefly_core PUBLIC $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

  include(CMakePackageConfigHelpers)
  set(package_folder lib/cmake/FireflyPlanner)
  set_target_properties(firefly_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
  write_basic_package_version_file(FireflyPlannerConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(TARGETS firefly_core EXPORT package)
  include(install_headers.cmake)
  install(EXPORT package NAMESPACE FireflyPlanner:: FILE FireflyPlannerConfig.cmake
          DESTINATION ${package_folder})
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/FireflyPlannerConfigVersion.cmake
          DESTINATION ${package_folder})
endif()
