// Trial division first. What is left is kept as parts that are coprime to each other, and each
// divisor that a hint, a curve or the quadratic sieve gives splits them further. The cheapest step
// comes first.
#include "factor.hpp"

#include <algorithm>
#include <cmath>
#include <system_error>

#include "arith/bit_length.hpp"
#include "arith/interruption.hpp"
#include "child.hpp"
#include "flint.hpp"
#include "jbound/arith/primes.hpp"
#include "short_proof.hpp"
#include "sieve.hpp"

namespace jbound {
namespace {

constexpr Int kMostHints = 2000;

/// Up to this size of n, all hints together take a moment.
constexpr std::size_t kQuickHintBits = 10'000;

/// A step that costs more runs in a child, so that it can be stopped.
constexpr double kLongStep = 2e8;

/// Curves find a small prime sooner than the sieve, so they first get this share of its cost.
constexpr double kCurvesBeforeSieve = 0.1;

struct Stage {
  Int bound;
  Int curves;
};

/// Each is likely to find a factor of about five digits more than the last: 10, 15, 20, ...
constexpr Stage kStages[] = {{200, 20},     {2000, 60},      {11'000, 200},
                             {50'000, 600}, {250'000, 1500}, {1'000'000, INT64_MAX}};

Int stage_bound(Int curve) {
  const Stage* stage = kStages;
  for (; curve >= stage->curves; ++stage) curve -= stage->curves;
  return stage->bound;
}

const BigInt& greatest_settled() {
  static const BigInt greatest(std::string(kSettledDigits, '9'));
  return greatest;
}

/// Work beyond the effort's, which settles a number of kSettledDigits. It pays for sieving that,
/// for sieving what may be left of it, and for the proofs.
double reserve_of(const Effort& effort) {
  return effort.work < Effort().work ? 0 : 2 * flint::sieve_cost(greatest_settled());
}

/// Nothing if the work is cut short, or its process dies.
std::optional<BigInt> in_child(const Child::Work& work, const std::function<bool()>& is_over) {
  std::optional<Child> child;
  try {
    child.emplace(work);
  } catch (const std::system_error&) {  // a limit on processes need not stop the work
    return work();
  }
  return child->answer(is_over);
}

BigInt truth(bool holds) {
  return holds ? 1 : 0;
}

class Factoring {
 public:
  explicit Factoring(const Effort& effort)
      : effort_(effort), left_(static_cast<double>(effort.work)), reserve_(reserve_of(effort)) {}

  Factors run(BigInt n, const std::vector<BigInt>& hints) {
    divide_out_small_primes(n);
    for (Int used = 0; const BigInt& hint : hints) {
      if (n.fits_ulong_p() || used == kMostHints) break;
      if (mpz_sizeinbase(n.get_mpz_t(), 2) > kQuickHintBits && is_over()) break;
      if (abs(hint) <= kUnknownPrimeFloor) continue;
      ++used;
      add(gcd(hint, n));
    }
    add(n);
    while (step()) {
    }

    Factors factors;
    for (const Part& part : parts_) {
      if (part.is_prime) {
        primes_.push_back(part.value);
      } else {
        factors.cofactors.push_back({part.value, part.kind});
      }
    }
    factors.primes = std::move(primes_);
    std::ranges::sort(factors.primes, std::less<BigInt>());
    return factors;
  }

 private:
  using Kind = Cofactor::Kind;

  struct Part : Cofactor {
    Int curves = 0;           // that it, or what it was split from, has withstood
    bool is_settled = false;  // no step is left to try
    bool is_prime = false;
    bool is_sieved = false;  // in vain
    double curves_cost = 0;  // of those run on this very value
  };

  enum class Method { kTest, kProof, kCurve, kSieve };

  struct Step {
    Part* part;
    Method method;
    double cost;

    /// A test or a proof is sure to tell something, so it goes before any attempt to split.
    [[nodiscard]] std::pair<bool, double> rank() const {
      return {method == Method::kCurve || method == Method::kSieve, cost};
    }
  };

  [[nodiscard]] bool is_over() const { return effort_.is_over && effort_.is_over(); }

  /// It may stop early, once n is a word.
  void divide_out_small_primes(BigInt& n) {
    const Primes small(primes_below(kUnknownPrimeFloor));
    for (Int i = 1; i <= small.count() && !n.fits_ulong_p(); ++i) {
      if (i % 256 == 0) interruption_point();
      if (mpz_divisible_ui_p(n.get_mpz_t(), small[i]) == 0) continue;
      mpz_remove(n.get_mpz_t(), n.get_mpz_t(), primes_.emplace_back(small[i]).get_mpz_t());
    }
  }

  /// Makes the parts account for every prime of a divisor of n.
  void add(const BigInt& divisor, Int curves = 0) {
    for (std::vector<BigInt> waiting{divisor}; !waiting.empty();) {
      BigInt value = std::move(waiting.back());
      waiting.pop_back();
      if (!take_out_parts(value, waiting)) continue;
      if (!value.fits_ulong_p()) value = flint::least_root(value);
      if (!value.fits_ulong_p()) {
        parts_.push_back({{value}, curves});
        continue;
      }
      for (const BigInt& prime : flint::word_primes(value))
        parts_.push_back({{prime}, 0, true, true});
    }
  }

  /// Divides the value by each part, as often as that goes, and returns true. But if a part shares
  /// only some of its factors with the value, both wait again, in pieces.
  bool take_out_parts(BigInt& value, std::vector<BigInt>& waiting) {
    for (auto part = parts_.begin(); part != parts_.end() && value > 1; ++part) {
      if (gcd(value, part->value) == 1) continue;
      mpz_remove(value.get_mpz_t(), value.get_mpz_t(), part->value.get_mpz_t());
      const BigInt common = gcd(value, part->value);
      if (common == 1) continue;
      waiting.insert(waiting.end(), {value / common, part->value / common, common});
      parts_.erase(part);
      return false;
    }
    return true;
  }

  [[nodiscard]] double reserve_for(const Step& step) const {
    return step.method != Method::kCurve && step.part->value <= greatest_settled() ? reserve_ : 0;
  }

  [[nodiscard]] std::optional<Step> if_affordable(const Step& step) const {
    return step.cost <= left_ + reserve_for(step) ? std::optional(step) : std::nullopt;
  }

  void pay(const Step& step) {
    const double from_reserve = std::min(step.cost, reserve_for(step));
    reserve_ -= from_reserve;
    left_ -= step.cost - from_reserve;
  }

  /// A part that is too long to test may still lose factors to a curve.
  [[nodiscard]] std::optional<Step> next_step(Part& part) const {
    if (part.is_settled) return std::nullopt;
    if (part.kind == Kind::kProbablePrime) {
      return if_affordable({&part, Method::kProof, flint::proof_cost(part.value)});
    }
    const auto curve = if_affordable(
        {&part, Method::kCurve, flint::Curves::cost(part.value, stage_bound(part.curves))});
    if (part.kind == Kind::kUntested) {
      const auto test = if_affordable({&part, Method::kTest, flint::test_cost(part.value)});
      return test ? test : curve;
    }
    const auto sieve = if_affordable({&part, Method::kSieve, flint::sieve_cost(part.value)});
    if (!sieve || part.is_sieved) return curve;
    return curve && part.curves_cost < kCurvesBeforeSieve * sieve->cost ? curve : sieve;
  }

  /// False if no step is left that the effort allows.
  bool step() {
    if (is_over()) return false;
    std::optional<Step> best;
    for (Part& part : parts_) {
      const auto next = next_step(part);
      if (next && (!best || next->rank() < best->rank())) best = next;
    }
    if (!best) return false;
    pay(*best);
    take(*best);
    return true;
  }

  void take(const Step& step) {
    switch (step.method) {
      case Method::kTest:
        return test(*step.part, step.cost);
      case Method::kProof:
        return prove(*step.part, step.cost);
      case Method::kCurve:
        return run_curve(*step.part, step.cost);
      case Method::kSieve:
        return run_sieve(*step.part);
    }
  }

  void test(Part& part, double cost) const {
    const auto passes =
        stoppably(cost, [&] { return truth(flint::is_probable_prime(part.value)); });
    if (passes) part.kind = *passes == 1 ? Kind::kProbablePrime : Kind::kComposite;
    part.is_settled = !passes.has_value();
  }

  void prove(Part& part, double cost) const {
    const auto proof = [&] { return truth(flint::is_proven_prime(part.value)); };
    // FLINT's general proof calls srand(), which must not reach the caller.
    const auto passes =
        suits_short_proof(part.value) ? stoppably(cost, proof) : in_child(proof, effort_.is_over);
    part.is_prime = passes && *passes == 1;
    part.is_settled = true;
  }

  void run_curve(Part& part, double cost) {
    const Int curves = part.curves++;
    part.curves_cost += cost;
    const auto divisor =
        stoppably(cost, [&] { return curves_.divisor(part.value, stage_bound(curves)); });
    if (cost > kLongStep) curves_.skip(part.value);  // the child drew it from a copy
    if (divisor) add(*divisor, curves);
  }

  void run_sieve(Part& part) {
    part.is_sieved = true;
    if (const auto divisor = sieved_divisor(part.value, effort_.is_over))
      add(*divisor, part.curves);
  }

  [[nodiscard]] std::optional<BigInt> stoppably(double cost, const Child::Work& work) const {
    return cost <= kLongStep ? work() : in_child(work, effort_.is_over);
  }

  const Effort& effort_;
  double left_;
  double reserve_;
  std::vector<BigInt> primes_;  // from trial division
  std::vector<Part> parts_;
  flint::Curves curves_;
};

}  // namespace

/// The product of j primes above 2^20 has more than 20 j bits.
Int Cofactor::most_primes() const {
  static_assert(kUnknownPrimeFloor == 1 << 20);
  return (bit_length(value) - 1) / 20;
}

Factors factor(const BigInt& n, const std::vector<BigInt>& hints, const Effort& effort) {
  if (n < 1) throw InputError("only a positive integer has prime factors");
  if (!n.fits_ulong_p()) return Factoring(effort).run(n, hints);
  Factors factors{flint::word_primes(n)};
  std::ranges::sort(factors.primes, std::less<BigInt>());
  return factors;
}

bool is_probable_prime(const BigInt& n) {
  require_range("the digits of a prime", digit_count(n), 1, kMaxTestedDigits);
  const auto test = [&] { return truth(flint::is_probable_prime(n)); };
  const auto is_over = [] {
    interruption_point();
    return false;
  };
  const auto passes = flint::test_cost(n) > kLongStep ? in_child(test, is_over) : std::nullopt;
  return (passes ? *passes : test()) == 1;
}

Int digit_count(const BigInt& n) {
  return std::ssize(BigInt(abs(n)).get_str());
}

}  // namespace jbound
