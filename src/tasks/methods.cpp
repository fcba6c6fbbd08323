#include "jbound/tasks/methods.hpp"

#include <fmt/core.h>

#include "jbound/bounds/costello_watts.hpp"

namespace jbound {

std::vector<std::string> method_columns(const Document& document) {
  const std::string& method = document.text("method");
  if (method != "costello-watts") {
    throw InputError(fmt::format("--method must be costello-watts, not '{}'", method));
  }
  require_range("use_known", document.number("use_known"), 0, 1);
  require_range("--depth", document.number("costello_watts_depth"), 1, kMaxPeriodDepth);
  return {"costello_watts"};
}

std::unique_ptr<Method> make_method(const Document& document, const std::string& column, Int max_k,
                                    TableMemory& memory) {
  const bool use_known = document.number("use_known") == 1;
  const Int depth = document.number(column + "_depth");
  return std::make_unique<CostelloWatts>(max_k, CostelloWattsOptions{depth, use_known}, memory);
}

}  // namespace jbound
