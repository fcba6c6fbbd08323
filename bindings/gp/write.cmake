# Writes gp_file at installation. GP cannot tell where a file that it reads lies, so it is told where
# the library goes. For a package that is not known, and the loader will find it.
get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}" ABSOLUTE)
get_filename_component(library "${library_folder}/${soname}" ABSOLUTE BASE_DIR "${prefix}")
if(prefix MATCHES "/_CPack_Packages/")
  set(library "${soname}")
endif()
string(REGEX REPLACE "([\"\\])" "\\\\\\1" library "${library}")
configure_file("${CMAKE_CURRENT_LIST_DIR}/jbound.gp.in" "${gp_file}" @ONLY)
