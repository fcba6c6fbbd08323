# What `cmake --install` and the Debian package hold.
include(CMakePackageConfigHelpers)
set(made "${PROJECT_BINARY_DIR}/package")
file(MAKE_DIRECTORY "${made}")

# The libraries, with a package for CMake and one for pkg-config. Both may be moved.
set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/jbound")
install(TARGETS jbound answers EXPORT jbound)
install(DIRECTORY include/jbound TYPE INCLUDE)
install(EXPORT jbound NAMESPACE jbound:: FILE targets.cmake DESTINATION "${package_dir}")
file(WRITE "${made}/jbound-config.cmake" [[
include("${CMAKE_CURRENT_LIST_DIR}/dependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/targets.cmake")
]])
write_basic_package_version_file("${made}/jbound-config-version.cmake" COMPATIBILITY AnyNewerVersion)
install(FILES cmake/dependencies.cmake "${made}/jbound-config.cmake"
              "${made}/jbound-config-version.cmake" DESTINATION "${package_dir}")
file(RELATIVE_PATH prefix_from_pc "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
string(REGEX REPLACE "/$" "" prefix_from_pc "${prefix_from_pc}")
file(RELATIVE_PATH include_from_prefix "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/jbound.pc.in "${made}/jbound.pc" @ONLY)
install(FILES "${made}/jbound.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

# The manual. A system may be set up to leave that out, so the results to cite have a second copy.
install(FILES README.md CHANGELOG.md CITATION.cff LICENSE TYPE DOC)
install(DIRECTORY results TYPE DOC)
install(PROGRAMS scripts/iwaniec.py scripts/pbcheck.py DESTINATION "${CMAKE_INSTALL_DOCDIR}/scripts")
install(DIRECTORY docs TYPE DOC FILES_MATCHING PATTERN "*.md")
install(DIRECTORY results DESTINATION "${CMAKE_INSTALL_DATADIR}/jbound" FILES_MATCHING
        PATTERN "*.h5" PATTERN tables.h5 EXCLUDE PATTERN windows EXCLUDE PATTERN figures EXCLUDE
        PATTERN certificate EXCLUDE)
install(FILES "${copyright}" TYPE DOC)

# jbound.gp names the library's path, which is known only at installation.
install(CODE "set(gp_file \"${made}/jbound.gp\")")
install(CODE "set(library_folder \"${CMAKE_INSTALL_LIBDIR}\")")
install(CODE "set(soname $<TARGET_SONAME_FILE_NAME:answers>)")
install(SCRIPT bindings/gp/write.cmake)
install(FILES "${made}/jbound.gp" DESTINATION "${CMAKE_INSTALL_DATADIR}/jbound")

if(NOT JBOUND_PROGRAM)
  return()
endif()

install(TARGETS jbound_cli)
install(PROGRAMS jobs/jbound-slurm TYPE BIN)
install(PROGRAMS scripts/pbcheck.py RENAME jbound-pbcheck TYPE BIN)
install(DIRECTORY jobs DESTINATION "${CMAKE_INSTALL_DATADIR}/jbound"
        USE_SOURCE_PERMISSIONS FILES_MATCHING PATTERN "*.sbatch")
# The batch files look for jbound-slurm beside them.
file(RELATIVE_PATH helper "${CMAKE_INSTALL_FULL_DATADIR}/jbound/jobs"
     "${CMAKE_INSTALL_FULL_BINDIR}/jbound-slurm")
file(CREATE_LINK "${helper}" "${made}/jbound-slurm" SYMBOLIC)
install(FILES "${made}/jbound-slurm" DESTINATION "${CMAKE_INSTALL_DATADIR}/jbound/jobs")
install(FILES docs/manual/jbound.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES scripts/completion.bash RENAME jbound
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")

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
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox, python3")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libgmp-dev, libmpfr-dev, libprimesieve-dev, libfmt-dev")
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)  # with it, installing runs ldconfig
include(CPack)
