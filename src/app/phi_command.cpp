#include "jbound/app/commands.hpp"
#include "jbound/app/request.hpp"
#include "jbound/app/text.hpp"
#include "jbound/bounds/any_length.hpp"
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

AnyLengthBound bound(const Document& request, const BigInt& m, Int k) {
  const std::string column = method_columns(request).front();
  const std::unique_ptr<Method> method = make_method(request, column, k, TableMemory::local());
  const Primes& primes = method->primes();
  const Int depth = request.number(column + "_depth");
  const bool use_known = request.number("use_known") == 1;
  Recursion recursion;
  recursion.tuned = [&](Int length) { return method->lower(length, k); };
  recursion.plain = [&](const BigInt& length) {
    return plain_phi_low(primes, period_tables(depth), use_known, length, k);
  };
  return bound_any_length(primes, recursion, m, k);
}

}  // namespace

int phi_command(const Arguments& arguments) {
  const BigInt m = parse_big("M", arguments.text("M"));
  if (m < 0) throw InputError("the length M must not be negative");
  const Int k = require_range("K", arguments.number("K"), 1, kMaxK);
  const Document request = method_request(arguments, "costello-watts");
  method_columns(request);
  if (arguments.has("--start")) {
    print(true_count(arguments, m, k).get_str() + "\n");
    return kDone;
  }
  const AnyLengthBound result = bound(request, m, k);
  if (!result.recursed) {
    remark("M is too long for the whole recursion; this bound is proven by splitting the window");
  }
  print(result.value.get_str() + "\n");
  return kDone;
}

}  // namespace jbound
