add_library(librbplan SHARED arrays.c calls.c columns.c rbplan.c result.c)
add_library(rbplan::rbplan ALIAS librbplan)
rb_warnings(librbplan)
target_link_libraries(librbplan PRIVATE rb_text)
target_include_directories(librbplan PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(librbplan PROPERTIES
  OUTPUT_NAME rbplan EXPORT_NAME rbplan VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Neither option is known to every linker. The first hides what the compiler's runtime would export.
# The second keeps the library through dlclose, since GLib holds pointers into it.
include(CheckLinkerFlag)
set(exports LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
check_linker_flag(C ${exports} LINKER_HAS_VERSION_SCRIPT)
check_linker_flag(C LINKER:-z,nodelete LINKER_HAS_NODELETE)
if(LINKER_HAS_VERSION_SCRIPT)
  target_link_options(librbplan PRIVATE ${exports})
endif()
if(LINKER_HAS_NODELETE)
  target_link_options(librbplan PRIVATE LINKER:-z,nodelete)
endif()
