add_executable(bench-states states.c)
target_link_libraries(bench-states PRIVATE rb_planner)
rb_warnings(bench-states)

add_executable(bench-arrays arrays.c)
target_include_directories(bench-arrays PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(bench-arrays PRIVATE librbplan)
rb_warnings(bench-arrays)

add_executable(rbplan-validate validate.c)
target_link_libraries(rbplan-validate PRIVATE rb_planner rb_plot)
rb_warnings(rbplan-validate)
