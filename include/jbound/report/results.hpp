// The columns of one or more result files, merged by k.
#pragma once

#include <optional>

#include "jbound/store/document.hpp"

namespace jbound {

struct ResultFile {
  std::string path;
  Document document;
};

/// One value, and where it comes from.
struct Finding {
  Int k = 0;
  Int value = 0;
  std::string column;
  const ResultFile* file = nullptr;
};

class Results {
 public:
  /// Where files differ in a column, the sharper value stands.
  explicit Results(std::vector<ResultFile> files);

  [[nodiscard]] const std::vector<ResultFile>& files() const { return files_; }

  /// The columns that any file holds, in the order of kColumns.
  [[nodiscard]] std::vector<std::string> names() const;

  /// Empty if no file holds it. "upper" is the lesser of the two methods' bounds.
  [[nodiscard]] const Column& column(const std::string& name) const;

  /// Every k that has a value, in order.
  [[nodiscard]] std::vector<Int> ks() const;

  /// The best bound on h(k) from that side. As h increases, it may be stored under another k.
  [[nodiscard]] std::optional<Finding> best(Int k, bool upper) const;

 private:
  std::vector<ResultFile> files_;
  std::map<std::string, Column> columns_;
};

/// Whether the column bounds h(k) from that side. "exact" does from both.
bool bounds_from(const std::string& column, bool above);

/// "h(5) >= 14 (lower in FILE)".
std::string finding_text(const Finding& finding);

}  // namespace jbound
