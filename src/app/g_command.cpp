// g(N) for one N: factor it, then bracket g for its primes.
#include <fmt/format.h>

#include <chrono>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "jbound/app/activity.hpp"
#include "jbound/app/commands.hpp"
#include "jbound/app/output.hpp"
#include "jbound/cluster/signals.hpp"
#include "jbound/factor/factor.hpp"
#include "jbound/options/duration.hpp"
#include "jbound/options/expression.hpp"
#include "jbound/options/text.hpp"

namespace jbound {
namespace {

const Option kNumber{
    .name = "N",
    .help =
        fmt::format("A positive integer of up to {} digits, such as 30030, 2^64-1, 97#/30 or 50!",
                    kMaxExpressionDigits)};
const Option kPrimeList{.name = "--primes",
                        .value = "P,Q,...",
                        .help = "The primes of N, in its place",
                        .many = true,
                        .instead_of = kNumber.name};
const Option kAsJson{.name = "--json", .help = "With the primes, and the start of a longest run"};
const Option kPatience{.name = "--time-limit",
                       .value = "TIME",
                       .help = "Narrow a range for 30s, 10m, 2h, ..., not for a few seconds"};

/// What each step may spend: a counted amount of work, or else a share of the time that is left.
class Allowance {
 public:
  explicit Allowance(Settings& settings) {
    if (!settings.is_typed(kPatience)) return;
    const double limit = parse_duration(kPatience.name, settings.text(kPatience));
    limit_ = limit > 0 ? limit : INFINITY;  // 0 is none, as for the jobs
    catch_stop_signals();
  }

  [[nodiscard]] Effort share(double share) const {
    if (!limit_) return {};
    const double begin = elapsed();
    const double end = begin + share * (*limit_ - begin);
    return {INT64_MAX, [this, begin, end] {
              const double now = elapsed();
              if (now < end && std::isfinite(end)) reach((now - begin) / (end - begin));
              return now >= end || stop_signal() != 0;
            }};
  }

  /// A proof of primality cannot be cut short, so factoring must know its work beforehand.
  [[nodiscard]] Effort for_factoring() const {
    constexpr double kShare = 0.6;
    Effort effort = share(kShare);
    if (limit_) effort.work = static_cast<Int>(std::min(1e18, 1e9 * kShare * *limit_));
    return effort;
  }

 private:
  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::optional<double> limit_;
};

/// A prime above 2^64 is taken at the user's word, once it has passed the test.
Factors listed_primes(const std::vector<std::string>& texts) {
  doing("testing the primes");
  std::set<BigInt> primes;
  Int digits = 0;
  for (const std::string& text : texts) {
    const BigInt p = parse_expression(kPrimeList.name, text).value;
    if (!primes.insert(p).second) continue;
    const Int size = digit_count(p);
    if (size > kMaxTestedDigits) {
      throw InputError(fmt::format("--primes: {} has more than {} digits, which is the limit",
                                   excerpt(text), kMaxTestedDigits));
    }
    digits += size - 1;
    if (digits > kMaxExpressionDigits || std::ssize(primes) > kMaxGivenPrimes) {
      throw InputError(fmt::format("--primes: the limit is {} primes, whose product has {} digits",
                                   kMaxGivenPrimes, kMaxExpressionDigits));
    }
    if (!is_probable_prime(p)) throw InputError("--primes: " + excerpt(text) + " is not prime");
  }
  return {{primes.begin(), primes.end()}};
}

Factors factors_of(Settings& settings, const Allowance& allowance) {
  if (const auto texts = settings.typed(kPrimeList); !texts.empty()) return listed_primes(texts);
  if (!settings.is_typed(kNumber)) throw InputError("g needs N, or --primes (see jbound g --help)");
  const std::string text = settings.text(kNumber);
  const Expression n = parse_expression(kNumber.name, text);
  if (n.value < 1) {
    throw InputError(fmt::format("N must be positive, and '{}' is {}", excerpt(text),
                                 n.value == 0 ? "zero" : "negative"));
  }
  doing("factoring N");
  return factor(n.value, n.operands, allowance.for_factoring());
}

/// g for the fewest primes that the cofactors can have, and for the most.
struct Answer {
  Bracket fewest;
  Bracket most;

