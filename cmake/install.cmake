# What `cmake --install` and the Debian package hold.
include(CMakePackageConfigHelpers)
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/jbound")

install(TARGETS jbound_cli)
install(PROGRAMS jobs/jbound-slurm TYPE BIN)
install(DIRECTORY jobs DESTINATION "${CMAKE_INSTALL_DATADIR}/jbound"
        USE_SOURCE_PERMISSIONS FILES_MATCHING PATTERN "*.sbatch")
# The batch files look for jbound-slurm beside them.
file(RELATIVE_PATH helper "${CMAKE_INSTALL_FULL_DATADIR}/jbound/jobs"
     "${CMAKE_INSTALL_FULL_BINDIR}/jbound-slurm")
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/package")
file(CREATE_LINK "${helper}" "${PROJECT_BINARY_DIR}/package/jbound-slurm" SYMBOLIC)
install(FILES "${PROJECT_BINARY_DIR}/package/jbound-slurm"
        DESTINATION "${CMAKE_INSTALL_DATADIR}/jbound/jobs")
install(FILES docs/jbound.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES scripts/completion.bash RENAME jbound
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
# `show` reads this copy, as a system may be set up to leave out documentation.
install(DIRECTORY results DESTINATION "${CMAKE_INSTALL_DATADIR}/jbound" FILES_MATCHING
        PATTERN "*.h5" PATTERN tables.h5 EXCLUDE PATTERN windows EXCLUDE PATTERN figures EXCLUDE)
install(FILES README.md CITATION.cff LICENSE TYPE DOC)
install(DIRECTORY results TYPE DOC)
install(DIRECTORY docs TYPE DOC FILES_MATCHING PATTERN "*.md")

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

jbound_add_notice(CLI11 libcli11-dev "${CLI11_DIR}")
jbound_add_notice(nlohmann_json nlohmann-json3-dev "${nlohmann_json_DIR}")
jbound_add_notice(fmt libfmt-dev "${fmt_DIR}")
foreach(name gmp mpfr primesieve flint)
  jbound_add_notice(${name} lib${name}-dev "${JBOUND_${name}_INCLUDE_DIR}")
endforeach()
file(WRITE "${copyright}" "${notices}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS LICENSE)
install(FILES "${copyright}" TYPE DOC)

install(TARGETS jbound EXPORT jbound)
foreach(folder IN LISTS library_folders)
  install(DIRECTORY include/jbound/${folder} DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/jbound")
endforeach()
install(EXPORT jbound NAMESPACE jbound:: FILE targets.cmake DESTINATION "${package_dir}")
file(WRITE "${PROJECT_BINARY_DIR}/package/jbound-config.cmake" [[
include("${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/targets.cmake")
]])
write_basic_package_version_file(package/jbound-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES src/dependencies.cmake "${PROJECT_BINARY_DIR}/package/jbound-config.cmake"
              "${PROJECT_BINARY_DIR}/package/jbound-config-version.cmake"
        DESTINATION "${package_dir}")

set(CPACK_GENERATOR DEB)
set(CPACK_PROJECT_CONFIG_FILE "${package_warnings}")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_PACKAGE_DESCRIPTION "Upper bounds, lower bounds and exact values, on one core or an MPI cluster.\nLicence: BSD-2-Clause.")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The jbound developers")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS openmpi-bin)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS gnuplot-nox)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libgmp-dev, libmpfr-dev, libprimesieve-dev, libfmt-dev")
include(CPack)
