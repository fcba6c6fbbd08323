find_package(Catch2 REQUIRED)
if(Catch2_VERSION VERSION_LESS 3)  # 3 fails by itself when no test matches
  set(fail_if_empty --warn NoTests)
endif()

file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
# As objects of their own, the tests compile while the layers do: in two units, as Catch2's header is
# slow to read, and little optimised, as its macros are slow to optimise.
add_library(test_cases OBJECT ${unit_tests})
jbound_unite_folders(test_cases)
foreach(source IN LISTS unit_tests)
  string(REGEX MATCH "^math/" group ${source})
  string(MAKE_C_IDENTIFIER "UnifiedSource_${group}tests" group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()
target_include_directories(test_cases PRIVATE .)
target_link_libraries(test_cases PUBLIC layer_jobs layer_released Catch2::Catch2)
target_compile_options(test_cases PRIVATE $<IF:$<BOOL:${JBOUND_SANITIZE}>,-O0,-O1>)
target_compile_definitions(test_cases PRIVATE JBOUND_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
if(CMAKE_CROSSCOMPILING_EMULATOR)
  target_compile_definitions(test_cases PRIVATE JBOUND_EMULATED)
endif()
add_executable(unit_tests)
target_link_libraries(unit_tests PRIVATE test_cases)
if(TARGET Catch2::Catch2WithMain)
  target_link_libraries(unit_tests PRIVATE Catch2::Catch2WithMain)
else()
  target_sources(unit_tests PRIVATE support/main.cpp)
  target_compile_options(unit_tests PRIVATE -O0 -fno-sanitize=all)
  target_include_directories(unit_tests PRIVATE .)
endif()

# One CTest entry per folder; its test cases carry its name, such as jobs.cover, as their tag.
foreach(source IN LISTS unit_tests)
  cmake_path(GET source PARENT_PATH folder)
  string(REPLACE "/" "." folder ${folder})
  if(NOT TEST unit.${folder})
    add_test(NAME unit.${folder} COMMAND unit_tests "[${folder}]" ${fail_if_empty})
  endif()
endforeach()

file(GLOB helpers CONFIGURE_DEPENDS benchmarks/*.cpp */*/*_probe.cpp)
foreach(source IN LISTS helpers)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_include_directories(${name} PRIVATE .)
  target_link_libraries(${name} PRIVATE layer_cli layer_released)
endforeach()

# A test builds these against an installation. They are here for the linter.
add_library(askers OBJECT EXCLUDE_FROM_ALL bindings/ask.c bindings/ask.cpp)
target_link_libraries(askers PRIVATE answers)

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.sh)
list(FILTER scripts EXCLUDE REGEX "^(support|benchmarks)/")
foreach(script IN LISTS scripts)
  string(REGEX REPLACE "\\.sh$" "" name ${script})
  string(REPLACE "/" "." name ${name})
  add_test(NAME ${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${script}")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900
                       ENVIRONMENT "JBOUND_BUILD_DIR=${PROJECT_BINARY_DIR}")
endforeach()

# Plain scripts/test leaves out the slow tests. Three of them build the tree again.
set_tests_properties(project.alone project.installed project.results project.scripts
                     runtime.cluster.hosts runtime.cluster.kills runtime.cluster.slurm
                     runtime.cluster.stops base.store.system_calls PROPERTIES LABELS slow)
set_tests_properties(bindings.installed PROPERTIES LABELS "slow;rebuild")
set_tests_properties(project.clone project.sanitizers PROPERTIES LABELS "slow;rebuild" RUN_SERIAL ON)
