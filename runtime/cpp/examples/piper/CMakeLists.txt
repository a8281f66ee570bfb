# A project of its own, which uses an installed libtroncon, ONNX Runtime and nlohmann's JSON.
cmake_minimum_required(VERSION 3.18)
project(troncon_piper LANGUAGES CXX)

find_package(troncon 0.1 REQUIRED)
find_package(onnxruntime REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(say say.cpp)
target_compile_features(say PRIVATE cxx_std_17)
target_compile_definitions(say PRIVATE ARCHIVES="${troncon_FAR_DIR}")
target_link_libraries(say PRIVATE
  troncon::troncon onnxruntime::onnxruntime nlohmann_json::nlohmann_json)
# Packages put ONNX Runtime's headers at either depth.
find_path(onnxruntime_headers onnxruntime_cxx_api.h REQUIRED
  PATH_SUFFIXES onnxruntime onnxruntime/core/session)
target_include_directories(say SYSTEM PRIVATE "${onnxruntime_headers}")
