#include "jbound/report/results.hpp"

#include <algorithm>

namespace jbound {

Results::Results(std::vector<ResultFile> files) : files_(std::move(files)) {
  for (const ResultFile& file : files_) {
    for (const std::string& name : file.document.column_names()) {
      Column& merged = columns_[name];
      for (const auto& [k, value] : file.document.column(name)) {
        Int& held = merged.try_emplace(k, value).first->second;
        held = std::min(held, value);
      }
    }
  }
}

std::vector<std::string> Results::names() const {
  std::vector<std::string> names;
  for (const char* name : kColumns) {
    if (columns_.contains(name)) names.emplace_back(name);
  }
  return names;
}

const Column& Results::column(const std::string& name) const {
  static const Column none;
  const auto found = columns_.find(name);
  return found == columns_.end() ? none : found->second;
}

std::vector<Int> Results::ks() const {
  std::vector<Int> ks;
  for (const auto& [name, column] : columns_) {
    for (const auto& [k, value] : column) ks.push_back(k);
  }
  std::ranges::sort(ks);
  ks.erase(std::unique(ks.begin(), ks.end()), ks.end());
  return ks;
}

}  // namespace jbound
