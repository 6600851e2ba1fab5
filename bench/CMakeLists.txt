add_executable(bench-states states.c)
target_link_libraries(bench-states PRIVATE rb_planner)
rb_warnings(bench-states)

add_executable(rbplan-validate validate.c)
target_link_libraries(rbplan-validate PRIVATE rb_planner rb_plot)
rb_warnings(rbplan-validate)
