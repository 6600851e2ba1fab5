# The Python package, which needs no compiler. Each copy of it has a locations.json that leads to its
# own program and library: the one in the build folder, the installed one, and a wheel's.
set(RBPLAN_PYTHON_DIR lib/python3/dist-packages CACHE STRING "Python packages, under the prefix")

file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} rbplan/*.py rbplan/py.typed)
foreach(module ${modules})
  configure_file(${module} ${module} COPYONLY)
endforeach()

function(rb_locations folder to_program to_library)
  file(GENERATE OUTPUT ${folder}/locations.json CONTENT
    "{\"program\": \"${to_program}/rbplan\", \"library\": \"${to_library}/$<TARGET_SONAME_FILE_NAME:librbplan>\"}\n")
endfunction()
rb_locations(rbplan ../.. ../..)

get_filename_component(package ${RBPLAN_PYTHON_DIR}/rbplan ABSOLUTE BASE_DIR ${CMAKE_INSTALL_PREFIX})
file(RELATIVE_PATH to_program ${package} ${CMAKE_INSTALL_FULL_BINDIR})
file(RELATIVE_PATH to_library ${package} ${CMAKE_INSTALL_FULL_LIBDIR})
rb_locations(installed ${to_program} ${to_library})
install(FILES ${modules} ${CMAKE_CURRENT_BINARY_DIR}/installed/locations.json
        DESTINATION ${RBPLAN_PYTHON_DIR}/rbplan)
install(CODE "set(packages [[${RBPLAN_PYTHON_DIR}]])")
install(SCRIPT ${PROJECT_SOURCE_DIR}/cmake/PythonPath.cmake)
