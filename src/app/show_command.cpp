// What is known about h(K) and H(K), as text or JSON.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "jbound/app/activity.hpp"
#include "jbound/app/commands.hpp"
#include "jbound/app/inquiry.hpp"
#include "jbound/app/output.hpp"
#include "jbound/options/text.hpp"

namespace jbound {
namespace {

using Lines = std::vector<std::string>;

const Option kPlaces{.name = "FILE",
                     .help = "Result files or directories; by default the current directory",
                     .many = true};
const Option kOnlyNamed{.name = "--only",
                        .help = "Read only the files named, and not the shipped results"};

/// Above this K, computing a bound takes seconds.
constexpr Int kLastInstantK = 10'000;

/// Values of h(k) that we know at second hand only. They stand here, where no bound can use them.
std::optional<Int> reported_h(Int k) {
  constexpr Int kFirst = 65;
  constexpr std::array<Int, 7> kValues{1134, 1160, 1192, 1216, 1248, 1274, 1298};
  if (k < kFirst || k >= kFirst + std::ssize(kValues)) return std::nullopt;
  return kValues[k - kFirst];
}
constexpr const char* kReporter = "attributed to Alben Weeks, 2026";

/// One statement if the value is known, and else one for each side that has a bound.
Lines statements(const Known& known, Int k) {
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
Lines laid_out(const Knowledge& knowledge, Int k, bool for_a_reader) {
  Lines lines = statements(knowledge.first, k);
  Lines rest = statements(knowledge.any, k);
  if (const auto reported = reported_h(k); reported && !knowledge.first.is_determined()) {
    rest.push_back(
        fmt::format("reported for h: {}  ({}; unconfirmed, and not used)", *reported, kReporter));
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

nlohmann::ordered_json known_json(const Known& known) {
  nlohmann::ordered_json json{{"value", nullptr},
                              {"lower", known.below.value},
                              {"upper", known.above.value},
                              {"lower_source", known.below.source},
                              {"upper_source", known.above.source}};
  if (known.is_determined()) json["value"] = known.above.value;
  return json;
}

std::string knowledge_json(const Knowledge& knowledge, Int k) {
  nlohmann::ordered_json json{{"k", k}};
  json.update(known_json(knowledge.first));
  json["any_primes"] = known_json(knowledge.any);
  json["reported"] = nullptr;
  if (const auto reported = reported_h(k)) {
    json["reported"] = {
        {"value", *reported},
        {"source", kReporter},
        {"confirmed", knowledge.first.is_determined() && knowledge.first.above.value == *reported}};
  }
  return json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

int answer_show(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Int k = settings.number(kPrimesArgument);
  const bool as_json = settings.flag(kJson);
  const bool on_terminal = isatty(STDOUT_FILENO) == 1;
  Inquiry inquiry(gather_sources(settings.typed(kPlaces), settings.flag(kOnlyNamed)), k);
  const bool is_slow = k > kLastInstantK && inquiry.is_computing();
  if (is_slow && !settings.flag(kQuiet)) {
    for (const std::string& line : laid_out(inquiry.knowledge(), k, true))
      remark("so far: " + line);
  }
  doing("looking for a longer covering");
  inquiry.await_lower_bounds();
  // The line of the lower bounds is final now, and a program may be waiting for it.
  const bool is_early =
      is_slow && !as_json && !on_terminal && !inquiry.knowledge().first.is_determined();
  if (is_early) print(laid_out(inquiry.knowledge(), k, false).front() + "\n");
  doing("computing the upper bounds for this k itself");
  inquiry.await_upper_bounds();
  if (as_json) {
    print(knowledge_json(inquiry.knowledge(), k));
    return kDone;
  }
  const Lines lines = laid_out(inquiry.knowledge(), k, on_terminal);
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
