#include "samples.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/expression.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

Option kmax_option(Int limit) {
  return {.name = "--kmax",
          .value = "K",
          .least = 1,
          .most = limit,
          .help = "The last k, at most {most}; a larger one extends the file"};
}

Option kmin_option(Int limit) {
  return {.name = "--kmin",
          .value = "K",
          .usual = 1,
          .least = 1,
          .most = limit,
          .help = "The first k (default {usual})"};
}

const Option kKstep{.name = "--kstep",
                    .value = "N|P%",
                    .usual = "1",
                    .least = 1,
                    .most = kMaxK,
                    .help = "Sample k in steps of N, or of P percent (default {usual})"};

/// Reads "P%" as P in thousandths; P may have three decimals.
Int percent_thousandths(const std::string& text) {
  const mpq_class value = 1000 * parse_amount(kKstep.name, text.substr(0, text.size() - 1));
  if (value.get_den() != 1 || value < 1 || value >= 10'000'000) {
    throw InputError(fmt::format(
        "--kstep: '{}' is not a percentage from 0.001% to 9999%, with at most three decimals",
        excerpt(text)));
  }
  return value.get_num().get_si();
}

/// One spelling for each step, so that 1e3 and 1000 name the same run.
std::string step_text(const Samples& samples) {
  if (samples.thousandths == 0) return std::to_string(samples.step);
  std::string text =
      fmt::format("{}.{:03}", samples.thousandths / 1000, samples.thousandths % 1000);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text + "%";
}

}  // namespace

void require_some_k(Int kmin, Int kmax) {
  if (kmin <= kmax) return;
  throw InputError(fmt::format("the range is empty: --kmin {} is above --kmax {}", kmin, kmax));
}

Options Samples::range_options(Int limit) {
  return {kmax_option(limit), kmin_option(limit)};
}

Options Samples::options(Int limit) {
  return joined(range_options(limit), {kKstep});
}

Samples Samples::read(Settings& settings, Int limit) {
  Samples samples;
  samples.kmax = settings.number(kmax_option(limit));
  samples.kmin = settings.number(kmin_option(limit));
  require_some_k(samples.kmin, samples.kmax);
  if (const std::string text = settings.text(kKstep); text.ends_with('%')) {
    samples.thousandths = percent_thousandths(text);
  } else {
    samples.step = kKstep.within_limits(parse_int(kKstep.name, text));
  }
  settings.stored_form().attributes[kKstep.attribute()] = step_text(samples);
  return samples;
}

std::string Samples::extent() {
  return kmax_option(kMaxK).attribute();
}

std::vector<Int> Samples::ks() const {
  std::vector<Int> ks;
  for (Int k = kmin; k < kmax; k += std::max(step, k * thousandths / 100'000)) ks.push_back(k);
  ks.push_back(kmax);
  return ks;
}

std::string Samples::advice() const {
  Samples sparse = *this;
  sparse.thousandths = std::max<Int>(thousandths, 3000);
  const std::size_t fewer = sparse.ks().size();
  const std::size_t all = ks().size();
  if (3 * fewer > all) return "";
  return fmt::format(
      "this run has {} values of k. With --kstep {}, in a new file, it would have {}", all,
      step_text(sparse), fewer);
}

Column Samples::stored_column(const Document& document, const std::string& name) const {
  Column column = document.has_column(name) ? document.column(name) : Column{};
  if (!column.empty() && (column.begin()->first < kmin || column.rbegin()->first > kmax)) {
    throw InputError(fmt::format("/{}/k leaves the range from kmin to kmax", name));
  }
  return column;
}

}  // namespace jbound
