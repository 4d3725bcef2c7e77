cmake_minimum_required(VERSION 3.20)
project(FireflyPlanner VERSION 3.0.0 LANGUAGES CXX)

option(FIREFLY_TESTS "Build the doctest suites" OFF)
option(FIREFLY_SANITIZE "Use the address and undefined-behaviour sanitizers" OFF)

# The tests keep their asserts.
if(NOT CMAKE_BUILD_TYPE AND NOT FIREFLY_TESTS)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Fused multiply-add would make a seed give different plans on different processors.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -Wno-sign-compare
                    -ffp-contract=off)
if(FIREFLY_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

if(EMSCRIPTEN)
  # The host's whole include folder would shadow Emscripten's own C library.
  find_path(NLOHMANN_PARENT nlohmann/json.hpp REQUIRED NO_CMAKE_FIND_ROOT_PATH
            PATHS /usr/include /usr/local/include /opt/homebrew/include)
  file(MAKE_DIRECTORY ${CMAKE_BINARY_DIR}/include)
  file(CREATE_LINK ${NLOHMANN_PARENT}/nlohmann ${CMAKE_BINARY_DIR}/include/nlohmann SYMBOLIC)
  include_directories(SYSTEM ${CMAKE_BINARY_DIR}/include)
  add_compile_options(-msimd128 -fwasm-exceptions -mnontrapping-fptoint -msign-ext)
  # With -Os and -Oz Emscripten forbids all inlining, which leaves code larger as well as slower.
  add_compile_options(-finline-functions)
endif()

# Precompiled for the tests. The engine's own build has none, and so finds a missing include.
set(FIREFLY_COMMON_HEADERS
    <algorithm> <array> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <stdexcept>
    <string> <string_view> <unordered_map> <vector>)

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm)
elseif(FIREFLY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
