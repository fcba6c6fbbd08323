// With u_0 < u_1 < ... the indices of the odd survivors 2u + 1, and G(x) the greatest
// u_(i+x) - u_i, least(n) = max{x : G(x) <= n}. A wide span, or its mirror image, starts at a
// survivor that lies early against the mean spacing. So starts are tried earliest first, until
// the rest are too late to matter.
#include "jbound/windows/period_table.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <mutex>
#include <span>

#include "arith/interruption.hpp"
#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

constexpr Int kChunk = 256;         // values of x treated together
constexpr Int kMaxEarliness = 120;  // keeps every excess within a signed byte

using Bytes = std::array<std::int8_t, kChunk>;

/// best[x] = max(best[x], u_(i+x) - u_i - mean[x]) over the starts i, all modulo 256.
JBOUND_VECTORISED void raise_excess(const std::uint8_t* starts_at, const std::uint8_t* ends_at,
                                    std::span<const std::int32_t> starts, const Bytes& mean,
                                    Bytes& best) {
  Bytes local = best;
  const Bytes shift = mean;
  for (const std::int32_t i : starts) {
    const std::uint8_t start = starts_at[i];
    const std::uint8_t* ends = ends_at + i;
    for (Int x = 0; x < kChunk; ++x) {
      local[x] = std::max(local[x], static_cast<std::int8_t>(ends[x] - start - shift[x]));
    }
  }
  best = local;
}

/// The survivors of one period, in the form that the scan needs.
struct Survivors {
  std::vector<std::uint8_t> low_bytes;                  // u_i mod 256, over two periods
  std::vector<std::vector<std::int32_t>> by_earliness;  // the i with each earliness >= 0

  Survivors(const Primes& primes, Int depth, Int period, Int totient)
      : low_bytes(2 * totient + kChunk), by_earliness(kMaxEarliness) {
    std::vector<char> open(period, 1);
    for (Int i = 2; i <= depth; ++i) {
      for (Int u = primes[i] / 2, p = primes[i]; u < period; u += p) open[u] = 0;
    }
    std::vector<std::int32_t> places(totient + 1);
    for (Int u = 0, i = 0; u < period; ++u) {
      places[i] = static_cast<std::int32_t>(u);
      i += open[u];
    }
    for (Int i = 0; i < totient; ++i) {
      low_bytes[i] = static_cast<std::uint8_t>(places[i]);
      low_bytes[i + totient] = static_cast<std::uint8_t>(places[i] + period);
      const Int early = (2 * i + 1) * period - (2 * Int{places[i]} + 1) * totient;
      if (early >= 0) by_earliness.at(early / totient).push_back(static_cast<std::int32_t>(i));
    }
  }
};

std::vector<std::int32_t> least_counts(Int depth) {
  const Primes primes(depth);
  const Int period = primes.primorial(depth).get_si() / 2;
  const Int totient = primes.totient(depth).get_si();
  const Survivors survivors(primes, depth, period, totient);

  std::vector<std::int32_t> least(period + 1);
  least[period] = static_cast<std::int32_t>(totient);
  for (Int first = 0; first < totient; first += kChunk) {
    interruption_point();
    const Int count = std::min(kChunk, totient - first);
    std::array<Int, kChunk> mean{};
    Bytes mean_bytes{};
    for (Int x = 0; x < count; ++x) {
      mean[x] = (first + x) * period / totient;
      mean_bytes[x] = static_cast<std::int8_t>(mean[x]);
    }
    Bytes best{};  // some span reaches the mean
    for (Int early = kMaxEarliness - 1; early >= 0; --early) {
      const auto& starts = survivors.by_earliness[early];
      if (starts.empty()) continue;
      if (*std::min_element(best.begin(), best.begin() + count) > early) break;
      raise_excess(survivors.low_bytes.data(), &survivors.low_bytes[first], starts, mean_bytes,
                   best);
    }
    for (Int x = 0; x < count; ++x) least[mean[x] + best[x]] = static_cast<std::int32_t>(first + x);
  }
  for (Int n = 1; n <= period; ++n) least[n] = std::max(least[n], least[n - 1]);
  return least;
}

/// The deepest takes longer to build than most questions do to answer, so a process keeps those of
/// its own. It builds outside the lock, so that no thread waits where it cannot be interrupted.
Table<std::int32_t> least_table(Int depth, TableMemory& memory) {
  static std::mutex mutex;
  static std::array<Table<std::int32_t>, kMaxPeriodDepth + 1> kept;
  const bool keeps = &memory == &TableMemory::local();
  if (const std::lock_guard lock(mutex); keeps && kept[depth].size() > 0) return kept[depth];
  Table<std::int32_t> built(memory, "period " + std::to_string(depth),
                            [&] { return least_counts(depth); });
  if (const std::lock_guard lock(mutex); keeps) kept[depth] = built;
  return built;
}

}  // namespace

PeriodTable::PeriodTable(Int depth, TableMemory& memory)
    : least_(least_table(require_range("the depth", depth, 1, kMaxPeriodDepth), memory)) {}

WindowTable PeriodTable::window_table(Int length) const {
  const Int size = require_range("the length", length, 0, kMaxEntries - 1) + 1;
  WindowTable table{std::vector<Int>(size), std::vector<Int>(size)};
  for (Int n = 0; n <= length; ++n) {
    table.least[n] = least(n);
    table.most[n] = most(n);
  }
  return table;
}

std::vector<PeriodTable> period_tables(Int depth, TableMemory& memory) {
  require_range("the depth", depth, 1, kMaxPeriodDepth);
  std::vector<PeriodTable> tables;
  for (Int s = 1; s <= depth; ++s) tables.emplace_back(s, memory);
  return tables;
}

void require_period_tables(const std::vector<PeriodTable>& exact) {
  constexpr std::array<Int, kMaxPeriodDepth> kPeriods{1, 3, 15, 105, 1155, 15015, 255255, 4849845};
  for (Int at = 0; at < std::ssize(exact); ++at) {
    if (at == kMaxPeriodDepth || exact[at].period() != kPeriods[at]) {
      throw InputError("the exact tables must be those of depth 1, 2, ...");
    }
  }
}

}  // namespace jbound
