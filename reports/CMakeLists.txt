add_subdirectory(plot)

rb_room(rb_reports text charts pages)
target_link_libraries(rb_reports PUBLIC rb_planner rb_plot PkgConfig::JANSSON)
