find_package(Catch2 REQUIRED)
if(Catch2_VERSION VERSION_LESS 3)  # 3 fails by itself when no test matches
  set(fail_if_empty --warn NoTests)
endif()

file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *_test.cpp)
# As objects of their own, the tests compile while the libraries do.
add_library(test_cases OBJECT support/main.cpp ${unit_tests})
set_target_properties(test_cases PROPERTIES UNITY_BUILD_MODE GROUP)
set_source_files_properties(${unit_tests} PROPERTIES UNITY_GROUP UnifiedSource_tests)
target_include_directories(test_cases PRIVATE .)
target_link_libraries(test_cases PUBLIC jbound_program
  $<IF:$<VERSION_LESS:${Catch2_VERSION},3>,Catch2::Catch2,Catch2::Catch2WithMain>)
target_compile_options(test_cases PRIVATE -O1)  # Catch2 is slow to optimise
if(CMAKE_CROSSCOMPILING_EMULATOR)
  target_compile_definitions(test_cases PRIVATE JBOUND_EMULATED)
endif()
set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize=all")
add_executable(unit_tests)
target_link_libraries(unit_tests PRIVATE test_cases)

# One CTest entry per folder; its test cases carry its name, such as tasks.cover, as their tag.
foreach(source IN LISTS unit_tests)
  cmake_path(GET source PARENT_PATH folder)
  string(REPLACE "/" "." folder ${folder})
  if(NOT TEST unit.${folder})
    add_test(NAME unit.${folder} COMMAND unit_tests "[${folder}]" ${fail_if_empty})
  endif()
endforeach()

file(GLOB helpers CONFIGURE_DEPENDS benchmarks/*.cpp */*_probe.cpp)
foreach(source IN LISTS helpers)
  cmake_path(GET source STEM name)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE jbound_commands)
endforeach()

file(GLOB_RECURSE scripts CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.sh)
list(FILTER scripts EXCLUDE REGEX "^(support|benchmarks)/")
foreach(script IN LISTS scripts)
  string(REGEX REPLACE "\\.sh$" "" name ${script})
  string(REPLACE "/" "." name ${name})
  add_test(NAME ${name} COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/${script}")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900
                       ENVIRONMENT "JBOUND_BUILD_DIR=${PROJECT_BINARY_DIR}")
endforeach()

# Plain scripts/test leaves out the slow tests. Two of them build the tree again.
set_tests_properties(app.installed app.results app.scripts cluster.hosts cluster.kills
                     cluster.slurm cluster.stops store.system_calls PROPERTIES LABELS slow)
set_tests_properties(app.clone app.sanitizers PROPERTIES LABELS "slow;rebuild" RUN_SERIAL ON)
