// Bounds on phi, and its true count.
#include "jbound/bounds/buchstab_plain.hpp"
#include "jbound/bounds/costello_watts_plain.hpp"
#include "jbound/windows/built_in.hpp"
#include "jbound/windows/count.hpp"
#include "long_windows.hpp"
#include "questions.hpp"
#include "watched.hpp"

namespace jbound {
namespace {

void require_window(const BigInt& m, const BigInt& k) {
  if (m < 0) throw InputError("the length M must not be negative");
  if (k < 1) throw InputError("k must be at least 1");
}

AnyLengthBound costello_watts_bound(const CostelloWattsOptions& options, const BigInt& m, Int k) {
  const CostelloWatts method(k, options);
  const auto tuned = [&](Int length) { return method.lower(length, k); };
  const auto plain = [&](const BigInt& length) {
    const auto exact = period_tables(options.depth);
    return plain_phi_low(method.primes(), exact, options.use_known, length, k);
  };
  return bound_any_length(method.primes(), {false, tuned, plain}, m, k);
}

AnyLengthBound buchstab_bound(const BuchstabOptions& options, bool upper, const BigInt& m, Int k) {
  const Buchstab method(k, options);
  const auto tuned = [&](Int length) {
    return upper ? method.upper(length, k) : method.lower(length, k);
  };
  const auto plain = [&](const BigInt& length) {
    const auto exact = period_tables(options.depth);
    return plain_buchstab(method.primes(), exact, upper, length, k);
  };
  return bound_any_length(method.primes(), {upper, tuned, plain}, m, k);
}

/// Those on which a bound beyond the recursion may rest.
BuchstabOptions tables_of(const PhiMethod& method) {
  if (const auto* options = std::get_if<BuchstabOptions>(&method.recursion)) return *options;
  if (method.trusts_shipped) return {.deep = built_in_tables()};
  return {.depth = std::get<CostelloWattsOptions>(method.recursion).depth};
}

BigInt bound_beyond_recursion(const PhiMethod& method, bool upper, const BigInt& m,
                              const BigInt& k) {
  const BigInt count = k <= kLastGriddedK ? count_by_grid(tables_of(method), upper, m, k.get_si())
                                          : count_by_induction(upper, m, k);
  return upper || !method.trusts_shipped ? count : std::max(count, runs_within(m, k));
}

}  // namespace

PhiMethod built_in_method() {
  return {BuchstabOptions{.deep = built_in_tables()}};
}

AnyLengthBound phi_bound(const PhiMethod& method, bool upper, const BigInt& m, const BigInt& k,
                         const Watch& watch) {
  require_window(m, k);
  const auto* buchstab = std::get_if<BuchstabOptions>(&method.recursion);
  if (upper && buchstab == nullptr) {
    throw InputError("Costello and Watts's method has no upper bound");
  }
  if (k > kLastGriddedK && !method.trusts_shipped) {
    throw InputError(
        "above K = 10^8 the bound is from the shipped theorem, so --depth and --tables do not "
        "apply");
  }
  // Fewer primes leave no fewer survivors, and those beyond sqrt(m) gain nothing.
  const BigInt level = upper ? std::min(k, std::max<BigInt>(kMaxK, sqrt(m))) : k;
  const Watched watched(watch);
  AnyLengthBound bound{upper ? m : 0, false};
  if (level <= kMaxK) {
    watched.begin("working out the recursion");
    bound = buchstab != nullptr
                ? buchstab_bound(*buchstab, upper, m, level.get_si())
                : costello_watts_bound(std::get<CostelloWattsOptions>(method.recursion), m,
                                       level.get_si());
    if (bound.recursed) return bound;
  }
  watched.begin("sieving on the grid");
  const BigInt beyond = bound_beyond_recursion(method, upper, m, level);
  return {upper ? std::min(bound.value, beyond) : std::max(bound.value, beyond), false};
}

BigInt phi_lower(const BigInt& m, Int k, const Watch& watch) {
  return phi_bound(built_in_method(), false, m, k, watch).value;
}

BigInt phi_upper(const BigInt& m, Int k, const Watch& watch) {
  return phi_bound(built_in_method(), true, m, k, watch).value;
}

BigInt phi_count(const BigInt& first, const BigInt& m, Int k, const Watch& watch) {
  require_window(m, require_range("k", k, 1, kMaxK));
  const Watched watched(watch);
  watched.begin("counting");
  return count_coprime(Primes(k), first - 1, m, k, watch.reach);
}

}  // namespace jbound
