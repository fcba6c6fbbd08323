// g(N) for one N or for many, and one bound for all below a limit.
#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "activity.hpp"
#include "cluster/signals.hpp"
#include "commands.hpp"
#include "front/questions.hpp"
#include "g_answers.hpp"
#include "many_g.hpp"
#include "output.hpp"
#include "text/duration.hpp"
#include "text/number_list.hpp"

namespace jbound {
namespace {

const Option kNumber{
    .name = "N",
    .help = fmt::format("A positive integer of up to {} digits, such as 30030, 2^64-1, 97#/30 or "
                        "50!; or several, a range A..B, or - for a list on stdin",
                        kMaxExpressionDigits),
    .many = true};
const Option kPrimeList{.name = "--primes",
                        .value = "P,Q,...",
                        .help = "The primes of N, in its place, with commas or spaces",
                        .many = true,
                        .instead_of = kNumber.name};
const Option kBelow{.name = "--below",
                    .value = "X",
                    .help = "In place of N: one bound on g(n) for every n < X",
                    .instead_of = kNumber.name};
const Option kAbove{.name = "--above",
                    .value = "M",
                    .help = "Ask only whether g(N) > M: yes, with a witness; no; or undecided"};
const Option kAsJson{.name = "--json",
                     .help = "With the primes, and the longest runs: their number and first start"};
const Option kPatience{.name = "--time-limit",
                       .value = "TIME",
                       .help = "Narrow a range for 30s, 10m, 2h, ..., not for a few seconds"};

GOptions read_g_options(Settings& settings) {
  GOptions options;
  if (settings.is_typed(kAbove)) options.above = checked_m(parse_big("M", settings.text(kAbove)));
  options.with_run = settings.flag(kAsJson);
  options.with_longest_runs = options.with_run && !options.above;
  if (!settings.is_typed(kPatience)) return options;
  const double limit = parse_duration(kPatience.name, settings.text(kPatience));
  options.seconds = limit > 0 ? limit : INFINITY;  // 0 is none, as for the jobs
  return options;
}

GAnswer ask_g(Settings& settings, GOptions options) {
  if (options.seconds) {
    // Not before: until there is a range to print, a signal ends the program.
    options.enough = [is_catching = false]() mutable {
      if (!std::exchange(is_catching, true)) catch_stop_signals();
      return stop_signal() != 0;
    };
  }
  if (const auto texts = settings.typed(kPrimeList); !texts.empty()) {
    return g_of_listed(kPrimeList.name, spaced_items(texts), options, progress_watch());
  }
  if (!settings.is_typed(kNumber)) throw InputError("g needs N, or --primes (see jbound g --help)");
  return g_of_expression(settings.text(kNumber), options, progress_watch());
}

int answer_below(Settings& settings) {
  for (const Option& option : {kPrimeList, kAbove, kPatience}) {
    if (settings.is_typed(option)) throw InputError(option.name + " does not go with --below");
  }
  const auto [k, upper] = g_below(parse_big(kBelow.name, settings.text(kBelow)), progress_watch());
  if (settings.flag(kAsJson)) {
    const nlohmann::ordered_json json{
        {"upper", upper.value}, {"most_primes", k}, {"upper_source", upper.source}};
    print(json.dump(2) + "\n");
    return kDone;
  }
  print(fmt::format("{}\n", upper.value));
  if (k > 0 && !settings.flag(kQuiet)) {
    remark(fmt::format("omega(n) <= {} for such n, and {}", k, cited('H', k, "<=", upper)));
  }
  return kDone;
}

int answer_g(const Arguments& arguments) {
  Settings settings = arguments.settings();
  if (settings.is_typed(kBelow)) return answer_below(settings);
  const GOptions options = read_g_options(settings);
  const bool as_json = settings.flag(kAsJson);
  if (settings.typed(kPrimeList).empty() && are_many_n(settings.typed(kNumber))) {
    return answer_many_n(settings.typed(kNumber), options, as_json);
  }
  const GAnswer answer = ask_g(settings, options);
  print(as_json ? g_json({}, answer, options, 2) : g_text(answer, options));
  if (const auto citation = g_citation(answer); citation && !as_json) remark(*citation);
  return kDone;
}

}  // namespace

Command g_command() {
  return {.name = "g",
          .about = "Print g(N), or a proven range for it, for one N or many",
          .options = {kNumber, kPrimeList, kBelow, kAbove, kAsJson, kPatience},
          .answer = answer_g};
}

}  // namespace jbound
