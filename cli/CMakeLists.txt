rb_folder(rb_cli commands)
target_link_libraries(rb_cli PUBLIC rb_reports)

add_executable(rbplan program/main.c)
target_link_libraries(rbplan PRIVATE rb_cli)
rb_warnings(rbplan)
