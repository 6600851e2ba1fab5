add_subdirectory(plot)
add_subdirectory(text)

rb_folder(rb_reports charts pages)
target_link_libraries(rb_reports PUBLIC rb_text rb_plot)

add_executable(rbplan-facilities ${PROJECT_SOURCE_DIR}/packaging/facilities.c)
target_link_libraries(rbplan-facilities PRIVATE rb_planner)
rb_warnings(rbplan-facilities)
add_custom_command(OUTPUT facilities.c COMMAND rbplan-facilities facilities.c DEPENDS rbplan-facilities)
target_sources(rb_reports PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/facilities.c)
