// A directory that goes when the test ends, and the name of a file in it.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <string>

struct Scratch {
  std::string directory = std::filesystem::temp_directory_path() / "jbound-XXXXXX";
  std::string file = std::string(mkdtemp(directory.data())) + "/a.h5";

  ~Scratch() { std::filesystem::remove_all(directory); }
};
