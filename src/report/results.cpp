#include "jbound/report/results.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

void merge(Column& merged, const Column& column, bool greatest) {
  for (const auto& [k, value] : column) {
    Int& held = merged.try_emplace(k, value).first->second;
    held = greatest ? std::max(held, value) : std::min(held, value);
  }
}

}  // namespace

Results::Results(std::vector<ResultFile> files) : files_(std::move(files)) {
  for (const ResultFile& file : files_) {
    for (const std::string& name : file.document.column_names()) {
      const Column column = file.document.column(name);
      merge(columns_[name], column, bounds_from(name, false));
      if (!bounds_from(name, false)) merge(columns_["upper"], column, false);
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

std::optional<Finding> Results::best(Int k, bool upper) const {
  const Int sign = upper ? 1 : -1;
  std::optional<Finding> best;
  for (const ResultFile& file : files_) {
    for (const std::string& name : file.document.column_names()) {
      if (!bounds_from(name, upper)) continue;
      for (const auto& [at, value] : file.document.column(name)) {
        const auto rank = [&](Int v, Int j) { return std::pair(sign * v, sign * j); };
        if (sign * at >= sign * k && (!best || rank(value, at) < rank(best->value, best->k))) {
          best = {at, value, name, &file};
        }
      }
    }
  }
  return best;
}

bool bounds_from(const std::string& column, bool above) {
  return column == "exact" || (column != "lower") == above;
}

std::string finding_text(const Finding& finding) {
  const char* sign = finding.column == "exact" ? "=" : (finding.column == "lower" ? ">=" : "<=");
  return fmt::format("h({}) {} {} ({} in {})", finding.k, sign, finding.value, finding.column,
                     finding.file->path);
}

}  // namespace jbound
