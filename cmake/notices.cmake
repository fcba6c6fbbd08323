# The file `copyright`, where Debian looks, has our licence and then the notice of each library whose
# headers put code into the program. Boost and GCC's run-time library ask for none in machine code.
set(copyright "${PROJECT_BINARY_DIR}/package/copyright")
set(package_warnings "${PROJECT_BINARY_DIR}/package/warnings.cmake")
file(READ LICENSE notices)
file(WRITE "${package_warnings}" "")

# `place` is any folder of the installed library. The prefix that holds its notice is above that.
function(jbound_add_notice name debian_package place)
  set(prefixes "${place}/.." "${place}/../.." "${place}/../../.." "${place}/../../../..")
  find_file(JBOUND_${name}_NOTICE NAMES copyright LICENSE LICENSE.MIT LICENSE.rst COPYING
            PATHS ${prefixes} NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH
            PATH_SUFFIXES share/doc/${debian_package} share/doc/${name} share/licenses/${name}
            DOC "The copyright notice of ${name}")
  set(notice "${JBOUND_${name}_NOTICE}")
  if(EXISTS "${notice}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${notice}")
    file(READ "${notice}" text)
    set(notices "${notices}\n==== jbound holds code of ${name}, under this notice ====\n\n${text}"
        PARENT_SCOPE)
  else()
    file(APPEND "${package_warnings}" "message(WARNING \"The package lacks the copyright notice of "
         "${name}. Configure with -DJBOUND_${name}_NOTICE=FILE before you pass it on.\")\n")
  endif()
endfunction()

if(JBOUND_PROGRAM)
  jbound_add_notice(CLI11 libcli11-dev "${CLI11_DIR}")
  jbound_add_notice(nlohmann_json nlohmann-json3-dev "${nlohmann_json_DIR}")
endif()
jbound_add_notice(fmt libfmt-dev "${fmt_DIR}")
foreach(name gmp mpfr primesieve flint)
  jbound_add_notice(${name} lib${name}-dev "${JBOUND_${name}_INCLUDE_DIR}")
endforeach()
if(TARGET jbound::arb)
  jbound_add_notice(arb libflint-arb-dev "${JBOUND_arb_INCLUDE_DIR}")
endif()
file(WRITE "${copyright}" "${notices}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS LICENSE)
