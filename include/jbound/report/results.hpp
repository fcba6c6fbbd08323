// The columns of one or more result files, merged by k.
#pragma once

#include <set>

#include "jbound/store/document.hpp"

namespace jbound {

struct ResultFile {
  std::string path;
  Document document;
};

class Results {
 public:
  /// Where files differ in a column, the sharper value stands.
  explicit Results(std::vector<ResultFile> files);

  [[nodiscard]] const std::vector<ResultFile>& files() const { return files_; }

  /// The columns that any file holds, in the order of kColumns.
  [[nodiscard]] std::vector<std::string> names() const;

  /// Empty if no file holds it.
  [[nodiscard]] const Column& column(const std::string& name) const;

  /// Every k that has a value, in order.
  [[nodiscard]] std::vector<Int> ks() const;

 private:
  std::vector<ResultFile> files_;
  std::map<std::string, Column> columns_;
};

}  // namespace jbound
