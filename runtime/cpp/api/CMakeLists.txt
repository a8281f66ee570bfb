include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

option(TRONCON_STATIC "Build libtroncon as a static library" OFF)
get_filename_component(checkout "${PROJECT_SOURCE_DIR}/../.." ABSOLUTE)
set(TRONCON_ARCHIVES "${checkout}/out" CACHE PATH "The folder whose .far files are installed")

if(TRONCON_STATIC)
  set(linkage STATIC)
else()
  set(linkage SHARED)
endif()

# The engine's objects go inside, so that there is one library to install.
add_library(troncon ${linkage}
  analysis.cpp annotator.cpp guards.cpp lexicon.cpp splitter.cpp stream.cpp symbols.cpp
  $<TARGET_OBJECTS:troncon_engine>)
target_compile_definitions(troncon PRIVATE TRONCON_VERSION="${PROJECT_VERSION}")
add_library(troncon::troncon ALIAS troncon)
add_dependencies(troncon troncon_engine)
target_include_directories(troncon
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE $<TARGET_PROPERTY:troncon_engine,INTERFACE_INCLUDE_DIRECTORIES>)
target_compile_options(troncon PRIVATE $<TARGET_PROPERTY:troncon_engine,COMPILE_OPTIONS>)
target_link_libraries(troncon PRIVATE Threads::Threads)
# C programs link too, so C++17 is asked of the library and not of its users.
set_target_properties(troncon PROPERTIES
  CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON DEFINE_SYMBOL TRONCON_EXPORTS
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT TRONCON_STATIC)
  # Hidden visibility alone would still export instances of the standard library's templates.
  target_link_options(troncon PRIVATE
    "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/troncon")
set(far_folder "${CMAKE_INSTALL_DATADIR}/troncon")
install(TARGETS troncon EXPORT troncon)
install(EXPORT troncon NAMESPACE troncon:: FILE troncon-targets.cmake DESTINATION ${package_folder})
install(DIRECTORY include/troncon TYPE INCLUDE)
install(FILES "${checkout}/LICENSE" "${checkout}/lexicon/NOTICE" "${checkout}/lexicon/en/LICENCES"
  DESTINATION ${far_folder})
install(DIRECTORY "${checkout}/docs/licences" DESTINATION ${far_folder} PATTERN nanobind.txt EXCLUDE)
file(GLOB archives CONFIGURE_DEPENDS "${TRONCON_ARCHIVES}/*.far")
if(archives)
  install(FILES ${archives} DESTINATION ${far_folder})
else()
  message(WARNING "No archive in ${TRONCON_ARCHIVES}: run `make fst`, or set TRONCON_ARCHIVES")
endif()

# Both descriptions find the tree from their own place, so it can be moved.
configure_package_config_file(troncon-config.cmake.in troncon-config.cmake
  INSTALL_DESTINATION ${package_folder} PATH_VARS far_folder)
write_basic_package_version_file(troncon-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/troncon-config.cmake"
  "${CMAKE_CURRENT_BINARY_DIR}/troncon-config-version.cmake" DESTINATION ${package_folder})

foreach(folder LIBDIR INCLUDEDIR DATADIR)
  file(RELATIVE_PATH from_pc_to_${folder}
    "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_${folder}}")
endforeach()
if(TRONCON_STATIC)
  set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
  list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
  list(TRANSFORM cxx_runtime PREPEND -l)
  string(JOIN " " static_libraries ${cxx_runtime} ${CMAKE_THREAD_LIBS_INIT})
endif()
configure_file(troncon.pc.in troncon.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/troncon.pc" DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
