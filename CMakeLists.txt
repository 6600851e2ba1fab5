cmake_minimum_required(VERSION 3.18)
project(rbplan VERSION 1.1.0 LANGUAGES C
        DESCRIPTION "Experiment planner for Rayleigh-Benard convection cells")

option(RBPLAN_WERROR "Treat warnings in the source as errors" OFF)
option(RBPLAN_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(BUILD_TESTING "Build the tests, if cmocka is installed" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_compile_definitions(_XOPEN_SOURCE=700 RB_VERSION="${PROJECT_VERSION}")
# Nothing reads errno or a floating-point trap after arithmetic, and both block vectorisation.
add_compile_options(-fno-math-errno -fno-trapping-math)
if(RBPLAN_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g)
  add_link_options(-fsanitize=address,undefined)
endif()

# Plain lib/, which every prefix's loader, pkg-config and CMake search.
set(CMAKE_INSTALL_LIBDIR lib CACHE STRING "Libraries, under the prefix")
include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Targets.cmake)

add_subdirectory(models)
add_subdirectory(planner)
add_subdirectory(reports)
add_subdirectory(cli)
add_subdirectory(library)
add_subdirectory(python)
add_subdirectory(packaging)
add_subdirectory(bench)

if(BUILD_TESTING AND CMOCKA_FOUND)
  enable_testing()
  add_subdirectory(tests)
endif()
