// The front door of jbound: a function for each question that a user asks. It needs no MPI and no
// file. docs/manual/library.md says how to build with it.
//
//   jbound::g(30030).upper.value     22
//   jbound::h(1000).lower.value      50850, and .lower.source says why
//
// Every bound is proven. Any threads may call these functions at once. They print nothing, and
// throw what the standard library throws when memory or threads run out, or
//   InputError     for an argument outside the stated limits;
//   Interrupted    if the caller's Watch asks for that;
//   Contradiction  if two bounds cannot both be true: a fault in jbound or its sources.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"  // Int, BigInt (GMP's mpz_class) and InputError

namespace jbound {

/// As "major.minor.patch".
const char* version();

/// How a caller follows a long call, and stops it. Each member may be empty. They are called in the
/// caller's thread only and must not call jbound; what they throw ends the call.
struct Watch {
  std::function<bool()> interrupt = {};  ///< asked up to 100 times a second; true ends the call
  std::function<void(const std::string& step)> begin = {};  ///< such as "factoring N"
  std::function<void(double share)> reach = {};  ///< of that step, from 0 to 1, if that can be told
};

struct Interrupted : std::runtime_error {
  Interrupted() : runtime_error("interrupted") {}
};

struct Contradiction : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Bound {
  Int value = 0;
  std::string source = {};  ///< what proves it, in words
};

/// lower.value <= the true value <= upper.value.
struct Range {
  Bound lower = {};
  Bound upper = {};

  [[nodiscard]] bool is_determined() const { return lower.value == upper.value; }
};

// ---- h(k) and H(k) ----

/// g of the product of the first k primes, and the greatest g for any k primes, for 1 <= k <= 10^7.
/// From published values and the built-in results; beyond those it computes, on up to three
/// threads.
Range h(Int k, const Watch& watch = {});
Range H(Int k, const Watch& watch = {});

struct BigBound {
  BigInt value;
  std::string source = {};
};

struct BigRange {
  BigBound lower = {};
  BigBound upper = {};

  [[nodiscard]] bool is_determined() const { return lower.value == upper.value; }
};

/// The same for every k >= 1. Above 10^7 they answer at once, from the theorem for every k.
BigRange big_h(const BigInt& k, const Watch& watch = {});
BigRange big_H(const BigInt& k, const Watch& watch = {});

// ---- Gaps: the differences between consecutive integers coprime to the first k primes ----

struct Gaps {
  Int longest = 0;           ///< h(k)
  Int gap_count = 0;         ///< how many different ones there are
  Int first_missing = 0;     ///< the least even number that is none
  std::vector<Int> missing;  ///< those below `longest`, rising
  std::string source;
};

/// From the built-in results, for 1 <= k <= 60. The job `jbound gaps` goes further.
Gaps gaps(Int k);

/// For the same k: a positive a such that a and a + gap are consecutive among the integers coprime
/// to the first k primes. It need not be the least. None if there is no such a.
std::optional<BigInt> gap_witness(Int k, Int gap);

// ---- g(n) ----

/// A part of n that is not factored. It has no prime up to 2^20, and is no perfect power.
struct Cofactor {
  enum class Kind { kComposite, kProbablePrime, kUntested };

  BigInt value;
  Kind kind = Kind::kUntested;

