# Installation and the Debian package. Nothing installed names its prefix, so it may be moved.
include(CMakePackageConfigHelpers)

add_executable(rbplan-manual manual.c)
target_link_libraries(rbplan-manual PRIVATE rb_cli)
rb_warnings(rbplan-manual)

add_custom_command(OUTPUT rbplan.1 rbplan.bash cell.schema.json
  COMMAND rbplan-manual page > rbplan.1
  COMMAND rbplan-manual completion > rbplan.bash
  COMMAND rbplan schema > cell.schema.json
  DEPENDS rbplan-manual rbplan)
# All that is installed, without the tests.
add_custom_target(product ALL DEPENDS rbplan.1 rbplan.bash cell.schema.json)
add_dependencies(product rbplan librbplan)

file(RELATIVE_PATH PC_TO_PREFIX ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
string(REGEX REPLACE "/$" "" PC_TO_PREFIX ${PC_TO_PREFIX})
set(PC_INCLUDEDIR ${CMAKE_INSTALL_INCLUDEDIR})
if(NOT IS_ABSOLUTE ${PC_INCLUDEDIR})
  string(PREPEND PC_INCLUDEDIR "\${prefix}/")
endif()
configure_file(rbplan.pc.in rbplan.pc @ONLY)
write_basic_package_version_file(rbplan-config-version.cmake COMPATIBILITY SameMajorVersion)

set(made ${CMAKE_CURRENT_BINARY_DIR})
set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS rbplan)
install(TARGETS librbplan EXPORT rbplan)
install(EXPORT rbplan NAMESPACE rbplan:: FILE rbplan-config.cmake
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/rbplan)
install(FILES ${made}/rbplan-config-version.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/rbplan)
install(FILES ${made}/rbplan.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
install(DIRECTORY ../library/rbplan TYPE INCLUDE)
install(FILES ${made}/rbplan.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${made}/rbplan.bash RENAME rbplan DESTINATION ${data}/bash-completion/completions)
install(FILES ${made}/cell.schema.json DESTINATION ${data}/rbplan)
install(DIRECTORY ../cells DESTINATION ${data}/rbplan)
install(DIRECTORY ../docs ../library/examples TYPE DOC PATTERN __pycache__ EXCLUDE)
install(FILES ../README.md TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "rbplan maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Maps the Rayleigh numbers that a cell can reach, sizes it,
plans its runs and reduces its data. Includes librbplan and the Python package.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-stix, fonts-dejavu-core, libudunits2-data, python3, python3-numpy")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/prerm)
include(CPack)
