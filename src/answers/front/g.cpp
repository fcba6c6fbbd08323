// g(n) for one n: factor it, then bracket g for its primes.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "factor/factor.hpp"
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
  }

  GAnswer of_number(const Expression& n) {
    watched_.begin("factoring N");
    // A proof of primality cannot be cut short, so factoring must know its work beforehand.
    constexpr double kShare = 0.6;
    Effort effort = effort_for(kShare);
    if (options_.seconds) {
      effort.work = static_cast<Int>(std::min(1e18, 1e9 * kShare * *options_.seconds));
    }
    return of_factors(factor(n.value, n.operands, effort));
  }

  GAnswer of_list(const std::string& what, const std::vector<std::string>& texts) {
    watched_.begin("testing the primes");
    return of_factors(listed_primes(what, texts));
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
              const double now = elapsed();
              if (now < end && std::isfinite(end)) watched_.reach((now - begin) / (end - begin));
              return now >= end || has_enough();
            }};
  }

  /// From what is known of h and H, and unless that gives the value and a run, by a search.
  GivenRange narrow(const GivenPrimes& given, double share) {
    const Int count = std::ssize(given.known) + given.unknown;
    GivenRange range;
    const auto look_up = [&] { range.look_up(shipped_knowledge(), shipped_files(), given); };
    if (count >= kFirstLookedUp) look_up();
    if (range.is_settled()) return range;
    watched_.begin(fmt::format("narrowing g for {} primes", count));
    range.take_search(jacobsthal(given, effort_for(share)));
    if (count < kFirstLookedUp && !range.is_settled()) look_up();
    return range;
  }

  /// g lies between its values for the fewest primes that the cofactors can have, and for the most.
  GAnswer of_factors(const Factors& factors) {
    GivenPrimes fewest{factors.primes};
    GivenPrimes most{factors.primes};
    std::vector<BigInt> cofactors;
    for (const Cofactor& cofactor : factors.cofactors) {
      fewest.unknown += cofactor.fewest_primes();
      most.unknown += cofactor.most_primes();
      cofactors.push_back(cofactor.value);
    }
    const bool twice = most.unknown > fewest.unknown;
    const GivenRange low = narrow(fewest, twice ? 0.5 : 1);
    const GivenRange high = twice ? narrow(most, 1) : low;
    GAnswer answer{{low.lower, high.upper}, factors.primes, factors.cofactors};
    answer.has_too_many_primes =
        low.lower.value < low.upper.value || high.lower.value < high.upper.value;
    answer.is_cited = low.lower.is_cited || high.upper.is_cited;
    if (options_.with_run) {
      const Run run = run_of(factors.primes, cofactors, low.witness);
      answer.start = run.start;
      answer.run = run.length;
    }
    return answer;
  }

  const GOptions& options_;
  Watched watched_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool has_enough_ = false;
};

[[noreturn]] void refuse_not_positive(const BigInt& n, const std::string& text) {
  throw InputError(fmt::format("N must be positive, and '{}' is {}", excerpt(text),
                               n == 0 ? "zero" : "negative"));
}

}  // namespace

GAnswer g(const BigInt& n, const GOptions& options, const Watch& watch) {
  require_range("the digits of N", digit_count(n), 1, kMaxExpressionDigits);
  if (n < 1) refuse_not_positive(n, n.get_str());
  return GCall(options, watch).of_number({n, {}});
}

GAnswer g_of_expression(const std::string& n, const GOptions& options, const Watch& watch) {
  GCall call(options, watch);
  const Expression expression = parse_expression("N", n);
  if (expression.value < 1) refuse_not_positive(expression.value, n);
  return call.of_number(expression);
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
