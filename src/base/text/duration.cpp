#include "duration.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "expression.hpp"
#include "text.hpp"

namespace jbound {
namespace {

constexpr Int kMinute = 60'000;  // milliseconds
constexpr Int kHour = 60 * kMinute;
constexpr Int kDay = 24 * kHour;

/// In milliseconds; 0 for a word that is no unit.
Int unit_length(const std::string& word) {
  const std::map<Int, std::string> names{{1, "ms msec"},
                                         {1000, "s sec secs second seconds"},
                                         {kMinute, "m min mins minute minutes"},
                                         {kHour, "h hr hrs hour hours"},
                                         {kDay, "d day days"},
                                         {7 * kDay, "w week weeks"}};
  for (const auto& [length, words] : names) {
    if (std::ranges::count(split(words, " "), word) > 0) return length;
  }
  return 0;
}

std::optional<mpq_class> in_slurm_form(const std::string& text) {
  const std::vector<std::string> days = split(text, "-");
  const std::vector<std::string> fields = split(days.back(), ":");
  if (days.size() > 2 || fields.size() > 3 || !std::ranges::all_of(split(text, "-:"), is_digits)) {
    return std::nullopt;
  }
  BigInt total = days.size() == 2 ? BigInt(days[0], 10) * kDay : BigInt(0);
  Int unit = days.size() == 2 || fields.size() == 3 ? kHour : kMinute;
  for (const std::string& field : fields) {
    total += BigInt(field, 10) * unit;
    unit /= 60;
  }
  return mpq_class(total);
}

/// Where the next unit begins. The e of 1e3 begins none.
std::size_t next_unit(const std::string& text, std::size_t from) {
  return std::min(text.find_first_of("abcdfghijklmnopqrstuvwxyz", from), text.size());
}

/// None if the text is not made of amounts and units at all. A lone amount counts minutes.
std::optional<mpq_class> with_units(const std::string& what, const std::string& text) {
  if (text.find_first_of("-:") != std::string::npos) return std::nullopt;
  const auto refusal = [&](const char* why) {
    return InputError(fmt::format("{}: '{}' is ambiguous: {}", what, excerpt(text), why));
  };
  mpq_class total;
  Int last = INT64_MAX;
  std::size_t at = 0;
  do {
    const std::size_t unit = next_unit(text, at);
    const std::size_t end =
        std::min(text.find_first_not_of("abcdefghijklmnopqrstuvwxyz", unit), text.size());
    const std::string amount = text.substr(at, unit - at);
    const Int length = unit == end ? kMinute : unit_length(text.substr(unit, end - unit));
    if (length == 0 || amount.find_first_of("0123456789") == std::string::npos) return std::nullopt;
    if (unit == end && at > 0) throw refusal("its last number has no unit, as in 1h30m");
    if (length >= last) throw refusal("its units must go from long to short, and m is minutes");
    total += parse_amount(what, amount) * length;
    last = length;
    at = text.find_first_not_of(' ', end);
  } while (at != std::string::npos);
  return total;
}

}  // namespace

double parse_duration(const std::string& what, const std::string& text) {
  const std::string plain = lower_case(text);
  if (plain == "unlimited" || plain == "infinite") return INFINITY;
  std::optional<mpq_class> time = in_slurm_form(plain);
  if (!time) time = with_units(what, plain);
  if (!time) {
    throw InputError(fmt::format("{}: '{}' is not a time like 30s, 10min, 1h30m, 1:30:00 or 2-12",
                                 what, excerpt(text)));
  }
  return *time > INT64_MAX ? INFINITY : time->get_d() / 1000;
}

}  // namespace jbound
