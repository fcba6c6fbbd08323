#include "ask.hpp"

#include "front/questions.hpp"

namespace jbound::foreign {
namespace {

Fields value_fields(const BigInt& value) {
  return {{"value", value}};
}

/// For a Range or a BigRange.
Fields range_fields(const auto& range) {
  Fields fields{{"lower", BigInt(range.lower.value)},
                {"upper", BigInt(range.upper.value)},
                {"lower_source", range.lower.source},
                {"upper_source", range.upper.source}};
  if (range.is_determined()) fields["value"] = BigInt(range.upper.value);
  return fields;
}

Fields g_fields(const GAnswer& answer) {
  const auto of_cofactors = [&](const auto& part) {
    std::vector<BigInt> parts;
    parts.reserve(answer.cofactors.size());
    for (const Cofactor& cofactor : answer.cofactors)
      parts.emplace_back(std::invoke(part, cofactor));
    return parts;
  };
  Fields fields = range_fields(answer);
  fields["primes"] = answer.primes;
  fields["cofactors"] = of_cofactors(&Cofactor::value);
  fields["cofactor_kinds"] = of_cofactors([](const Cofactor& one) { return int(one.kind); });
  fields["cofactor_fewest_primes"] = of_cofactors(&Cofactor::fewest_primes);
  fields["cofactor_most_primes"] = of_cofactors(&Cofactor::most_primes);
  fields["has_too_many_primes"] = BigInt(answer.has_too_many_primes ? 1 : 0);
  fields["is_cited"] = BigInt(answer.is_cited ? 1 : 0);
  if (answer.start > 0) fields.insert({{"start", answer.start}, {"run", BigInt(answer.run)}});
  if (answer.least_start) fields["least_start"] = *answer.least_start;
  if (answer.run_count) fields["run_count"] = *answer.run_count;
  if (answer.is_above) fields["is_above"] = BigInt(*answer.is_above ? 1 : 0);
  return fields;
}

/// A query's arguments, each under the name that the program has for it.
struct Call {
  [[nodiscard]] const std::string& text(std::size_t i) const { return query.arguments.at(i); }
  [[nodiscard]] BigInt big(std::size_t i, const char* name) const {
    return parse_big(name, text(i));
  }
  [[nodiscard]] Int word(std::size_t i, const char* name) const { return parse_int(name, text(i)); }

  [[nodiscard]] GOptions options() const {
    GOptions options = query.options;
    if (query.above) options.above = parse_big("M", *query.above);
    return options;
  }

  const Query& query;
  const Watch& watch;
};

Fields ask_covering(const Call& call) {
  const auto [bound, start, residues] = covering(call.word(0, "K"), call.word(1, "the attempts"),
                                                 call.word(2, "the seed"), call.watch);
  return {{"bound", BigInt(bound)},
          {"start", start},
          {"residues", std::vector<BigInt>(residues.begin(), residues.end())}};
}

Fields ask_window(const Call& call) {
  const auto [start, survivors, fewest] =
      window(call.word(0, "M"), call.word(1, "K"), call.word(2, "the attempts"),
             call.word(3, "the seed"), call.watch);
  return {{"start", start}, {"survivors", BigInt(survivors)}, {"fewest", BigInt(fewest)}};
}

Fields ask_below(const Call& call) {
  const auto [most_primes, upper] = g_below(call.big(0, "X"), call.watch);
  return {{"most_primes", BigInt(most_primes)},
          {"upper", BigInt(upper.value)},
          {"upper_source", upper.source}};
}

Fields ask_gaps(const Call& call) {
  const auto [longest, count, first_missing, missing, source] = gaps(call.word(0, "K"));
  return {{"longest", BigInt(longest)},
          {"gap_count", BigInt(count)},
          {"first_missing", BigInt(first_missing)},
          {"missing", std::vector<BigInt>(missing.begin(), missing.end())},
          {"source", source}};
}

Fields ask_gap_witness(const Call& call) {
  const Int k = call.word(0, "K");
  const Int gap = call.word(1, "the gap");
  const std::optional<BigInt> left = gap_witness(k, gap);
  Fields fields{{"occurs", BigInt(left ? 1 : 0)}};
  if (left) fields.insert({{"left", *left}, {"right", BigInt(*left + gap)}});
  return fields;
}

Fields ask_phi(const Call& call, bool upper) {
  const BigInt m = call.big(0, "M");
  return value_fields(
      phi_bound(built_in_method(), upper, m, parse_k(call.text(1)), call.watch).value);
}

Fields ask_coprime(const Call& call, bool upper) {
  const BigInt m = call.big(0, "M");
  return value_fields(coprime_bound(upper, m, parse_n(call.text(1)), call.watch));
}

const std::map<std::string, Fields (*)(const Call&)> kFunctions{
    {"g", [](const Call& c) { return g_fields(g_of_expression(c.text(0), c.options(), c.watch)); }},
    {"g_of_primes",
     [](const Call& c) {
       return g_fields(g_of_listed("the primes", c.query.arguments, c.options(), c.watch));
     }},
    {"g_below", ask_below},
    {"h", [](const Call& c) { return range_fields(big_h(parse_k(c.text(0)), c.watch)); }},
    {"H", [](const Call& c) { return range_fields(big_H(parse_k(c.text(0)), c.watch)); }},
    {"gaps", ask_gaps},
    {"gap_witness", ask_gap_witness},
    {"phi_lower", [](const Call& c) { return ask_phi(c, false); }},
    {"phi_upper", [](const Call& c) { return ask_phi(c, true); }},
    {"phi_count",
     [](const Call& c) {
       return value_fields(phi_count(c.big(0, "X"), c.big(1, "M"), c.word(2, "K"), c.watch));
     }},
    {"coprime_lower", [](const Call& c) { return ask_coprime(c, false); }},
    {"coprime_upper", [](const Call& c) { return ask_coprime(c, true); }},
    {"coprime_count",
     [](const Call& c) {
       return value_fields(
           coprime_count(c.big(0, "X"), c.big(1, "M"), parse_n(c.text(2)), c.watch));
     }},
    {"covering", ask_covering},
    {"sparse_window", ask_window}};

}  // namespace

Fields ask(const Query& query, const Watch& watch) {
  return kFunctions.at(query.function)({query, watch});
}

}  // namespace jbound::foreign
