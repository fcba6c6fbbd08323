#include "flint.hpp"

#include <cmath>

#include "short_proof.hpp"

// FLINT defines macros with short names, so it comes last.
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/qsieve.h>
#include <flint/ulong_extras.h>

namespace jbound::flint {
namespace {

/// The second stage's bound, over the first's. FLINT finds fewer factors a second with 100.
constexpr Int kSecondStage = 20;

/// FLINT keeps spare memory for each thread, and frees it only when told.
void clean_up_with_thread() {
  thread_local const struct Cleaner {
    ~Cleaner() { flint_cleanup(); }
  } cleaner;
}

class Number {
 public:
  explicit Number(const BigInt& value = 0) {
    clean_up_with_thread();
    fmpz_init(value_);
    fmpz_set_mpz(value_, value.get_mpz_t());
  }
  Number(const Number&) = delete;
  Number& operator=(const Number&) = delete;
  ~Number() { fmpz_clear(value_); }

  fmpz* get() { return value_; }

  [[nodiscard]] BigInt big() const {
    BigInt value;
    fmpz_get_mpz(value.get_mpz_t(), value_);
    return value;
  }

 private:
  fmpz_t value_;
};

double bit_count(const BigInt& n) {
  return static_cast<double>(mpz_sizeinbase(n.get_mpz_t(), 2));
}

std::optional<BigInt> proper_divisor(const BigInt& found, const BigInt& n) {
  const BigInt common = gcd(found, n);
  return common > 1 && common < n ? std::optional(common) : std::nullopt;
}

}  // namespace

std::vector<BigInt> word_primes(const BigInt& n) {
  clean_up_with_thread();
  n_factor_t found;
  n_factor_init(&found);
  if (n > 1) n_factor(&found, n.get_ui(), 1);
  return {found.p, found.p + found.num};
}

BigInt least_root(BigInt n) {
  Number root;
  while (mpz_perfect_power_p(n.get_mpz_t()) != 0) {
    if (fmpz_is_perfect_power(root.get(), Number(n).get()) == 0) {
      throw std::logic_error("GMP and FLINT differ on a perfect power");
    }
    n = root.big();
  }
  return n;
}

bool is_probable_prime(const BigInt& n) {
  return n > 1 && fmpz_is_probabprime_BPSW(Number(n).get()) == 1;
}

double test_cost(const BigInt& n) {
  return 0.12 * std::pow(bit_count(n), 2.5);
}

bool is_proven_prime(const BigInt& n) {
  return suits_short_proof(n) ? passes_short_proof(n) : fmpz_is_prime(Number(n).get()) == 1;
}

double proof_cost(const BigInt& n) {
  constexpr double kMostBits = 3400;  // the general proof's memory grows with their cube
  if (suits_short_proof(n)) return 2 * test_cost(n);
  return bit_count(n) > kMostBits ? INFINITY : 0.19 * std::pow(bit_count(n), 3.35);
}

std::optional<BigInt> sieve_divisor(const BigInt& n) {
  flint_set_num_workers(0);  // a fork has none of the threads that FLINT may have started
  fmpz_factor_t found;
  fmpz_factor_init(found);
  qsieve_factor(found, Number(n).get());
  BigInt first = 1;
  if (found->num > 0) fmpz_get_mpz(first.get_mpz_t(), found->p);
  fmpz_factor_clear(found);
  return proper_divisor(first, n);
}

double sieve_cost(const BigInt& n) {
  constexpr double kMostBits = 299;  // 90 digits; its file and its matrix grow with its time
  return bit_count(n) > kMostBits ? INFINITY : 5e7 + 1.6e10 * std::exp2((bit_count(n) - 220) / 10);
}

std::optional<std::string> sieve_file_stem() {
  if (__FLINT_RELEASE < 30000) return std::nullopt;
  return "/tmp/siqs";
}

struct Curves::State {
  flint_rand_t random;
};

#if __FLINT_RELEASE >= 30200
Curves::Curves() : state_(std::make_unique<State>()) {
  flint_rand_init(state_->random);
}

Curves::~Curves() {
  flint_rand_clear(state_->random);
}
#else
Curves::Curves() : state_(std::make_unique<State>()) {
  flint_randinit(state_->random);
}

Curves::~Curves() {
  flint_randclear(state_->random);
}
#endif

std::optional<BigInt> Curves::divisor(const BigInt& n, Int b) {
  Number found;
  if (fmpz_factor_ecm(found.get(), 1, b, kSecondStage * b, state_->random, Number(n).get()) == 0) {
    return std::nullopt;
  }
  return proper_divisor(found.big(), n);
}

/// It draws what fmpz_factor_ecm draws for a curve.
void Curves::skip(const BigInt& n) {
  fmpz_randm(Number().get(), state_->random, Number(n - 8).get());
}

double Curves::cost(const BigInt& n, Int b) {
  return static_cast<double>(b + 120) * (2000 + 0.28 * std::pow(bit_count(n), 1.6));
}

}  // namespace jbound::flint
