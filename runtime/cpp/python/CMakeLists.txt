find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module
  ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND "${Python_EXECUTABLE}" -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

# nanobind takes the stable ABI where scikit-build-core asks for it: from Python 3.12.
nanobind_add_module(_native NB_STATIC NOMINSIZE STABLE_ABI
  lexicon.cpp module.cpp results.cpp splitting.cpp)
target_link_libraries(_native PRIVATE troncon_engine)
install(TARGETS _native LIBRARY DESTINATION troncon)

# A wheel carries the archives. An sdist has them already, and a checkout compiles them.
if(SKBUILD_STATE STREQUAL "wheel")
  get_filename_component(root "${PROJECT_SOURCE_DIR}/../.." ABSOLUTE)
  if(NOT EXISTS "${root}/PKG-INFO")
    add_custom_target(archives ALL COMMAND "${Python_EXECUTABLE}" build.py
      WORKING_DIRECTORY "${root}" USES_TERMINAL)
  endif()
  install(DIRECTORY "${root}/out/" DESTINATION troncon/far
    FILES_MATCHING PATTERN "*.far" REGEX "/out/[^/.]+$" EXCLUDE)
endif()
