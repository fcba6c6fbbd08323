#include "jbound/app/activity.hpp"
#include "jbound/app/commands.hpp"
#include "jbound/app/output.hpp"
#include "jbound/bounds/any_length.hpp"
#include "jbound/bounds/buchstab_plain.hpp"
#include "jbound/bounds/costello_watts_plain.hpp"
#include "jbound/options/expression.hpp"
#include "jbound/tasks/bounds/methods.hpp"
#include "jbound/windows/count.hpp"

namespace jbound {
namespace {

const Option kLengthArgument{.name = "M", .help = "The length, of any size", .required = true};
constexpr MethodName kUsualMethod = MethodName::kCostelloWatts;
const Option kUpper{.name = "--upper", .help = "Bound the count from above, by buchstab"};
const Option kStart{.name = "--start", .value = "B", .help = "Print the true count for B+1 .. B+M"};
const Option kFirst{.name = "--first",
                    .value = "X",
                    .help = "Print the true count for X .. X+M-1",
                    .instead_of = kStart.name};

BigInt true_count(Settings& settings, const BigInt& m, Int k) {
  const bool from_first = settings.is_typed(kFirst);
  const Option& place = from_first ? kFirst : kStart;
  for (const Option& option : {tables_option(), kUpper, use_known_option()}) {
    if (!settings.is_typed(option)) continue;
    throw InputError(place.name + " gives the true count, so " + option.name +
                     " does not go with it");
  }
  const BigInt before = parse_big(place.name, settings.text(place)) - (from_first ? 1 : 0);
  doing("counting");
  return count_coprime(Primes(k), before, m, k, reach);
}

AnyLengthBound costello_watts_bound(const CostelloWattsOptions& options, const BigInt& m, Int k) {
  const CostelloWatts method(k, options);
  const auto tuned = [&](Int length) { return method.lower(length, k); };
  const auto plain = [&](const BigInt& length) {
    return plain_phi_low(method.primes(), period_tables(options.depth), options.use_known, length,
                         k);
  };
  return bound_any_length(method.primes(), {false, tuned, plain}, m, k);
}

AnyLengthBound buchstab_bound(const BuchstabOptions& options, bool upper, const BigInt& m, Int k) {
  const Buchstab method(k, options);
  const auto tuned = [&](Int length) {
    return upper ? method.upper(length, k) : method.lower(length, k);
  };
  const auto plain = [&](const BigInt& length) {
    return plain_buchstab(method.primes(), period_tables(options.depth), upper, length, k);
  };
  return bound_any_length(method.primes(), {upper, tuned, plain}, m, k);
}

int answer_phi(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const BigInt m = parse_big(kLengthArgument.name, settings.text(kLengthArgument));
  if (m < 0) throw InputError("the length M must not be negative");
  const Int k = settings.number(kPrimesArgument);
  const bool upper = settings.flag(kUpper);
  const bool needs_buchstab = upper || settings.is_typed(tables_option());
  const auto [costello_watts, buchstab, any_primes] =
      Methods::read(settings, method_option(needs_buchstab ? MethodName::kBuchstab : kUsualMethod));
  if (costello_watts && buchstab) {
    throw InputError("phi prints one integer, so --method must be costello-watts or buchstab");
  }
  if (upper && !buchstab) throw InputError("--upper needs --method buchstab");
  if (settings.is_typed(kFirst) || settings.is_typed(kStart)) {
    print(true_count(settings, m, k).get_str() + "\n");
    return kDone;
  }
  doing("working out the recursion");
  const AnyLengthBound result = buchstab ? buchstab_bound(*buchstab, upper, m, k)
                                         : costello_watts_bound(costello_watts.value(), m, k);
  if (!result.recursed) {
    remark("M is too long for the whole recursion; this bound is proven by splitting the window");
  }
  print(result.value.get_str() + "\n");
  return kDone;
}

}  // namespace

Command phi_command() {
  return {.name = "phi",
          .about = "Bound how many of M consecutive integers are coprime to the first K primes",
          .options = {kLengthArgument, kPrimesArgument, method_option(kUsualMethod), depth_option(),
                      tables_option(), use_known_option(), kUpper, kFirst, kStart},
          .answer = answer_phi};
}

}  // namespace jbound
