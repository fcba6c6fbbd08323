// The names of jbound's datasets. Whatever else a file holds is its user's.
#pragma once

#include <string>
#include <vector>

namespace jbound {

/// Every "group/name" that some job writes.
const std::vector<std::string>& our_datasets();

/// The "group" of "group/name".
inline std::string group_of(const std::string& path) {
  return path.substr(0, path.find('/'));
}

}  // namespace jbound
