#include "jbound/app/commands.hpp"
#include "jbound/app/request.hpp"
#include "jbound/app/text.hpp"
#include "jbound/bounds/any_length.hpp"
#include "jbound/bounds/buchstab_plain.hpp"
#include "jbound/bounds/costello_watts_plain.hpp"
#include "jbound/tasks/methods.hpp"
#include "jbound/windows/count.hpp"

namespace jbound {
namespace {

BigInt true_count(const Arguments& arguments, const BigInt& m, Int k) {
  for (const auto& [name, values] : arguments.given) {
    if (name.starts_with("--") && name != "--start" && name != "--method" && name != "--depth") {
      throw InputError("--start gives the true count, so " + name + " does not go with it");
    }
  }
  return count_coprime(Primes(k), parse_big("--start", arguments.text("--start")), m, k);
}

AnyLengthBound costello_watts_bound(const Document& request, const BigInt& m, Int k) {
  const CostelloWattsOptions options = costello_watts_options(request);
  const CostelloWatts method(k, options);
  const auto tuned = [&](Int length) { return method.lower(length, k); };
  const auto plain = [&](const BigInt& length) {
    return plain_phi_low(method.primes(), period_tables(options.depth), options.use_known, length,
                         k);
  };
  return bound_any_length(method.primes(), {false, tuned, plain}, m, k);
}

AnyLengthBound buchstab_bound(const Document& request, bool upper, const BigInt& m, Int k) {
  const BuchstabOptions options = buchstab_options(request);
  const Buchstab method(k, options);
  const auto tuned = [&](Int length) {
    return upper ? method.upper(length, k) : method.lower(length, k);
  };
  const auto plain = [&](const BigInt& length) {
    return plain_buchstab(method.primes(), period_tables(options.depth), upper, length, k);
  };
  return bound_any_length(method.primes(), {upper, tuned, plain}, m, k);
}

}  // namespace

int phi_command(const Arguments& arguments) {
  const BigInt m = parse_big("M", arguments.text("M"));
  if (m < 0) throw InputError("the length M must not be negative");
  const Int k = require_range("K", arguments.number("K"), 1, kMaxK);
  const bool upper = arguments.has("--upper");
  const Document request =
      method_request(arguments, upper || arguments.has("--tables") ? "buchstab" : "costello-watts");
  if (method_columns(request).size() > 1) {
    throw InputError("phi prints one integer, so --method must be costello-watts or buchstab");
  }
  const bool buchstab = request.text("method") == "buchstab";
  if (upper && !buchstab) throw InputError("--upper needs --method buchstab");
  if (arguments.has("--start")) {
    print(true_count(arguments, m, k).get_str() + "\n");
    return kDone;
  }
  const AnyLengthBound result =
      buchstab ? buchstab_bound(request, upper, m, k) : costello_watts_bound(request, m, k);
  if (!result.recursed) {
    remark("M is too long for the whole recursion; this bound is proven by splitting the window");
  }
  print(result.value.get_str() + "\n");
  return kDone;
}

}  // namespace jbound
