add_executable(bench-states EXCLUDE_FROM_ALL states.c)
target_link_libraries(bench-states PRIVATE rb_planner)
rb_warnings(bench-states)
