add_subdirectory(input)

rb_folder(rb_planner cell point survey design data)
rb_embed_cells(rb_planner)
target_link_libraries(rb_planner PUBLIC rb_models rb_input PRIVATE OpenMP::OpenMP_C)
