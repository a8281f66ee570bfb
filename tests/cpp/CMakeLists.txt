# The engine's tests and fuzz targets. The scripts `sanitize`, `fuzz` and `platforms` run them.
cmake_minimum_required(VERSION 3.18)
project(troncon_tests LANGUAGES C CXX)

option(TRONCON_FUZZ "Build the libFuzzer targets instead of the tests" OFF)
option(TRONCON_TESTS "Build the tests" ON)
option(TRONCON_STATIC "Link the tests to a static libtroncon" ON)
add_subdirectory(../../runtime/cpp troncon EXCLUDE_FROM_ALL)

add_library(properties OBJECT properties.cpp)
target_link_libraries(properties PUBLIC troncon troncon_engine)

if(TRONCON_FUZZ)
  foreach(target fuzz_archive fuzz_lexicon fuzz_text)
    add_executable(${target} ${target}.cpp)
    target_link_libraries(${target} PRIVATE properties)
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  endforeach()
elseif(TRONCON_TESTS)
  # A copy, since a cross compiler must not see the host's other headers.
  find_file(doctest_header doctest/doctest.h REQUIRED PATHS /usr/include)
  configure_file("${doctest_header}" include/doctest/doctest.h COPYONLY)
  add_executable(engine_tests main.cpp api_test.cpp archive_test.cpp lexicon_test.cpp
    splitter_test.cpp text_test.cpp threads_test.cpp voice_test.cpp)
  target_include_directories(engine_tests SYSTEM PRIVATE "${PROJECT_BINARY_DIR}/include")
  target_link_libraries(engine_tests PRIVATE properties)
  # Optimising the tests themselves would take longer than running them.
  target_compile_options(engine_tests PRIVATE $<$<CONFIG:Release>:-O0>)
endif()

if(NOT TRONCON_STATIC)
  add_executable(write_outputs write_outputs.cpp)
  target_link_libraries(write_outputs PRIVATE properties)
endif()
