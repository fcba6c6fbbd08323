// A window as text: its summary, and its export.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "jbound/columns/sheet.hpp"
#include "jbound/tasks/window/gapcoin.hpp"
#include "jbound/tasks/window/job.hpp"

namespace jbound {
namespace {

/// For each of the k primes, the least j >= 0 for which it divides offset + j.
std::vector<Int> offset_classes(const Residues& residues) {
  const Primes primes(std::ssize(residues) + 1);
  std::vector<Int> classes{0};
  for (Int i = 2; const Int residue : residues) classes.push_back((2 * residue + 1) % primes[i++]);
  return classes;
}

std::string exported(const std::optional<WindowResult>& result, Int m, Int k,
                     const std::string& format) {
  Sheet sheet{{"m", "k", "count", "lower_bound", "offset", "classes"}, {}};
  if (!result) {
    if (format == "gapcoin") throw InputError("the run has no window yet; --resume carries it on");
    return sheet_text(sheet, format);
  }
  const auto& [count, residues] = result->window;
  const BigInt offset = offset_of(residues);
  if (format == "gapcoin") return gapcoin_text({k, m, count, offset});
  sheet.rows.push_back({std::to_string(m), std::to_string(k), std::to_string(count),
                        std::to_string(result->bound), offset.get_str(),
                        fmt::format("{}", fmt::join(offset_classes(residues), " "))});
  return sheet_text(sheet, format);
}

}  // namespace

BigInt offset_of(const Residues& residues) {
  return run_start(Primes(std::ssize(residues) + 1), residues);
}

std::string WindowJob::summary(const Document& document) const {
  const std::optional<WindowResult> result = stored_window(document, parameters());
  if (!result) return "";
  const Int count = result->window.count;
  const std::string phi = fmt::format("phi_min({}, {})", parameters().m, parameters().k);
  const std::string proven = result->is_optimal()
                                 ? fmt::format("{} = {}: no window has fewer", phi, count)
                                 : fmt::format("{} <= {} <= {}", result->bound, phi, count);
  return fmt::format("count        {}\nlower bound  {}\noffset       {}\n{}\n", count,
                     result->bound, offset_of(result->window.residues).get_str(), proven);
}

std::optional<OwnExport> WindowJob::own_export(const Document& document) const {
  return OwnExport{"a window",
                   {"csv", "json", "gp", "latex", "gapcoin"},
                   std::bind_front(exported, stored_window(document, parameters()), parameters().m,
                                   parameters().k)};
}

}  // namespace jbound
