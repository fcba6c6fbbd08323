// The front door's questions with the further choices that the program has: other files, other
// methods, and its own words. Each function of jbound/jbound.hpp is one of these, with the
// defaults.
#pragma once

#include <variant>

#include "jbound/bounds/any_length.hpp"
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "known/knowledge.hpp"
#include "text/expression.hpp"

namespace jbound {

struct Known {
  BigRange h;
  BigRange H;
  std::optional<CitedGaps> gaps = {};
};

/// What is yet to be computed when `so_far` hears of the bounds. It is not called if nothing is.
enum class Awaiting { kAll, kUpperBounds };

/// For any k >= 1.
Known known_at(const Knowledge& knowledge, const BigInt& k, const Watch& watch,
               const std::function<void(const Known&, Awaiting)>& so_far = {});

/// The K and the N of the program. Each throws InputError unless it is positive and within limits.
BigInt parse_k(const std::string& text);
Expression parse_n(const std::string& text);
Expression checked_n(const BigInt& n);

/// The M of GOptions::above. Throws InputError if it is negative.
BigInt checked_m(BigInt m);

/// g() for an N from parse_n(), whose operands help to factor it.
GAnswer g_of_parsed(const Expression& n, const GOptions& options, const Watch& watch);

/// g_of_primes() for expressions. Its errors name the list as `what`.
GAnswer g_of_listed(const std::string& what, const std::vector<std::string>& primes,
                    const GOptions& options, const Watch& watch);

struct PhiMethod {
  std::variant<BuchstabOptions, CostelloWattsOptions> recursion;

  /// Beyond the recursion, whether the built-in tables and the shipped results may serve. If not, a
  /// bound rests on the recursion's own tables.
  bool trusts_shipped = true;
};

/// That of phi_lower() and phi_upper().
PhiMethod built_in_method();

/// Only Buchstab's method has an upper bound.
AnyLengthBound phi_bound(const PhiMethod& method, bool upper, const BigInt& m, const BigInt& k,
                         const Watch& watch);

/// For an n from parse_n().
BigInt coprime_bound(bool upper, const BigInt& m, const Expression& n, const Watch& watch);
BigInt coprime_count(const BigInt& first, const BigInt& m, const Expression& n, const Watch& watch);

/// Of covering() and window(), and of the jobs that spread their attempts over ranks.
inline constexpr Int kMaxAttempts = 1'000'000;

/// No window has fewer survivors, by the sieve alone.
Int sieved_fewest(Int m, Int k, TableMemory& memory);

}  // namespace jbound
