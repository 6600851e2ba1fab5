# Each code folder is a target that links only what docs/architecture.md allows it.

function(rb_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion)
  if(RBPLAN_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# rb_folder_in(NAME FOLDER...): a static library of those folders' sources.
function(rb_folder_in target)
  list(TRANSFORM ARGN APPEND /*.c OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  rb_warnings(${target})
endfunction()

# rb_folder(NAME [SUBFOLDER...]): the same for this folder and its subfolders.
function(rb_folder target)
  rb_folder_in(${target} ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
endfunction()

# Compiles cells/*.yaml into a target, so that the program needs no data folder.
function(rb_embed_cells target)
  file(GLOB cells CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/cells/*.yaml)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${cells})
  set(rows "")
  foreach(cell ${cells})
    get_filename_component(name ${cell} NAME_WLE)
    file(READ ${cell} bytes HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
    string(APPEND rows "    {\"${name}\", \"${bytes}\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT shipped_cells.c @ONLY CONTENT
    "#include \"planner/cell/shipped.h\"\n\nconst rb_shipped rb_shipped_cells[] = {\n@rows@    {NULL, NULL},\n};\n")
  target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/shipped_cells.c)
endfunction()
