# A project of your own that uses an installed librbplan.
cmake_minimum_required(VERSION 3.18)
project(reach C)

find_package(rbplan 1 REQUIRED)
add_executable(reach reach.c)
target_link_libraries(reach PRIVATE rbplan::rbplan)
