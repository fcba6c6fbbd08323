#include "g_answers.hpp"

#include <fmt/format.h>

#include "factor/factor.hpp"
#include "json_number.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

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

/// Why the question is open; nothing if it is not.
std::vector<std::string> reasons(const GAnswer& answer, const GOptions& options) {
  std::vector<std::string> all;
  if (options.above ? answer.is_above.has_value() : answer.is_determined()) return all;
  for (const Cofactor& cofactor : answer.cofactors) all.push_back(cofactor_text(cofactor));
  if (answer.has_too_many_primes) {
    all.push_back(fmt::format(
        "N has too many primes for the exact search to finish; the lower bound is from {}, and the "
        "upper one from {}",
        answer.lower.source, answer.upper.source));
  }
  return all;
}

const char* verdict(const GAnswer& answer) {
  return !answer.is_above ? "undecided" : *answer.is_above ? "yes" : "no";
}

std::string range_text(const GAnswer& answer, const GOptions& options) {
  std::string text = fmt::format("{} <= g(N) <= {}\n", answer.lower.value, answer.upper.value);
  for (const std::string& reason : reasons(answer, options)) {
    text += "Because " + printable(reason) + ".\n";
  }
  return text + "A longer --time-limit may narrow it.\n";
}

std::string evidence(const GAnswer& answer, const GOptions& options) {
  if (!answer.is_above) return range_text(answer, options);
  if (!*answer.is_above) {
    return fmt::format("g(N) <= {}, from {}.\n", answer.upper.value,
                       printable(answer.upper.source));
  }
  return fmt::format("Each of the {} integers from {} on shares a factor with N.\n", answer.run,
                     answer.start.get_str());
}

}  // namespace

std::string g_text(const GAnswer& answer, const GOptions& options) {
  if (options.above) return fmt::format("{}\n{}", verdict(answer), evidence(answer, options));
  if (answer.is_determined()) return fmt::format("{}\n", answer.upper.value);
  return range_text(answer, options);
}

std::string g_words(const GAnswer& answer, const GOptions& options) {
  if (answer.is_above.value_or(false)) return "yes " + answer.start.get_str();
  if (options.above) return verdict(answer);
  if (answer.is_determined()) return std::to_string(answer.upper.value);
  return fmt::format("{}..{}", answer.lower.value, answer.upper.value);
}

std::string g_json(nlohmann::ordered_json json, const GAnswer& answer, const GOptions& options,
                   int indent) {
  using Json = nlohmann::ordered_json;
  if (options.above) json["above"] = verdict(answer);
  json["g"] = answer.is_determined() ? Json(answer.upper.value) : Json();
  json["lower"] = answer.lower.value;
  json["upper"] = answer.upper.value;
  json["primes"] = Json::array();
  for (const BigInt& p : answer.primes) json["primes"].push_back(json_of(p));
  json["cofactors"] = Json::array();
  for (const Cofactor& cofactor : answer.cofactors) {
    json["cofactors"].push_back({{"value", cofactor.value.get_str()},
                                 {"fewest_primes", cofactor.fewest_primes()},
                                 {"most_primes", cofactor.most_primes()}});
  }
  json["start"] = answer.start.get_str();
  json["run"] = answer.run;
  json["least_start"] = answer.least_start ? Json(answer.least_start->get_str()) : Json();
  json["run_count"] = answer.run_count ? json_of(*answer.run_count) : Json();
  json["reasons"] = reasons(answer, options);
  json["lower_source"] = answer.lower.source;
  json["upper_source"] = answer.upper.source;
  return json.dump(indent, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::optional<std::string> g_citation(const GAnswer& answer) {
  const Bound& lower = answer.lower;
  const Bound& upper = answer.upper;
  if (!answer.is_cited || !answer.is_determined()) return std::nullopt;
  return printable(lower.source == upper.source
                       ? "this value is from " + upper.source
                       : fmt::format("the lower bound is from {}, and the upper one from {}",
                                     lower.source, upper.source));
}

}  // namespace jbound
