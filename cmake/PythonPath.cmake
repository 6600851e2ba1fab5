# Run at installation, when the prefix is known; `packages` is the Python package's folder under it.
# Each Python that searches some other folder of the prefix gets a .pth file there that leads to it.
function(rb_lead_to_package python)
  execute_process(
    COMMAND ${python} -c "import site; print(*site.getsitepackages(), site.getusersitepackages(), sep=';', end='')"
    OUTPUT_VARIABLE sites ERROR_QUIET)
  list(FIND sites "${target}" searched)
  if(searched GREATER -1)
    return()
  endif()
  foreach(site IN LISTS sites)
    file(RELATIVE_PATH inside "${prefix}" "${site}")
    if(inside MATCHES "^lib")
      file(RELATIVE_PATH way "${site}" "${target}")
      message(STATUS "Installing: $ENV{DESTDIR}${site}/rbplan.pth")
      file(WRITE "$ENV{DESTDIR}${site}/rbplan.pth" "${way}\n")
      set(CMAKE_INSTALL_MANIFEST_FILES ${CMAKE_INSTALL_MANIFEST_FILES} "${site}/rbplan.pth" PARENT_SCOPE)
      return()
    endif()
  endforeach()
endfunction()

get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)
get_filename_component(target "${packages}" ABSOLUTE BASE_DIR "${prefix}")
foreach(python "${prefix}/bin/python3" python3 /usr/bin/python3)
  rb_lead_to_package("${python}")
endforeach()
