cmake_minimum_required(VERSION 3.20)
project(VersionOne LANGUAGES CXX)

find_package(FireflyPlanner 1 REQUIRED)
add_executable(version_1 version_1.cpp)
target_link_libraries(version_1 PRIVATE FireflyPlanner::core)