  /// Proven bounds on how many distinct primes it has.
  [[nodiscard]] Int fewest_primes() const { return kind == Kind::kComposite ? 2 : 1; }
  [[nodiscard]] Int most_primes() const;
};

struct GOptions {
  /// How long to narrow a range; it may be infinite. Without it, the effort is some seconds' worth
  /// of counted work, and the answer depends on n alone.
  std::optional<double> seconds = {};
  /// Like Watch::interrupt, but the call returns the range so far. It is first asked once the input
  /// has been read.
  std::function<bool()> enough = {};
  bool with_run = false;           ///< whether to work out `start` and `run`
  bool with_longest_runs = false;  ///< likewise `least_start` and `run_count`
  /// An M >= 0, to ask only whether g(n) > M. The range is then no narrower than that needs.
  std::optional<BigInt> above = {};
};

/// The range is one value unless n has a cofactor, or over about 45 small primes.
struct GAnswer : Range {
  std::vector<BigInt> primes = {};  ///< of n, rising, but for those of the cofactors
  std::vector<Cofactor> cofactors = {};
  bool has_too_many_primes = false;  ///< for the exact search to finish
  bool is_cited = false;             ///< whether an end comes from what is known of h or H
  /// start, start + 1, ..., start + run - 1 each share a factor with n.
  BigInt start = 0;
  Int run = 0;
  /// The least positive start of a longest run, and how many of 1 .. n start one. Each needs all
  /// primes of n, the value, and effort enough to list those runs.
  std::optional<BigInt> least_start = {};
  std::optional<BigInt> run_count = {};
  /// For GOptions::above, unless that is undecided. If it is true, `run` is at least M.
  std::optional<bool> is_above = {};
};

/// For n >= 1, of up to 100000 digits. Proofs of primality and long steps of the factoring
/// run in child processes. The process remembers the values that it has proven, so a loop is quick.
GAnswer g(const BigInt& n, const GOptions& options = {}, const Watch& watch = {});

/// The same for a text such as "30030", "2^64-1", "97#/30" or "50!".
GAnswer g_of_expression(const std::string& n, const GOptions& options = {},
                        const Watch& watch = {});

/// The same for the product of up to 25000 primes, each of up to 5000 digits, in any order. One
/// above 2^64 is taken at the caller's word once it has passed the Baillie-PSW test.
GAnswer g_of_primes(const std::vector<BigInt>& primes, const GOptions& options = {},
                    const Watch& watch = {});

struct GBelow {
  Int most_primes = 0;  ///< no n < x has more distinct ones
  Bound upper = {};     ///< on H(most_primes), and so on each g(n)
};

/// One bound for every n < x. For x >= 2, of up to 1250000 digits.
GBelow g_below(const BigInt& x, const Watch& watch = {});

// ---- phi: how many of m consecutive integers are coprime to the first k primes ----

/// No m consecutive integers have fewer, and none have more. For m >= 0 and k >= 1.
BigInt phi_lower(const BigInt& m, Int k, const Watch& watch = {});
BigInt phi_upper(const BigInt& m, Int k, const Watch& watch = {});

/// The count for first, first + 1, ..., first + m - 1. It needs k <= 10^7, and for k > 24 that
/// m <= 10^10, beyond whole periods.
BigInt phi_count(const BigInt& first, const BigInt& m, Int k, const Watch& watch = {});

/// The same three for the integers that are coprime to any n, as g() takes it. It must be possible
/// to factor n. The bounds are attained if its odd primes have a product of up to 2^24.
BigInt coprime_lower(const BigInt& m, const BigInt& n, const Watch& watch = {});
BigInt coprime_upper(const BigInt& m, const BigInt& n, const Watch& watch = {});
BigInt coprime_count(const BigInt& first, const BigInt& m, const BigInt& n,
                     const Watch& watch = {});

// ---- Searches by annealing. The arguments fix the answer, and more attempts are never worse. ----

/// start, start + 1, ..., start + bound - 2 each share a factor with the first k primes.
struct CoveringAnswer {
  Int bound = 0;  ///< h(k) >= bound
  BigInt start;
  std::vector<Int> residues;  ///< the class of each of p_2 .. p_k; x stands for start + 2x + 1
};

/// What `jbound cover` finds, for 1 <= k <= 10^5, 1 <= attempts <= 10^6 and seed >= 0.
CoveringAnswer covering(Int k, Int attempts = 4, Int seed = 1, const Watch& watch = {});

struct WindowAnswer {
  BigInt start;
  Int survivors = 0;  ///< how many of start .. start + m - 1 are coprime to the first k primes
  Int fewest = 0;     ///< no window has fewer
};

/// What `jbound window` finds, for 1 <= m <= 10^6 and 1 <= k <= 10^4; the rest as above.
WindowAnswer window(Int m, Int k, Int attempts = 8, Int seed = 1, const Watch& watch = {});

}  // namespace jbound
