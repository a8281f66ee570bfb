cmake_minimum_required(VERSION 3.18)
project(troncon_bench LANGUAGES C CXX)

set(CMAKE_BUILD_TYPE Release)
set(CMAKE_CXX_STANDARD 17)
add_subdirectory(../../runtime/cpp libtroncon)
add_executable(latency latency.cpp)
target_link_libraries(latency PRIVATE troncon::troncon)

# The profile needs an engine of its own, with the stopwatches compiled in.
get_target_property(engine_sources troncon_engine SOURCES)
add_executable(profile EXCLUDE_FROM_ALL profile.cpp ${engine_sources})
target_include_directories(profile PRIVATE ../../runtime/cpp/engine)
target_compile_definitions(profile PRIVATE TRONCON_PROFILE)
find_package(Threads REQUIRED)
target_link_libraries(profile PRIVATE Threads::Threads)
