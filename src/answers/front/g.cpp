// g(n) for one n: factor it, then bracket g for its primes.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "arith/product.hpp"
#include "factor/factor.hpp"
#include "general/given_above.hpp"
#include "general/longest_runs.hpp"
#include "general/solved.hpp"
#include "known/given.hpp"
#include "known/shipped.hpp"
#include "questions.hpp"
#include "text/expression.hpp"
#include "text/text.hpp"
#include "watched.hpp"

namespace jbound {
namespace {

/// With fewer primes the search takes less time than to read the shipped results.
constexpr Int kFirstLookedUp = 32;

/// A prime above 2^64 is taken at the user's word, once it has passed the test.
Factors listed_primes(const std::string& what, const std::vector<std::string>& texts) {
  std::set<BigInt> primes;
  Int digits = 0;
  for (const std::string& text : texts) {
    interruption_point();
    const BigInt p = parse_expression(what, text).value;
    if (!primes.insert(p).second) continue;
    const Int size = digit_count(p);
    if (size > kMaxTestedDigits) {
      throw InputError(fmt::format("{}: {} has more than {} digits, which is the limit", what,
                                   excerpt(text), kMaxTestedDigits));
    }
    digits += size - 1;
    if (digits > kMaxExpressionDigits || std::ssize(primes) > kMaxGivenPrimes) {
      throw InputError(fmt::format("{}: the limit is {} primes, whose product has {} digits", what,
                                   kMaxGivenPrimes, kMaxExpressionDigits));
    }
    if (!is_probable_prime(p)) throw InputError(what + ": " + excerpt(text) + " is not prime");
  }
  return {{primes.begin(), primes.end()}};
}

/// One call. Each of its steps may spend a counted amount of work, or else a share of the time
/// left.
class GCall {
 public:
  GCall(const GOptions& options, const Watch& watch) : options_(options), watched_(watch) {
    if (!(options.seconds.value_or(1) > 0)) throw InputError("the time limit must be positive");
    if (options.above)
      above_ = std::min<BigInt>(checked_m(*options.above), kUnbounded - 1).get_si();
  }

  GAnswer of_number(const Expression& n) {
    watched_.begin("factoring N");
    // A proof of primality cannot be cut short, so factoring must know its work beforehand.
    const Effort effort = counted_effort_for(0.6);
    return of_factors(factor(n.value, n.operands, effort), &n.value);
  }

  GAnswer of_list(const std::string& what, const std::vector<std::string>& texts) {
    watched_.begin("testing the primes");
    return of_factors(listed_primes(what, texts), nullptr);
  }

 private:
  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  bool has_enough() { return has_enough_ = has_enough_ || (options_.enough && options_.enough()); }

  Effort effort_for(double share) {
    has_enough();  // the caller learns that there is a range to be had
    const double begin = elapsed();
    const double end = begin + share * (options_.seconds.value_or(INFINITY) - begin);
    return {options_.seconds ? INT64_MAX : Effort().work, [this, begin, end] {
              interruption_point();
              if (!std::isfinite(end)) return has_enough();
              const double now = elapsed();
              if (now < end) watched_.reach((now - begin) / (end - begin));
              return now >= end || has_enough();
            }};
  }

  /// For a step that must know its work beforehand, with a time limit too.
  Effort counted_effort_for(double share) {
    Effort effort = effort_for(share);
    if (!options_.seconds) return effort;
    effort.work =
        static_cast<Int>(std::clamp(1e9 * share * (*options_.seconds - elapsed()), 0., 1e18));
    return effort;
  }

  [[nodiscard]] bool wants_run() const { return options_.with_run || above_; }

  /// Whether it answers the question, with a covering for its lower end.
  [[nodiscard]] bool is_enough(const GivenRange& range) const {
    if (!above_) return range.is_settled();
    const bool has_begun = range.upper.value < kUnbounded;
    return has_begun && (range.witness.lower > *above_ || range.upper.value <= *above_);
  }

  Bracket search(const GivenPrimes& given, double share) {
    if (const auto solved = wants_run() ? std::nullopt : recall(given)) return *solved;
    watched_.begin(
        fmt::format("narrowing g for {} primes", std::ssize(given.known) + given.unknown));
    const Effort effort = effort_for(share);
    Bracket found = above_ ? jacobsthal_beside(*above_, given, effort) : jacobsthal(given, effort);
    remember(given, found);
    return found;
  }

