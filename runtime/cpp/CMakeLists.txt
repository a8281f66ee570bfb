cmake_minimum_required(VERSION 3.18)
file(STRINGS ../troncon/__init__.py version REGEX "^__version__")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(troncon VERSION ${version} LANGUAGES C CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
find_package(Threads REQUIRED)

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS engine/*.cpp)
add_library(troncon_engine STATIC ${engine_sources})
target_include_directories(troncon_engine PUBLIC engine)
target_compile_features(troncon_engine PUBLIC cxx_std_17)
target_compile_options(troncon_engine PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-Wall -Wextra>)
target_link_libraries(troncon_engine PUBLIC Threads::Threads)
set_target_properties(troncon_engine PROPERTIES
  POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

# scikit-build-core builds the Python module. Plain CMake builds libtroncon.
option(TRONCON_PYTHON "Build the Python module instead of libtroncon" ${SKBUILD})
if(TRONCON_PYTHON OR SKBUILD)
  add_subdirectory(python)
else()
  add_subdirectory(api)
endif()
