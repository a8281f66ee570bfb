# The npm package in ../npm, and the playground in ../playground, beside the build folder.
find_package(Python REQUIRED COMPONENTS Interpreter)
get_filename_component(checkout "${PROJECT_SOURCE_DIR}/../.." ABSOLUTE)
get_filename_component(out "${PROJECT_BINARY_DIR}" DIRECTORY)

set(functions version error_kind_of error_message error_free open_memory annotator_free alphabets
  with_lexicon_memory notices stream_open stream_feed stream_free
  splitter_open splitter_feed splitter_free)
list(TRANSFORM functions PREPEND _troncon_)
string(JOIN "," exports _malloc _free ${functions})

# The C API is all that JavaScript needs, so there is no source of its own.
file(CONFIGURE OUTPUT empty.cpp CONTENT "")
add_executable(engine "${CMAKE_CURRENT_BINARY_DIR}/empty.cpp")
target_link_libraries(engine PRIVATE troncon)
# index.js gives it the module's bytes, so the glue for browsers serves Node too.
target_link_options(engine PRIVATE --no-entry -sEXPORTED_FUNCTIONS=${exports} -sMODULARIZE=1
  -sEXPORT_ES6=1 -sENVIRONMENT=web -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH=1
  -sTOTAL_STACK=5MB)

foreach(language fr en)
  add_custom_command(OUTPUT ${language}.pack
    COMMAND ${CMAKE_COMMAND} -E env "PYTHONPATH=${checkout}" "${Python_EXECUTABLE}"
      "${CMAKE_CURRENT_SOURCE_DIR}/pack.py" "${TRONCON_ARCHIVES}/${language}.far" ${language}.pack
    DEPENDS pack.py "${TRONCON_ARCHIVES}/${language}.far" VERBATIM)
endforeach()
configure_file(package.json.in package.json @ONLY)

# The engine's files hold code of Emscripten and of its C library, which ask for their notices.
find_file(emscripten_notice NAMES LICENSE copyright REQUIRED NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
  PATHS "${EMSCRIPTEN_ROOT_PATH}" /usr/share/doc/emscripten)
set(musl_notice "${EMSCRIPTEN_ROOT_PATH}/system/lib/libc/musl/COPYRIGHT")

set(copy ${CMAKE_COMMAND} -E copy)
set(copy_folder ${CMAKE_COMMAND} -E copy_directory)
add_custom_target(npm ALL
  COMMAND ${copy_folder} "${CMAKE_CURRENT_SOURCE_DIR}/package" "${out}/npm"
  COMMAND ${copy_folder} "${checkout}/docs/licences" "${out}/npm/licences"
  COMMAND ${copy} "${emscripten_notice}" "${out}/npm/licences/Emscripten.txt"
  COMMAND ${copy} "${musl_notice}" "${out}/npm/licences/musl.txt"
  COMMAND ${copy} engine.js engine.wasm fr.pack en.pack package.json "${checkout}/LICENSE"
    "${checkout}/lexicon/NOTICE" "${checkout}/lexicon/en/LICENCES" "${out}/npm"
  COMMAND ${copy_folder} "${CMAKE_CURRENT_SOURCE_DIR}/playground" "${out}/playground"
  COMMAND ${copy_folder} "${out}/npm" "${out}/playground/troncon"
  DEPENDS engine fr.pack en.pack VERBATIM)
