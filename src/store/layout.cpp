#include "jbound/store/layout.hpp"

#include "jbound/store/table_file.hpp"
#include "jbound/store/witnesses.hpp"
#include "jbound/windows/scan.hpp"

namespace jbound {

const std::vector<std::string>& our_datasets() {
  static const std::vector<std::string> all = [] {
    std::vector<std::string> paths{"tables_used/text", "state/searches", "state/units",
                                   "state/records"};
    for (const std::string column : kColumns) {
      paths.insert(paths.end(), {column + "/k", column + "/bound",
                                 has_witnesses(column) ? column + "/residues" : "state/" + column});
    }
    for (Int depth = 2; depth <= kMaxScanDepth; ++depth) {
      for (const Side side : kSides) {
        paths.insert(paths.end(), {table_path(depth, side), table_path(depth, side) + "_start"});
      }
    }
    return paths;
  }();
  return all;
}

}  // namespace jbound
