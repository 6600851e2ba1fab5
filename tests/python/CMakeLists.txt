add_test(NAME python COMMAND ${RBPLAN_TEST_PYTHON} -B -m pytest -q -p no:cacheprovider
  ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(python PROPERTIES ENVIRONMENT
  "PYTHONPATH=${PROJECT_BINARY_DIR}/python;RBPLAN_PROGRAM=$<TARGET_FILE:rbplan>")
