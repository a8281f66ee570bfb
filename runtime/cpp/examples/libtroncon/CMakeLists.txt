# A project of its own, which uses an installed libtroncon.
cmake_minimum_required(VERSION 3.18)
project(troncon_examples LANGUAGES C CXX)

find_package(troncon 0.1 REQUIRED)

add_executable(phones phones.cpp)
target_compile_features(phones PRIVATE cxx_std_17)
target_compile_definitions(phones PRIVATE FRENCH_ARCHIVE="${troncon_FAR_DIR}/fr.far")
target_link_libraries(phones PRIVATE troncon::troncon)

add_executable(annotate annotate.c)
target_link_libraries(annotate PRIVATE troncon::troncon)
