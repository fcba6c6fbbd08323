// What is known about h(K), H(K) and the gaps at K, as text or JSON.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "activity.hpp"
#include "commands.hpp"
#include "front/questions.hpp"
#include "json_number.hpp"
#include "known/inquiry.hpp"
#include "known/literature.hpp"
#include "output.hpp"
#include "sources.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

using Lines = std::vector<std::string>;

const Option kPlaces{.name = "FILE",
                     .help = "Result files or directories; by default the current directory",
                     .many = true};

bool rules_out(const BigRange& known, Int value) {
  return value < known.lower.value || value > known.upper.value;
}

/// One statement if the value is known, and else one for each side that has a bound.
Lines statements(char function, const BigInt& k, const BigRange& known) {
  const auto statement = [&](const char* sign, const BigBound& bound) {
    return fmt::format("{}({}) {} {}  ({})", function, k.get_str(), sign, bound.value.get_str(),
                       printable(bound.source));
  };
  if (known.is_determined()) return {statement("=", known.upper)};
  Lines lines{statement(">=", known.lower)};
  if (known.upper.value != kUnbounded) lines.push_back(statement("<=", known.upper));
  return lines;
}

/// Programs count on a line for each statement on h, and on no other. So except on a terminal, the
/// rest stands beside those.
Lines laid_out(const BigInt& k, const Known& answer, bool for_a_reader) {
  const BigRange& first = answer.h;
  Lines lines = statements('h', k, first);
  Lines rest = statements('H', k, answer.H);
  const std::optional<Int> reported = reported_h(k);
  if (reported && (rules_out(first, *reported) || !first.is_determined())) {
    rest.push_back(fmt::format("reported for h: {}  ({}; {})", *reported, kReporter,
                               rules_out(first, *reported)
                                   ? "it conflicts with these results, so one of them is wrong"
                                   : "unconfirmed, and not used"));
  }
  if (const std::optional<CitedGaps>& gaps = answer.gaps) {
    rest.push_back(fmt::format("{}  ({})", gaps->row.text(), printable(gaps->source)));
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

nlohmann::ordered_json known_json(const BigRange& known) {
  nlohmann::ordered_json json{{"value", nullptr},
                              {"lower", json_of(known.lower.value)},
                              {"upper", json_of(known.upper.value)},
                              {"lower_source", known.lower.source},
                              {"upper_source", known.upper.source}};
  if (known.is_determined()) json["value"] = json_of(known.upper.value);
  return json;
}

std::string answer_json(const BigInt& k, const Known& answer) {
  const BigRange& first = answer.h;
  nlohmann::ordered_json json{{"k", json_of(k)}};
  json.update(known_json(first));
  json["any_primes"] = known_json(answer.H);
  json["reported"] = nullptr;
  if (const auto reported = reported_h(k)) {
    json["reported"] = {{"value", *reported},
                        {"source", kReporter},
                        {"confirmed", first.is_determined() && !rules_out(first, *reported)},
                        {"conflict", rules_out(first, *reported)}};
  }
  json["gaps"] = nullptr;
  if (const std::optional<CitedGaps>& gaps = answer.gaps) {
    json["gaps"] = {{"gap_count", gaps->row.count()},
                    {"first_missing", gaps->row.first_missing()},
                    {"missing", gaps->row.missing},
                    {"source", gaps->source}};
  }
  return json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + "\n";
}

int answer_show(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const BigInt k = parse_k(settings.text(kPrimesArgument));
  const bool as_json = settings.flag(kJson);
  const bool only_named = settings.flag(kOnlyNamed);
  const bool on_terminal = isatty(STDOUT_FILENO) == 1;
  bool is_early = false;
  const auto so_far = [&](const Known& known, Awaiting awaiting) {
    if (k <= kLastInstantK) return;
    if (awaiting == Awaiting::kUpperBounds) {
      // The line of the lower bounds is final now, and a program may be waiting for it.
      is_early = !as_json && !on_terminal && !known.h.is_determined();
      if (is_early) print(laid_out(k, known, false).front() + "\n");
    } else if (!settings.flag(kQuiet)) {
      for (const std::string& line : laid_out(k, known, true)) remark("so far: " + line);
    }
  };
  const Knowledge knowledge =
      knowledge_of(users_files(settings.typed(kPlaces), only_named), only_named);
  const Known answer = known_at(knowledge, k, progress_watch(), so_far);
  if (as_json) {
    print(answer_json(k, answer));
    return kDone;
  }
  const Lines lines = laid_out(k, answer, on_terminal);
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
