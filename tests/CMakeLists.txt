file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(rb_test_support STATIC ${support})
target_include_directories(rb_test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(rb_test_support PUBLIC
  RB_SOURCE_DIR="${PROJECT_SOURCE_DIR}" RB_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(rb_test_support PUBLIC PkgConfig::CMOCKA PkgConfig::GLIB m)

# rb_tests(FOLDER LIBRARY...): one program and one test for each FOLDER/test_*.c.
# The folder's other sources are helpers that its tests share.
function(rb_tests folder)
  string(REPLACE / _ prefix ${folder})
  file(GLOB programs CONFIGURE_DEPENDS ${folder}/test_*.c)
  file(GLOB helpers CONFIGURE_DEPENDS ${folder}/*.c)
  list(FILTER helpers EXCLUDE REGEX "/test_[^/]*$")
  if(helpers)
    add_library(${prefix}_helpers STATIC ${helpers})
    target_link_libraries(${prefix}_helpers PUBLIC rb_test_support ${ARGN})
    set(helpers ${prefix}_helpers)
  endif()
  foreach(source ${programs})
    get_filename_component(name ${source} NAME_WE)
    string(REPLACE test_ ${prefix}_ name ${name})
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${helpers} rb_test_support ${ARGN})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT
      "LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.supp:print_suppressions=0")
  endforeach()
endfunction()

rb_tests(planner/input rb_input)
rb_tests(models rb_models)
rb_tests(planner rb_planner)
rb_tests(reports rb_reports)
rb_tests(reports/plot rb_plot)
rb_tests(library librbplan)
rb_tests(fuzz rb_planner)
rb_tests(cli PkgConfig::JANSSON)
add_dependencies(cli_helpers rbplan rbplan-manual rbplan-validate)

# A sanitized library cannot be loaded by the plain programs that these tests build and run.
if(NOT RBPLAN_SANITIZE)
  # The system's own Python comes first, since scripts/setup installs the modules for it.
  find_program(RBPLAN_TEST_PYTHON python3 HINTS /usr/bin DOC "The Python that runs the tests")
  add_test(NAME install
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install.sh ${PROJECT_BINARY_DIR} ${RBPLAN_TEST_PYTHON})
  add_subdirectory(systems)
  add_subdirectory(python)
endif()