  /// From what is known of h and H, and unless that is enough, by a search.
  GivenRange narrow(const GivenPrimes& given, double share) {
    const Int count = std::ssize(given.known) + given.unknown;
    GivenRange range;
    const auto look_up = [&] { range.look_up(shipped_knowledge(), shipped_files(), given); };
    if (count >= kFirstLookedUp) look_up();
    if (is_enough(range)) return range;
    range.take_search(search(given, share));
    if (count < kFirstLookedUp && !is_enough(range)) look_up();
    return range;
  }

  /// g lies between its values for the fewest primes that the cofactors can have, and for the most.
  /// A run that proves g above M can use each cofactor only once, as its primes are not known.
  /// With no n, that is the product of the primes.
  GAnswer of_factors(Factors factors, const BigInt* n) {
    GivenPrimes given{std::move(factors.primes)};
    Int most = 0;
    for (const Cofactor& cofactor : factors.cofactors) {
      given.unknown += above_ ? 1 : cofactor.fewest_primes();
      most += cofactor.most_primes();
    }
    const bool twice = most > given.unknown;
    const GivenRange low = narrow(given, twice ? 0.5 : 1);
    const GivenRange high = twice ? narrow({given.known, most}, 1) : low;
    GAnswer answer{{low.lower, high.upper}, std::move(given.known), std::move(factors.cofactors)};
    const auto is_open = [&](const GivenRange& range) {
      return above_ ? !is_enough(range) : range.lower.value < range.upper.value;
    };
    answer.has_too_many_primes = is_open(low) || is_open(high);
    answer.is_cited = low.lower.is_cited || high.upper.is_cited;
    if (wants_run()) add_run(low.witness, answer);
    if (above_ && (answer.run >= *above_ || answer.upper.value <= *above_)) {
      answer.is_above = answer.run >= *above_;
    }
    if (options_.with_longest_runs) add_longest_runs(n, answer);
    return answer;
  }

  static void add_run(const Bracket& witness, GAnswer& answer) {
    std::vector<BigInt> cofactors;
    cofactors.reserve(answer.cofactors.size());
    for (const Cofactor& cofactor : answer.cofactors) cofactors.push_back(cofactor.value);
    const Run run = run_of(answer.primes, cofactors, witness);
    answer.start = run.start;
    answer.run = run.length;
  }

  void add_longest_runs(const BigInt* n, GAnswer& answer) {
    if (!answer.is_determined() || !answer.cofactors.empty()) return;
    watched_.begin("listing the longest runs");
    const LongestRuns runs = longest_runs(answer.primes, answer.upper.value, counted_effort_for(1));
    answer.least_start = runs.least_start;
    answer.run_count = runs.count;
    if (runs.count && n != nullptr) *answer.run_count *= *n / product_of(answer.primes);
  }

  const GOptions& options_;
  Watched watched_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool has_enough_ = false;
  std::optional<Int> above_;
};

[[noreturn]] void refuse_not_positive(const BigInt& n, const std::string& text) {
  throw InputError(fmt::format("N must be positive, and '{}' is {}", excerpt(text),
                               n == 0 ? "zero" : "negative"));
}

}  // namespace

Expression checked_n(const BigInt& n) {
  if (!n.fits_slong_p()) require_range("the digits of N", digit_count(n), 1, kMaxExpressionDigits);
  if (n < 1) refuse_not_positive(n, n.get_str());
  return {n, {}};
}

BigInt checked_m(BigInt m) {
  if (m < 0) throw InputError("M must not be negative");
  return m;
}

Expression parse_n(const std::string& text) {
  Expression n = parse_expression("N", text);
  if (n.value < 1) refuse_not_positive(n.value, text);
  return n;
}

GAnswer g(const BigInt& n, const GOptions& options, const Watch& watch) {
  return GCall(options, watch).of_number(checked_n(n));
}

GAnswer g_of_parsed(const Expression& n, const GOptions& options, const Watch& watch) {
  return GCall(options, watch).of_number(n);
}

GAnswer g_of_expression(const std::string& n, const GOptions& options, const Watch& watch) {
  return GCall(options, watch).of_number(parse_n(n));
}

GAnswer g_of_listed(const std::string& what, const std::vector<std::string>& primes,
                    const GOptions& options, const Watch& watch) {
  return GCall(options, watch).of_list(what, primes);
}

GAnswer g_of_primes(const std::vector<BigInt>& primes, const GOptions& options,
                    const Watch& watch) {
  std::vector<std::string> texts;
  texts.reserve(primes.size());
  for (const BigInt& p : primes) texts.push_back(p.get_str());
  return g_of_listed("the primes", texts, options, watch);
}

}  // namespace jbound
