add_library(librbplan SHARED rbplan.c result.c)
add_library(rbplan::rbplan ALIAS librbplan)
rb_warnings(librbplan)
target_link_libraries(librbplan PRIVATE rb_text)
target_include_directories(librbplan PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(librbplan PROPERTIES
  OUTPUT_NAME rbplan EXPORT_NAME rbplan VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}
  LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(librbplan PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
