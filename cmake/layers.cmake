# How a layer becomes a target. src/CMakeLists.txt lists the layers.

# Most of a file's compile time goes to the same large headers, so the files of a folder compile as
# one unit, unless CMAKE_UNITY_BUILD is OFF. Clang's analyzer looks only into units of this name.
function(jbound_unite_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON)
  endif()
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME folder)
    if(JBOUND_WHOLE_LAYERS)
      set(folder ${target})
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP UnifiedSource_${folder})
  endforeach()
endfunction()

# Other people's headers that nearly every unit reads, compiled once.
file(CONFIGURE OUTPUT common_headers.cpp CONTENT "")
add_library(common_headers OBJECT "${PROJECT_BINARY_DIR}/common_headers.cpp")
target_link_libraries(common_headers PRIVATE jbound::gmpxx jbound::gmp fmt::fmt)
target_precompile_headers(common_headers PRIVATE <algorithm> <chrono> <cmath> <filesystem> <functional>
  <map> <memory> <mutex> <numeric> <optional> <random> <set> <span> <sstream> <string> <thread> <variant>
  <vector> <fmt/format.h> <fmt/ranges.h> <gmpxx.h>)

# jbound_layer(NAME FOLDER [USES layer...] [LINKS library...] [WITHOUT regex]) makes the target
# layer_NAME of the sources in FOLDER. They can include from that folder and from those of the layers
# that they use, and from no other.
function(jbound_layer name folder)
  cmake_parse_arguments(PARSE_ARGV 2 its "" "WITHOUT" "USES;LINKS")
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  if(its_WITHOUT)
    list(FILTER sources EXCLUDE REGEX "/src/${folder}/${its_WITHOUT}$")
  endif()
  add_library(layer_${name} STATIC ${sources})
  jbound_unite_folders(layer_${name} ${sources})
  target_precompile_headers(layer_${name} REUSE_FROM common_headers)
  # The other layers spend their time waiting, or in these. Less optimising halves their compile time.
  if(NOT folder MATCHES "^(math|compat)")
    target_compile_options(layer_${name} PRIVATE $<$<CONFIG:Release>:-O1> $<$<BOOL:${JBOUND_SANITIZE}>:-O0>)
  endif()
  list(TRANSFORM its_USES PREPEND layer_)
  target_link_libraries(layer_${name} PUBLIC ${its_USES} jbound::gmpxx jbound::gmp fmt::fmt
                                      PRIVATE ${its_LINKS})
  target_include_directories(layer_${name} PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/${folder}")
endfunction()

# The installed headers lie in one tree. This lets a target see only some of them, through links.
function(jbound_show_headers target)
  set(view "${PROJECT_BINARY_DIR}/headers/${target}")
  file(REMOVE_RECURSE "${view}")
  foreach(header IN LISTS ARGN)
    cmake_path(GET header PARENT_PATH folder)
    file(MAKE_DIRECTORY "${view}/jbound/${folder}")
    file(CREATE_LINK "${PROJECT_SOURCE_DIR}/include/jbound/${header}" "${view}/jbound/${header}"
         SYMBOLIC)
  endforeach()
  target_include_directories(${target} PRIVATE "${view}")
endfunction()
