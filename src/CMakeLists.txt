# The mathematics: no MPI, HDF5 or command line.
list(TRANSFORM library_folders APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
file(GLOB mathematics CONFIGURE_DEPENDS ${patterns})
add_library(jbound STATIC ${mathematics})
jbound_unite_folders(jbound ${mathematics})
# Each of these compiles one header for its own instruction set.
file(GLOB rounds covering/lane_round_*.cpp)
set_source_files_properties(${rounds} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
add_library(jbound::jbound ALIAS jbound)
set_target_properties(jbound PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(jbound PUBLIC cxx_std_20)
target_include_directories(jbound PUBLIC
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(jbound PUBLIC jbound::gmpxx jbound::gmp
                             PRIVATE jbound::mpfr jbound::primesieve fmt::fmt)
# The shipped tables, as a string literal for windows/built_in.cpp.
set(tables_file "${PROJECT_SOURCE_DIR}/results/window-tables.txt")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${tables_file}")
file(READ "${tables_file}" tables_text)
file(CONFIGURE OUTPUT window-tables.inc CONTENT "R\"(@tables_text@)\"\n" @ONLY)
target_include_directories(jbound PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
# Unroll-and-jam turns the byte loops of the window scans scalar, which makes them 30 times slower.
target_compile_options(jbound PRIVATE -fno-semantic-interposition
  $<$<CXX_COMPILER_ID:GNU>:--param=unroll-jam-max-unroll=1>)

# The rest of the program, as two libraries: the commands, and all below them for the unit tests.
function(jbound_program_library target)
  add_library(${target} STATIC ${ARGN})
  jbound_unite_folders(${target} ${ARGN})
  # Its files spend most of their time in the same large headers.
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
  target_compile_definitions(${target} PRIVATE JBOUND_VERSION="${PROJECT_VERSION}")
endfunction()

file(GLOB_RECURSE program CONFIGURE_DEPENDS *.cpp)
file(GLOB commands CONFIGURE_DEPENDS app/*.cpp)
list(REMOVE_ITEM program ${mathematics} ${commands})
list(FILTER commands EXCLUDE REGEX "/main\\.cpp$")

jbound_find_library(flint flint/flint.h)
jbound_program_library(jbound_program ${program})
# FLINT's macros must not reach the folder's other files.
set_source_files_properties(factor/flint.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(jbound_program PUBLIC jbound fmt::fmt Threads::Threads Boost::serialization
  PRIVATE Boost::mpi MPI::MPI_CXX HDF5::HDF5 jbound::flint jbound::mpfr)

jbound_program_library(jbound_commands ${commands})
target_link_libraries(jbound_commands PUBLIC jbound_program
  PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
# `show` looks for the shipped results in these two places, as seen from the program.
file(REAL_PATH "${PROJECT_BINARY_DIR}" real_build)
file(REAL_PATH "${PROJECT_SOURCE_DIR}/results" real_results)
file(RELATIVE_PATH from_build "${real_build}" "${real_results}")
file(CREATE_LINK "${from_build}" "${PROJECT_BINARY_DIR}/shipped-results" SYMBOLIC)
file(RELATIVE_PATH from_bin "${CMAKE_INSTALL_FULL_BINDIR}"
     "${CMAKE_INSTALL_FULL_DATADIR}/jbound/results")
target_compile_definitions(jbound_commands PRIVATE
  JBOUND_RESULTS_IN_BUILD="shipped-results" JBOUND_RESULTS_INSTALLED="${from_bin}")

add_executable(jbound_cli app/main.cpp)
set_target_properties(jbound_cli PROPERTIES OUTPUT_NAME jbound INSTALL_RPATH_USE_LINK_PATH ON)
target_link_libraries(jbound_cli PRIVATE jbound_commands)
