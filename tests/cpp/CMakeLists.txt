# The engine's tests and fuzz targets. The scripts `sanitize` and `fuzz` build and run them.
cmake_minimum_required(VERSION 3.18)
project(troncon_tests LANGUAGES C CXX)

option(TRONCON_FUZZ "Build the libFuzzer targets instead of the tests" OFF)
set(TRONCON_STATIC ON)
add_subdirectory(../../runtime/cpp troncon EXCLUDE_FROM_ALL)

add_library(properties OBJECT properties.cpp)
target_link_libraries(properties PUBLIC troncon troncon_engine)

if(TRONCON_FUZZ)
  foreach(target fuzz_archive fuzz_lexicon fuzz_text)
    add_executable(${target} ${target}.cpp)
    target_link_libraries(${target} PRIVATE properties)
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  endforeach()
else()
  find_package(doctest REQUIRED)
  add_executable(engine_tests main.cpp api_test.cpp archive_test.cpp lexicon_test.cpp
    splitter_test.cpp text_test.cpp threads_test.cpp voice_test.cpp)
  target_link_libraries(engine_tests PRIVATE properties doctest::doctest)
endif()
