# Each code folder is a target that links only what docs/architecture.md allows it.

function(rb_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion)
  if(RBPLAN_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# rb_room(NAME [SUBFOLDER...]): a static library of this folder's sources and the subfolders'.
function(rb_room target)
  list(TRANSFORM ARGN APPEND /*.c OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS *.c ${patterns})
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  rb_warnings(${target})
endfunction()
