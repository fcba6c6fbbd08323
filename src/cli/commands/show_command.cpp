// What is known about h(K) and H(K), as text or JSON.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <future>
#include <nlohmann/json.hpp>

#include "jbound/app/activity.hpp"
#include "jbound/app/commands.hpp"
#include "jbound/app/output.hpp"
#include "jbound/app/sources.hpp"
#include "jbound/known/inquiry.hpp"
#include "jbound/known/literature.hpp"
#include "jbound/options/text.hpp"

namespace jbound {
namespace {

using Lines = std::vector<std::string>;

const Option kPlaces{.name = "FILE",
                     .help = "Result files or directories; by default the current directory",
                     .many = true};

/// What is known at one k. It starts with what is at hand, and computes each bound that may improve
/// on that on a thread of its own.
class Answer {
 public:
  Answer(Knowledge knowledge, Int k)
      : knowledge_(std::move(knowledge)), k_(k), further_{classical_fact(Primes(k), k)} {
    for (const char function : {'h', 'H'}) {
      for (const Computation& one : computations_for(knowledge_, function, k)) {
        computing_.emplace(one.upper, std::async(std::launch::async, compute, one));
      }
    }
  }

  [[nodiscard]] Int k() const { return k_; }
  [[nodiscard]] bool is_computing() const { return !computing_.empty(); }

  /// The best so far.
  [[nodiscard]] Range of(char function) const { return knowledge_.range(function, k_, further_); }

  void await(bool upper) {
    while (auto one = computing_.extract(upper)) further_.push_back(one.mapped().get());
  }

 private:
  Knowledge knowledge_;
  Int k_;
  Facts further_;
  std::multimap<bool, std::future<Fact>> computing_;  // by side
};

bool rules_out(const Range& known, Int value) {
  return value < known.below.value || value > known.above.value;
}

/// One statement if the value is known, and else one for each side that has a bound.
Lines statements(const Range& known, Int k) {
  const auto statement = [&](const char* sign, const Bound& bound) {
    return fmt::format("{}({}) {} {}  ({})", known.function, k, sign, bound.value,
                       printable(bound.source));
  };
  if (known.is_determined()) return {statement("=", known.above)};
  Lines lines{statement(">=", known.below)};
  if (known.above.value != kUnbounded) lines.push_back(statement("<=", known.above));
  return lines;
}

/// Programs count on a line for each statement on h, and on no other. So except on a terminal, the
/// rest stands beside those.
Lines laid_out(const Answer& answer, bool for_a_reader) {
  const Range first = answer.of('h');
  Lines lines = statements(first, answer.k());
  Lines rest = statements(answer.of('H'), answer.k());
  const std::optional<Int> reported = reported_h(answer.k());
  if (reported && (rules_out(first, *reported) || !first.is_determined())) {
    rest.push_back(fmt::format("reported for h: {}  ({}; {})", *reported, kReporter,
                               rules_out(first, *reported)
                                   ? "it conflicts with these results, so one of them is wrong"
                                   : "unconfirmed, and not used"));
  }
  for (std::size_t i = 0; i < rest.size(); ++i) {
    if (for_a_reader) {
      lines.push_back(rest[i]);
    } else {
      (i == 0 ? lines.front() : lines.back()) += "    " + rest[i];
    }
  }
  return lines;
}

nlohmann::ordered_json known_json(const Range& known) {
  nlohmann::ordered_json json{{"value", nullptr},
                              {"lower", known.below.value},
                              {"upper", known.above.value},
                              {"lower_source", known.below.source},
                              {"upper_source", known.above.source}};
  if (known.is_determined()) json["value"] = known.above.value;
  return json;
}

std::string answer_json(const Answer& answer) {
  const Range first = answer.of('h');
  nlohmann::ordered_json json{{"k", answer.k()}};
  json.update(known_json(first));
  json["any_primes"] = known_json(answer.of('H'));
  json["reported"] = nullptr;
  if (const auto reported = reported_h(answer.k())) {
    json["reported"] = {{"value", *reported},
                        {"source", kReporter},
                        {"confirmed", first.is_determined() && !rules_out(first, *reported)},
                        {"conflict", rules_out(first, *reported)}};
  }
  return json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

int answer_show(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Int k = settings.number(kPrimesArgument);
  const bool as_json = settings.flag(kJson);
  const bool only_named = settings.flag(kOnlyNamed);
  const bool on_terminal = isatty(STDOUT_FILENO) == 1;
  Answer answer(knowledge_of(users_files(settings.typed(kPlaces), only_named), only_named), k);
  const bool is_slow = k > kLastInstantK && answer.is_computing();
  if (is_slow && !settings.flag(kQuiet)) {
    for (const std::string& line : laid_out(answer, true)) remark("so far: " + line);
  }
  doing("looking for a longer covering");
  answer.await(false);
  // The line of the lower bounds is final now, and a program may be waiting for it.
  const bool is_early = is_slow && !as_json && !on_terminal && !answer.of('h').is_determined();
  if (is_early) print(laid_out(answer, false).front() + "\n");
  doing("computing the upper bounds near this k");
  answer.await(true);
  if (as_json) {
    print(answer_json(answer));
    return kDone;
  }
  const Lines lines = laid_out(answer, on_terminal);
  print(fmt::format("{}\n", fmt::join(lines.begin() + (is_early ? 1 : 0), lines.end(), "\n")));
  return kDone;
}

}  // namespace

Command show_command() {
  return {.name = "show",
          .about = "Say what is known about h(K) and H(K), and from where",
          .options = {kPrimesArgument, kPlaces, kJson, kOnlyNamed},
          .answer = answer_show};
}

}  // namespace jbound
