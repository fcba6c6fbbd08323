#include "jbound/tasks/samples.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

bool is_digits(const std::string& text, std::size_t most) {
  return text.size() <= most && text.find_first_not_of("0123456789") == std::string::npos;
}

}  // namespace

Int percent_thousandths(const std::string& text) {
  const std::string number = text.substr(0, text.size() - 1);
  const std::size_t point = std::min(number.find('.'), number.size());
  const std::string whole = number.substr(0, point);
  const std::string decimals = number.substr(std::min(point + 1, number.size()));
  const bool readable = text.ends_with('%') && is_digits(whole, 4) && is_digits(decimals, 3);
  const Int value = readable ? std::stoll(fmt::format("{}{:0<3}", whole, decimals)) : 0;
  if (value == 0) {
    throw InputError(fmt::format("--kstep: '{}' is not a percentage from 0.001% to 9999%", text));
  }
  return value;
}

std::vector<Int> sample_ks(const Document& document, Int limit) {
  const Int kmax = require_range("--kmax", document.number("kmax"), 1, limit);
  const Int kmin = require_range("--kmin", document.number("kmin"), 1, limit);
  if (kmin > kmax) {
    throw InputError(fmt::format("the range is empty: --kmin {} is above --kmax {}", kmin, kmax));
  }
  const std::string& text = document.text("kstep");
  const Int share = text.ends_with('%') ? percent_thousandths(text) : 0;
  const Int step = share > 0 ? 1 : (is_digits(text, 18) ? std::stoll("0" + text) : 0);
  require_range("--kstep", step, 1, kMaxK);
  std::vector<Int> ks;
  for (Int k = kmin; k < kmax; k += std::max(step, k * share / 100'000)) ks.push_back(k);
  ks.push_back(kmax);
  return ks;
}

Column stored_column(const Document& document, const std::string& name) {
  Column column = document.has_column(name) ? document.column(name) : Column{};
  if (!column.empty() && (column.begin()->first < document.number("kmin") ||
                          column.rbegin()->first > document.number("kmax"))) {
    throw InputError(fmt::format("/{}/k leaves the range from kmin to kmax", name));
  }
  return column;
}

}  // namespace jbound
