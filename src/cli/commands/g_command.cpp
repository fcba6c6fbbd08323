// g(N) for one N: factor it, then bracket g for its primes.
#include <fmt/format.h>

#include <chrono>
#include <cmath>
#include <nlohmann/json.hpp>
#include <set>

#include "jbound/app/activity.hpp"
#include "jbound/app/commands.hpp"
#include "jbound/app/output.hpp"
#include "jbound/app/sources.hpp"
#include "jbound/cluster/signals.hpp"
#include "jbound/factor/factor.hpp"
#include "jbound/known/given.hpp"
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
                        .help = "The primes of N, in its place, with commas or spaces",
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
  }

  [[nodiscard]] Effort share(double share) const {
    if (!limit_) return {};
    catch_stop_signals();  // not before: until there is a range to print, a signal ends the program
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

/// The items of a list with spaces. A space beside an operator is within an item, as in 2^127 - 1.
std::vector<std::string> spaced_items(const std::vector<std::string>& texts) {
  std::vector<std::string> items;
  for (const std::string& text : texts) {
    items.emplace_back();
    for (const std::string& word : split(text, " \t\r\n")) {
      if (word.empty()) continue;
      const bool follows_number =
          items.back().find_last_of("0123456789)#!") + 1 == items.back().size();
      if (!items.back().empty() && follows_number && word.find_first_of("0123456789(") == 0) {
        items.emplace_back();
      }
      items.back() += word;
    }
  }
  return items;
}

/// A prime above 2^64 is taken at the user's word, once it has passed the test.
Factors listed_primes(const std::vector<std::string>& texts) {
  doing("testing the primes");
  std::set<BigInt> primes;
  Int digits = 0;
  for (const std::string& text : spaced_items(texts)) {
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

/// With fewer primes the search takes less time than to read the shipped results.
constexpr Int kFirstLookedUp = 32;

/// From what is known of h and H, and unless that gives the value and a run, by a search.
GivenRange narrow(const GivenPrimes& given, const Allowance& allowance, double share) {
  const Int count = std::ssize(given.known) + given.unknown;
  GivenRange range;
  const auto look_up = [&] { range.look_up(knowledge_of({}, false), shipped_files(), given); };
  if (count >= kFirstLookedUp) look_up();
  if (range.is_settled()) return range;
  doing(fmt::format("narrowing g for {} primes", count));
  range.take_search(jacobsthal(given, allowance.share(share)));
  if (count < kFirstLookedUp && !range.is_settled()) look_up();
  return range;
}

/// g for the fewest primes that the cofactors can have, and for the most.
struct Outcome {
  GivenRange fewest;
  GivenRange most;

  [[nodiscard]] bool is_determined() const { return fewest.lower.value == most.upper.value; }
};

Outcome outcome_for(const Factors& factors, const Allowance& allowance) {
  GivenPrimes fewest{factors.primes};
  GivenPrimes most{factors.primes};
  for (const Cofactor& cofactor : factors.cofactors) {
    fewest.unknown += cofactor.fewest_primes();
    most.unknown += cofactor.most_primes();
  }
  const bool twice = most.unknown > fewest.unknown;
  const GivenRange first = narrow(fewest, allowance, twice ? 0.5 : 1);
  return {first, twice ? narrow(most, allowance, 1) : first};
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
std::vector<std::string> reasons(const Factors& factors, const Outcome& answer) {
  std::vector<std::string> all;
  if (answer.is_determined()) return all;
  for (const Cofactor& cofactor : factors.cofactors) all.push_back(cofactor_text(cofactor));
  if (answer.fewest.lower.value < answer.fewest.upper.value ||
      answer.most.lower.value < answer.most.upper.value) {
    all.push_back(fmt::format(
        "N has too many primes for the exact search to finish; the lower bound is from {}, and the "
        "upper one from {}",
        answer.fewest.lower.source, answer.most.upper.source));
  }
  return all;
}

/// A number that a reader might round is a string.
nlohmann::ordered_json json_of(const BigInt& n) {
  if (n < (Int{1} << 53)) return n.get_si();
  return n.get_str();
}

std::string json_text(const Factors& factors, const Outcome& answer) {
  nlohmann::ordered_json json{{"g", nullptr},
                              {"lower", answer.fewest.lower.value},
                              {"upper", answer.most.upper.value},
                              {"primes", nlohmann::json::array()},
                              {"cofactors", nlohmann::json::array()}};
  if (answer.is_determined()) json["g"] = answer.most.upper.value;
  for (const BigInt& p : factors.primes) json["primes"].push_back(json_of(p));
  std::vector<BigInt> cofactors;
  for (const Cofactor& cofactor : factors.cofactors) {
    json["cofactors"].push_back({{"value", cofactors.emplace_back(cofactor.value).get_str()},
                                 {"fewest_primes", cofactor.fewest_primes()},
                                 {"most_primes", cofactor.most_primes()}});
  }
  const Run run = run_of(factors.primes, cofactors, answer.fewest.witness);
  json["start"] = run.start.get_str();
  json["run"] = run.length;
  json["reasons"] = reasons(factors, answer);
  json["lower_source"] = answer.fewest.lower.source;
  json["upper_source"] = answer.most.upper.source;
  return json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

std::string plain_text(const Factors& factors, const Outcome& answer) {
  if (answer.is_determined()) return fmt::format("{}\n", answer.most.upper.value);
  std::string text =
      fmt::format("{} <= g(N) <= {}\n", answer.fewest.lower.value, answer.most.upper.value);
  for (const std::string& reason : reasons(factors, answer))
    text += "Because " + printable(reason) + ".\n";
  return text + "A longer --time-limit may narrow it.\n";
}

/// A value stands alone on stdout.
void say_what_is_cited(const Outcome& answer) {
  const GivenRange::End& lower = answer.fewest.lower;
  const GivenRange::End& upper = answer.most.upper;
  if (!lower.is_cited && !upper.is_cited) return;
  remark(printable(lower.source == upper.source
                       ? "this value is from " + upper.source
                       : fmt::format("the lower bound is from {}, and the upper one from {}",
                                     lower.source, upper.source)));
}

int answer_g(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Allowance allowance(settings);
  const Factors factors = factors_of(settings, allowance);
  const Outcome answer = outcome_for(factors, allowance);
  print(settings.flag(kAsJson) ? json_text(factors, answer) : plain_text(factors, answer));
  if (answer.is_determined() && !settings.flag(kAsJson)) say_what_is_cited(answer);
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
