cmake_minimum_required(VERSION 3.20)
project(jbound VERSION 1.0.0 LANGUAGES C CXX
        DESCRIPTION "Proven bounds on Jacobsthal's function")

# Newer CMake finds Boost by its own package file. BOOST_ROOT still points there.
foreach(policy CMP0144 CMP0167)
  if(POLICY ${policy})
    cmake_policy(SET ${policy} NEW)
  endif()
endforeach()

option(JBOUND_TESTS "Build the tests and benchmarks (needs Catch2)" OFF)
option(JBOUND_STRICT "Treat warnings as errors" OFF)
option(JBOUND_SANITIZE "Build with ASan and UBSan" OFF)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)  # the static libraries compile side by side
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(JBOUND_STRICT)
  add_compile_options(-Wall -Wextra -Wconversion -Wno-sign-conversion -Werror)
endif()
if(JBOUND_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

include(GNUInstallDirs)
include(src/dependencies.cmake)
set(MPI_CXX_SKIP_MPICXX ON CACHE BOOL "Use the C interface of MPI")
find_package(MPI REQUIRED COMPONENTS CXX)
find_package(Boost REQUIRED COMPONENTS mpi serialization)
# Debian's HDF5 2 names its library hdf5_serial, and FindHDF5 then fails on the target hdf5::hdf5,
# which is not used here, unless this variable exists.
set(HDF5_C_LIBRARY "")
find_package(HDF5 1.10.2 REQUIRED COMPONENTS C)
find_package(CLI11 2 REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_package(Threads REQUIRED)

# With -DCMAKE_UNITY_BUILD=ON each folder is one translation unit, which makes clang-tidy and the
# sanitizer build several times quicker. Clang's analyzer looks into a unit only if it has this name.
function(jbound_unite_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP UnifiedSource_${folder})
  endforeach()
endfunction()

set(library_folders arith windows bounds covering general verify)
add_subdirectory(src)
include(src/install.cmake)
if(JBOUND_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