  [[nodiscard]] bool is_determined() const { return fewest.lower == most.upper; }
};

Answer answer_for(const Factors& factors, const Allowance& allowance) {
  GivenPrimes fewest{factors.primes};
  GivenPrimes most{factors.primes};
  for (const Cofactor& cofactor : factors.cofactors) {
    fewest.unknown += cofactor.fewest_primes();
    most.unknown += cofactor.most_primes();
  }
  const bool twice = most.unknown > fewest.unknown;
  const auto bracket = [&](const GivenPrimes& given, double share) {
    doing(fmt::format("narrowing g for {} primes", std::ssize(given.known) + given.unknown));
    return jacobsthal(given, allowance.share(share));
  };
  const Bracket first = bracket(fewest, twice ? 0.5 : 1);
  return {first, twice ? bracket(most, 1) : first};
}

std::string cofactor_text(const Cofactor& cofactor) {
  const Int digits = digit_count(cofactor.value);
  const std::string count =
      fmt::format("{} to {} distinct primes", cofactor.fewest_primes(), cofactor.most_primes());
  if (cofactor.kind == Cofactor::Kind::kProbablePrime) {
    return fmt::format(
        "a cofactor of {} digits is probably prime, but that is not proven, so it "
        "counts for {}{}",
        digits, count, digits <= kMaxTestedDigits ? "; --primes takes it at your word" : "");
  }
  return fmt::format("a {}cofactor of {} digits is not factored; it has {}",
                     cofactor.kind == Cofactor::Kind::kComposite ? "composite " : "", digits,
                     count);
}

/// Why g is not determined; nothing if it is.
std::vector<std::string> reasons(const Factors& factors, const Answer& answer) {
  std::vector<std::string> all;
  if (answer.is_determined()) return all;
  for (const Cofactor& cofactor : factors.cofactors) all.push_back(cofactor_text(cofactor));
  if (answer.fewest.lower < answer.fewest.upper || answer.most.lower < answer.most.upper) {
    all.push_back(fmt::format(
        "N has too many primes for the exact search to finish; the lower bound is from a covering, "
        "and the upper one from {}",
        answer.most.upper_by_search ? "the search" : "the sieve for these primes"));
  }
  return all;
}

/// A number that a reader might round is a string.
nlohmann::ordered_json json_of(const BigInt& n) {
  if (n < (Int{1} << 53)) return n.get_si();
  return n.get_str();
}

std::string json_text(const Factors& factors, const Answer& answer) {
  nlohmann::ordered_json json{{"g", nullptr},
                              {"lower", answer.fewest.lower},
                              {"upper", answer.most.upper},
                              {"primes", nlohmann::json::array()},
                              {"cofactors", nlohmann::json::array()}};
  if (answer.is_determined()) json["g"] = answer.most.upper;
  for (const BigInt& p : factors.primes) json["primes"].push_back(json_of(p));
  std::vector<BigInt> cofactors;
  for (const Cofactor& cofactor : factors.cofactors) {
    json["cofactors"].push_back({{"value", cofactors.emplace_back(cofactor.value).get_str()},
                                 {"fewest_primes", cofactor.fewest_primes()},
                                 {"most_primes", cofactor.most_primes()}});
  }
  const Run run = run_of(factors.primes, cofactors, answer.fewest);
  json["start"] = run.start.get_str();
  json["run"] = run.length;
  json["reasons"] = reasons(factors, answer);
  return json.dump(2) + "\n";
}

std::string plain_text(const Factors& factors, const Answer& answer) {
  if (answer.is_determined()) return fmt::format("{}\n", answer.most.upper);
  std::string text = fmt::format("{} <= g(N) <= {}\n", answer.fewest.lower, answer.most.upper);
  for (const std::string& reason : reasons(factors, answer)) text += "Because " + reason + ".\n";
  return text + "A longer --time-limit may narrow it.\n";
}

int answer_g(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Allowance allowance(settings);
  const Factors factors = factors_of(settings, allowance);
  const Answer answer = answer_for(factors, allowance);
  print(settings.flag(kAsJson) ? json_text(factors, answer) : plain_text(factors, answer));
  return kDone;
}

}  // namespace

Command g_command() {
  return {.name = "g",
          .about = "Print g(N), or a proven range for it",
          .options = {kNumber, kPrimeList, kAsJson, kPatience},
          .answer = answer_g};
}

}  // namespace jbound
