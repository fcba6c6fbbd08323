# What the inner library links. The installed CMake package includes this file too.

function(jbound_lacks name debian_package conda_package)
  message(FATAL_ERROR "jbound needs the library ${name}, with its headers, and cannot find it. "
          "Install ${debian_package} from Debian or ${conda_package} from conda-forge, "
          "or name its prefix in CMAKE_PREFIX_PATH.")
endfunction()

# Further arguments are other names of the library.
function(jbound_find_library name header debian_package conda_package)
  if(NOT TARGET jbound::${name})
    find_path(JBOUND_${name}_INCLUDE_DIR ${header})
    find_library(JBOUND_${name}_LIBRARY NAMES ${ARGN} ${name})
    if(NOT JBOUND_${name}_INCLUDE_DIR OR NOT JBOUND_${name}_LIBRARY)
      jbound_lacks(${name} ${debian_package} ${conda_package})
    endif()
    add_library(jbound::${name} UNKNOWN IMPORTED)
    set_target_properties(jbound::${name} PROPERTIES
      IMPORTED_LOCATION "${JBOUND_${name}_LIBRARY}"
      INTERFACE_INCLUDE_DIRECTORIES "${JBOUND_${name}_INCLUDE_DIR}")
  endif()
endfunction()

find_package(fmt QUIET)
if(NOT fmt_FOUND)
  jbound_lacks(fmt libfmt-dev fmt)
endif()
jbound_find_library(gmp gmp.h libgmp-dev gmp)
jbound_find_library(gmpxx gmpxx.h libgmp-dev gmp)
jbound_find_library(mpfr mpfr.h libmpfr-dev mpfr)
jbound_find_library(primesieve primesieve.hpp libprimesieve-dev primesieve)
