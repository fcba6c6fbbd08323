#include "activity.hpp"
#include "bounds/methods.hpp"
#include "commands.hpp"
#include "front/questions.hpp"
#include "output.hpp"
#include "text/expression.hpp"

namespace jbound {
namespace {

const Option kLengthArgument{.name = "M", .help = "The length, of any size", .required = true};
const Option kFirstPrimes{.name = kPrimesArgument.name, .help = kPrimesArgument.help};
const Option kModulus{.name = "--modulus",
                      .value = "N",
                      .help = "In place of K: count those that are coprime to N",
                      .instead_of = kFirstPrimes.name};
constexpr MethodName kUsualMethod = MethodName::kCostelloWatts;
const Option kUpper{.name = "--upper", .help = "Bound the count from above, by buchstab"};
const Option kStart{.name = "--start", .value = "B", .help = "Print the true count for B+1 .. B+M"};
const Option kFirst{.name = "--first",
                    .value = "X",
                    .help = "Print the true count for X .. X+M-1",
                    .instead_of = kStart.name};

/// The first integer of the window, if the true count is asked for.
std::optional<BigInt> read_first(Settings& settings) {
  const bool from_first = settings.is_typed(kFirst);
  const Option& place = from_first ? kFirst : kStart;
  if (!settings.is_typed(place)) return std::nullopt;
  for (const Option& option : {tables_option(), kUpper, use_known_option()}) {
    if (!settings.is_typed(option)) continue;
    throw InputError(place.name + " gives the true count, so " + option.name +
                     " does not go with it");
  }
  return parse_big(place.name, settings.text(place)) + (from_first ? 0 : 1);
}

BigInt for_modulus(Settings& settings, const BigInt& m) {
  for (const Option& option :
       {method_option(kUsualMethod), depth_option(), tables_option(), use_known_option()}) {
    if (settings.is_typed(option)) throw InputError(option.name + " does not go with --modulus");
  }
  const Expression n = parse_n(settings.text(kModulus));
  if (const auto first = read_first(settings)) return coprime_count(*first, m, n, progress_watch());
  return coprime_bound(settings.flag(kUpper), m, n, progress_watch());
}

BigInt for_first_primes(Settings& settings, const BigInt& m) {
  if (!settings.is_typed(kFirstPrimes)) {
    throw InputError("K is required, or --modulus (see jbound phi --help)");
  }
  const BigInt k = parse_k(settings.text(kFirstPrimes));
  const bool upper = settings.flag(kUpper);
  const bool needs_buchstab = upper || settings.is_typed(tables_option());
  const auto [costello_watts, buchstab, function] =
      Methods::read(settings, method_option(needs_buchstab ? MethodName::kBuchstab : kUsualMethod));
  if (costello_watts && buchstab) {
    throw InputError("phi prints one integer, so --method must be costello-watts or buchstab");
  }
  if (upper && !buchstab) throw InputError("--upper needs --method buchstab");
  if (const auto first = read_first(settings)) {
    if (k > kMaxK) throw InputError("the true count needs K <= 10^7");
    return phi_count(*first, m, k.get_si(), progress_watch());
  }
  PhiMethod method{buchstab.value_or(BuchstabOptions{}),
                   !settings.is_typed(depth_option()) && !settings.is_typed(tables_option())};
  if (costello_watts) method.recursion = *costello_watts;
  const AnyLengthBound result = phi_bound(method, upper, m, k, progress_watch());
  if (!result.recursed) {
    remark(
        "M is too long for the whole recursion, or K too large; this bound is proven by splitting "
        "the window, or by the grid or the induction of the theorem for every k");
  }
  return result.value;
}

int answer_phi(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const BigInt m = parse_big(kLengthArgument.name, settings.text(kLengthArgument));
  const BigInt value =
      settings.is_typed(kModulus) ? for_modulus(settings, m) : for_first_primes(settings, m);
  print(value.get_str() + "\n");
  return kDone;
}

}  // namespace

Command phi_command() {
  return {.name = "phi",
          .about =
              "Bound how many of M consecutive integers are coprime to the first K primes, or to N",
          .options = {kLengthArgument, kFirstPrimes, kModulus, method_option(kUsualMethod),
                      depth_option(), tables_option(), use_known_option(), kUpper, kFirst, kStart},
          .answer = answer_phi};
}

}  // namespace jbound
