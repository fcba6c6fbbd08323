#include "jbound/tasks/samples.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "jbound/options/text.hpp"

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

bool is_digits(const std::string& text, std::size_t most) {
  return text.size() <= most && text.find_first_not_of("0123456789") == std::string::npos;
}

/// Reads "P%" as P in thousandths; P may have three decimals.
Int percent_thousandths(const std::string& text) {
  const std::string number = text.substr(0, text.size() - 1);
  const std::size_t point = std::min(number.find('.'), number.size());
  const std::string whole = number.substr(0, point);
  const std::string decimals = number.substr(std::min(point + 1, number.size()));
  const bool readable = is_digits(whole, 4) && is_digits(decimals, 3);
  const Int value = readable ? std::stoll(fmt::format("{}{:0<3}", whole, decimals)) : 0;
  if (value == 0) {
    throw InputError(fmt::format("--kstep: '{}' is not a percentage from 0.001% to 9999%", text));
  }
  return value;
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
  if (samples.kmin > samples.kmax) {
    throw InputError(fmt::format("the range is empty: --kmin {} is above --kmax {}", samples.kmin,
                                 samples.kmax));
  }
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

Column Samples::stored_column(const Document& document, const std::string& name) const {
  Column column = document.has_column(name) ? document.column(name) : Column{};
  if (!column.empty() && (column.begin()->first < kmin || column.rbegin()->first > kmax)) {
    throw InputError(fmt::format("/{}/k leaves the range from kmin to kmax", name));
  }
  return column;
}

}  // namespace jbound
