# Each folder links only those above it. The files in this one serve them all.
add_subdirectory(input)

rb_folder(rb_common)
target_link_libraries(rb_common PUBLIC rb_models rb_input PRIVATE Threads::Threads)

function(rb_planner_folder folder)
  rb_folder_in(rb_${folder} ${folder})
  target_link_libraries(rb_${folder} PUBLIC ${ARGN})
endfunction()
rb_planner_folder(cell rb_common)
rb_planner_folder(point rb_cell)
rb_planner_folder(survey rb_point)
rb_planner_folder(design rb_survey)
rb_planner_folder(runs rb_design)
rb_planner_folder(study rb_design)
rb_folder_in(rb_data data data/plateaus)
target_link_libraries(rb_data PUBLIC rb_point)
rb_embed_cells(rb_cell)

add_library(rb_planner INTERFACE)
target_link_libraries(rb_planner INTERFACE rb_study rb_runs rb_data)
