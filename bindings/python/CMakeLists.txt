# The module holds its own copy of the layers, so a wheel needs no libjbound-answers.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG QUIET)
if(NOT pybind11_FOUND)
  jbound_lacks(pybind11 pybind11-dev pybind11)
endif()

pybind11_add_module(_core NO_EXTRAS core.cpp)
target_link_libraries(_core PRIVATE layer_answers)
target_compile_options(_core PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(_core PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)

install(TARGETS _core DESTINATION jbound)
install(FILES "${copyright}" DESTINATION jbound)
# pybind11 is compiled in too. As a Python package it has its notice among its metadata.
execute_process(COMMAND "${Python_EXECUTABLE}" -c [[
from importlib.metadata import files
print(next(file for file in files("pybind11") if file.name == "LICENSE").locate(), end="")
]] OUTPUT_VARIABLE notice ERROR_QUIET)
if(NOT EXISTS "${notice}")
  set(notice /usr/share/doc/pybind11-dev/copyright)
endif()
install(FILES "${notice}" RENAME copyright-pybind11 DESTINATION jbound OPTIONAL)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/results" DESTINATION jbound PATTERN figures EXCLUDE)
