#include "jbound/tasks/methods.hpp"

#include <fmt/format.h>

#include "jbound/store/table_file.hpp"
#include "jbound/windows/scan.hpp"

namespace jbound {
namespace {

bool uses_known(const Document& document) {
  return require_range("use_known", document.number("use_known"), 0, 1) == 1;
}

}  // namespace

std::vector<std::string> method_columns(const Document& document) {
  const std::string& method = document.text("method");
  std::vector<std::string> columns;
  if (method == "costello-watts" || method == "both") {
    costello_watts_options(document);
    columns.emplace_back("costello_watts");
  }
  if (method == "buchstab" || method == "both") {
    buchstab_options(document);
    columns.emplace_back("buchstab");
  }
  if (columns.empty()) {
    throw InputError(
        fmt::format("--method must be costello-watts, buchstab or both, not '{}'", method));
  }
  return columns;
}

CostelloWattsOptions costello_watts_options(const Document& document) {
  const Int depth = document.number("costello_watts_depth");
  return {require_range("for costello-watts, --depth", depth, 1, kMaxPeriodDepth),
          uses_known(document)};
}

BuchstabOptions buchstab_options(const Document& document) {
  const Int depth = document.number("buchstab_depth");
  BuchstabOptions options{std::min(depth, kMaxPeriodDepth), uses_known(document)};
  options.deep = tables_used(document);
  const Int deepest = kMaxPeriodDepth + std::ssize(options.deep);
  if (!options.deep.empty() && (options.deep.rbegin()->first != deepest || depth != deepest ||
                                table_length(options.deep) > kMaxScanLength)) {
    throw InputError("its window tables do not fit its depth");
  }
  require_range("with these tables, --depth", depth, 1, deepest);
  return options;
}

std::unique_ptr<Method> make_method(const Document& document, const std::string& column, Int max_k,
                                    TableMemory& memory) {
  if (column == "buchstab") {
    return std::make_unique<Buchstab>(max_k, buchstab_options(document), memory);
  }
  return std::make_unique<CostelloWatts>(max_k, costello_watts_options(document), memory);
}

}  // namespace jbound
