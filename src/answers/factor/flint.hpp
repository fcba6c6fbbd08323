// The calls to FLINT, in GMP's types, and what each costs. A cost is in the steps of an Effort, and
// is a guess from timings.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound::flint {

/// The distinct primes of 1 <= n < 2^64.
std::vector<BigInt> word_primes(const BigInt& n);

/// The least integer of which n >= 2 is a power.
BigInt least_root(BigInt n);

bool is_probable_prime(const BigInt& n);
double test_cost(const BigInt& n);

/// Whether it has proved n prime.
bool is_proven_prime(const BigInt& n);
double proof_cost(const BigInt& n);

/// By the quadratic sieve, for a composite n above 2^64 that is no perfect power. A divisor is
/// proper. Only sieve.cpp may call it.
std::optional<BigInt> sieve_divisor(const BigInt& n);
double sieve_cost(const BigInt& n);

/// How the path of the sieve's file begins. Nothing if that is in the current folder.
std::optional<std::string> sieve_file_stem();

/// Lenstra's elliptic curves, from a fixed seed.
class Curves {
 public:
  Curves();
  ~Curves();

  /// One curve with the first stage's bound b, for an odd n above 2^64. A divisor is proper.
  std::optional<BigInt> divisor(const BigInt& n, Int b);
  static double cost(const BigInt& n, Int b);

  /// Passes over the curve that divisor() would take for n.
  void skip(const BigInt& n);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace jbound::flint
