cmake_minimum_required(VERSION 3.20)
project(Examples LANGUAGES CXX)

find_package(FireflyPlanner 1 REQUIRED)
foreach(example recommend check explain)
  add_executable(${example} ${example}.cpp)
  target_link_libraries(${example} PRIVATE FireflyPlanner::core)
endforeach()
