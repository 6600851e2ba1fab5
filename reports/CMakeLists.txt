add_subdirectory(plot)
add_subdirectory(text)

rb_folder(rb_reports charts pages)
target_link_libraries(rb_reports PUBLIC rb_text rb_plot)
