// Bounds on phi, and its true count.
#include "jbound/bounds/buchstab_plain.hpp"
#include "jbound/bounds/costello_watts_plain.hpp"
#include "jbound/windows/built_in.hpp"
#include "jbound/windows/count.hpp"
#include "questions.hpp"
#include "watched.hpp"

namespace jbound {
namespace {

void require_window(const BigInt& m, Int k) {
  if (m < 0) throw InputError("the length M must not be negative");
  require_range("k", k, 1, kMaxK);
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

}  // namespace

AnyLengthBound phi_bound(const PhiMethod& method, bool upper, const BigInt& m, Int k,
                         const Watch& watch) {
  require_window(m, k);
  const Watched watched(watch);
  watched.begin("working out the recursion");
  if (const auto* options = std::get_if<BuchstabOptions>(&method)) {
    return buchstab_bound(*options, upper, m, k);
  }
  if (upper) throw InputError("Costello and Watts's method has no upper bound");
  return costello_watts_bound(std::get<CostelloWattsOptions>(method), m, k);
}

BigInt phi_lower(const BigInt& m, Int k, const Watch& watch) {
  return phi_bound(BuchstabOptions{.deep = built_in_tables()}, false, m, k, watch).value;
}

BigInt phi_upper(const BigInt& m, Int k, const Watch& watch) {
  return phi_bound(BuchstabOptions{.deep = built_in_tables()}, true, m, k, watch).value;
}

BigInt phi_count(const BigInt& first, const BigInt& m, Int k, const Watch& watch) {
  require_window(m, k);
  const Watched watched(watch);
  watched.begin("counting");
  return count_coprime(Primes(k), first - 1, m, k, watch.reach);
}

}  // namespace jbound
