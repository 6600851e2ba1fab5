# The host links neither librbplan nor GLib, so that dlclose could unload both.
add_executable(host host.c)
target_include_directories(host PRIVATE ${PROJECT_SOURCE_DIR}/library)
target_link_libraries(host PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
add_library(no_threads MODULE no_threads.c)
set_target_properties(host no_threads PROPERTIES C_VISIBILITY_PRESET default
  RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

add_test(NAME systems COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/systems.sh ${PROJECT_BINARY_DIR})
