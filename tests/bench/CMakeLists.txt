cmake_minimum_required(VERSION 3.18)
project(troncon_bench LANGUAGES C CXX)

set(CMAKE_BUILD_TYPE Release)
set(CMAKE_CXX_STANDARD 17)
add_subdirectory(../../runtime/cpp libtroncon)
add_executable(latency latency.cpp)
target_link_libraries(latency PRIVATE troncon::troncon)
