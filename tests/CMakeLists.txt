find_package(doctest REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS core/support/*.cpp)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC core)
target_link_libraries(test_support PUBLIC firefly_core doctest::doctest)
target_precompile_headers(test_support PRIVATE ${FIREFLY_COMMON_HEADERS})
set_source_files_properties(core/support/brute_force.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                                                                    COMPILE_OPTIONS -O1)

# The long comparisons with brute force take twenty times as long under the sanitizers. There,
# mixed_rules_test stands for them: it solves under every goal, with every rule.
if(FIREFLY_SANITIZE)
  set(long_tests brute_force compile elective_solver electives exact_search insight joint_packing
                 packer paper_search pattern_bound program_bounds prover soundness)
  list(TRANSFORM long_tests REPLACE "(.+)" "*/\\1_test.cpp")
  list(JOIN long_tests "," patterns)
  set(suite_options --source-file-exclude=${patterns})
endif()

# One suite for each folder of core, such as search_paper_tests for core/search/paper.
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/core
     core/*_test.cpp)
foreach(source ${test_sources})
  get_filename_component(folder ${source} DIRECTORY)
  string(REPLACE "/" "_" suite ${folder}_tests)
  if(NOT TARGET ${suite})
    add_executable(${suite})
    target_link_libraries(${suite} PRIVATE test_support)
    target_precompile_headers(${suite} REUSE_FROM test_support)
    add_test(NAME ${suite} COMMAND ${suite} ${suite_options}
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
  target_sources(${suite} PRIVATE core/${source})
endforeach()
