#include <numeric>
#include <set>
#include <sstream>

#include "certificate/leaf_sum.hpp"
#include "certificate/problem_file.hpp"
#include "certificate/proof_file.hpp"
#include "jbound/arith/published.hpp"
#include "support/coverings.hpp"

namespace jbound::certificate {
namespace {

/// A problem file as a stranger would read it.
struct ReadProblem {
  struct Inequality {
    std::map<std::string, Int> factors;
    Int least = 0;
  };
  using Values = std::map<std::string, Int>;

  std::vector<Inequality> constraints;
  std::vector<std::string> variables;  // in the order in which they appear

  explicit ReadProblem(const Formula& formula) {
    std::string text;
    TextStream out([&](std::string_view more) { text += more; });
    write_problem(formula, out);
    std::istringstream lines(text);
    Int count = 0;
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with('*')) continue;
      read(line);
      ++count;
    }
    REQUIRE(std::ssize(constraints) == formula.constraints());
    REQUIRE(text.starts_with("* #variable= " + std::to_string(variables.size()) +
                             " #constraint= " + std::to_string(count) + "\n"));
  }

  void read(const std::string& line) {
    std::istringstream words(line);
    Inequality one;
    std::string first;
    for (std::string second; words >> first >> second && !first.ends_with('=');) {
      const bool is_negated = second.starts_with('~');
      const std::string name = second.substr(is_negated ? 1 : 0);
      one.factors[name] += is_negated ? -std::stol(first) : std::stol(first);
      one.least -= is_negated ? std::stol(first) : 0;
      if (std::ranges::count(variables, name) == 0) variables.push_back(name);
    }
    one.least += std::stol(line.substr(line.rfind('=') + 1));
    constraints.push_back(one);
    if (first != "=") return;
    for (auto& [name, factor] : one.factors) factor = -factor;
    one.least = -one.least;
    constraints.push_back(one);
  }

  static bool can_hold(const Inequality& one, const Values& values) {
    Int most = 0;
    for (const auto& [name, factor] : one.factors) {
      const auto value = values.find(name);
      most += value != values.end() ? factor * value->second : std::max<Int>(0, factor);
    }
    return most >= one.least;
  }

  /// The variables that have no value are 0.
  [[nodiscard]] bool is_solved_by(Values values) const {
    for (const std::string& name : variables) values.emplace(name, 0);
    return std::ranges::all_of(constraints, [&](const auto& one) { return can_hold(one, values); });
  }

  /// Whether it is, with one case's variable or none set too.
  [[nodiscard]] bool has_a_case_for(const Values& values) const {
    return is_solved_by(values) || std::ranges::any_of(variables, [&](const std::string& name) {
             Values more = values;
             more.emplace(name, 1);
             return name.starts_with("case") && is_solved_by(more);
           });
  }
};

/// What the manual's proof sets, for the integer a and those primes of N.
ReadProblem::Values values_at(Int a, const std::vector<Int>& primes, const Block& block) {
  const bool is_odd = primes.front() != 2;
  const Int step = is_odd ? 1 : 2;
  ReadProblem::Values values;
  if (block.problem.has_choice()) values[is_odd ? "odd" : "even"] = 1;
  for (const Int p : std::span(primes).subspan(is_odd ? 0 : 1)) {
    Int residue = 0;
    while ((a + step * (residue + 1)) % p != 0) ++residue;
    if (!block.problem.has_choice() || p < block.n) {
      values[(is_odd ? "u" : "x") + std::to_string(p) + "_" + std::to_string(residue)] = 1;
    } else if (residue < block.n) {
      values[(is_odd ? "v" : "y") + std::to_string(residue)] = 1;
    }
  }
  return values;
}

/// By a coprime integer of one period: how far it is to the next.
std::map<Int, Int> steps_between_coprimes(const std::vector<Int>& primes) {
  const Int period = std::accumulate(primes.begin(), primes.end(), Int{1}, std::multiplies{});
  std::map<Int, Int> steps;
  for (Int a = 1, b = 2; a < period; ++b) {
    if (std::gcd(b, period) == 1) steps[a] = b - a, a = b;
  }
  return steps;
}

/// How many parts of the claim the integer a solves.
Int parts_solved(const std::vector<ReadProblem>& parts, const ReadProblem::Values& values) {
  return std::ranges::count_if(parts, [&](const auto& one) { return one.has_a_case_for(values); });
}

std::vector<ReadProblem> read_parts(Claim claim, Int count) {
  std::vector<ReadProblem> parts;
  for (claim.parts = count; claim.part <= count; ++claim.part) parts.emplace_back(Formula(claim));
  return parts;
}

TEST_CASE("an integer solves a problem file, and one part, just if it refutes the claim",
          "[math.certificate]") {
  const std::vector<Int> first{2, 3, 5, 7, 11};
  for (Int k = 1; k <= (kSlowBuild ? 3 : 5); ++k) {
    const std::vector<Int> primes(first.begin(), first.begin() + k);
    for (Int m = 1; m <= published_h(k) + 2; ++m) {
      for (const Problem& problem : {Problem{k}, Problem::of_gap(k, m)}) {
        if (problem.gap % 2 != 0) continue;
        const Formula formula({problem, m});
        const ReadProblem whole(formula);
        const auto parts = read_parts({problem, m}, k < 3 ? 1 : 3);
        for (const auto& [a, step] : steps_between_coprimes(primes)) {
          CAPTURE(k, m, problem.gap, a);
          const bool refutes = problem.gap > 0 ? step == m : step > m;
          const auto values = values_at(a, primes, formula.blocks[0]);
          REQUIRE(whole.is_solved_by(values) == refutes);
          if (k < 5 || refutes) REQUIRE(parts_solved(parts, values) == (refutes ? 1 : 0));
        }
      }
    }
  }
}

TEST_CASE("each long run of any N solves the problem file of H(k)", "[math.certificate]") {
  const std::vector<std::vector<Int>> moduli{{2},       {3},        {2, 3},       {3, 5},
                                             {2, 7},    {3, 5, 7},  {2, 3, 17},   {5, 7, 11},
                                             {2, 5, 7}, {3, 5, 13}, {2, 3, 5, 7}, {2, 3, 7, 11}};
  Int in_parts = 0;
  for (const std::vector<Int>& primes : std::span(moduli).first(kSlowBuild ? 7 : moduli.size())) {
    const Problem problem = Problem::of('H', std::ssize(primes));
    for (Int m = 1; m <= published_any(problem.k); ++m) {
      const Formula formula({problem, m});
      const ReadProblem whole(formula);
      const auto parts = read_parts({problem, m}, m >= 8 ? 2 : 1);
      for (const auto& [a, step] : steps_between_coprimes(primes)) {
        CAPTURE(primes, m, a);
        const auto values = values_at(a, primes, formula.blocks[primes[0] == 2 ? 0 : 1]);
        REQUIRE(whole.is_solved_by(values) == (step > m));
        if (step <= m || parts.size() == 1) continue;
        REQUIRE(parts_solved(parts, values) == 1);
        ++in_parts;
      }
    }
  }
  CHECK((kSlowBuild || in_parts > 0));
}

/// The sum that the terms name, from the problem file.
ReadProblem::Inequality sum_of(const ReadProblem& read, const std::vector<Term>& terms) {
  ReadProblem::Inequality sum;
  for (const auto& [id, factor] : terms) {
    const auto& [factors, least] = read.constraints.at(id - 1);
    for (const auto& [name, own] : factors) sum.factors[name] += own * factor;
    sum.least += least * factor;
  }
  return sum;
}

/// What propagation knows at a leaf, if the clause names only the classes that the sum rests on.
ReadProblem::Values values_at_leaf(const Block& block, const Path& node, const LeafSum& sum) {
  ReadProblem::Values values{{"even", 1}};
  const auto name = [&](Int i, Int residue) {
    return "x" + std::to_string(block.primes[i]) + "_" + std::to_string(residue);
  };
  for (Int i = 2; i <= block.last_index; ++i) values[name(i, block.primes[i] - 1)] = 0;
  for (const Choice& choice : node) {
    if (choice.forbidden && sum.rests_on(choice)) values[name(choice.index, choice.residue)] = 0;
    for (Int r = 0; !choice.forbidden && r < block.primes[choice.index]; ++r) {
      values[name(choice.index, r)] = r == choice.residue ? 1 : 0;
    }
  }
  return values;
}

TEST_CASE("a leaf's sum is a contradiction, and its node has no covering", "[math.certificate]") {
  Draw draw;
  Int closed = 0;
  Int refused = 0;
  Int resting = 0;
  for (Int trial = 0; trial < (kSlowBuild ? 4 : 24); ++trial) {
    const Problem problem = Problem::of(trial % 2 == 0 ? 'h' : 'H', draw(5, 6));
    const Formula formula({problem, published_h(problem.k) + 2 * draw(-1, 3)});
    const Block& block = formula.blocks[0];
    const ReadProblem read(formula);
    const Pool pool = pool_to(block.last_index, problem.odd_primes());
    LeafSum sum(block);
    for (Int leaf = 0; leaf < 40; ++leaf) {
      const Path node = random_node(draw, block.primes, pool, draw(0, 8));
      std::vector<std::uint16_t> weights(block.n);
      for (const Int heaviest = draw.scaled(1024);
           const Int x : open_positions(block.primes, block.n, node)) {
        weights[x] = static_cast<std::uint16_t>(draw(heaviest / 2, heaviest));
      }
      try {
        sum.find(node, weights);
      } catch (const std::logic_error&) {
        ++refused;
        continue;
      }
      CAPTURE(trial, leaf);
      REQUIRE_FALSE(
          ReadProblem::can_hold(sum_of(read, sum.terms()), values_at_leaf(block, node, sum)));
      REQUIRE_FALSE(brute_coverable(block.primes, pool, block.n, node));
      ++closed;
      resting += std::ranges::count_if(
          node, [&](auto& one) { return one.forbidden && sum.rests_on(one); });
    }
  }
  CHECK(closed > 10);
  CHECK(refused > 10);
  CHECK(resting > 0);
}

TEST_CASE("a proof is finished just if the claim is true", "[math.certificate]") {
  const auto outcome = [](const Claim& claim) {
    std::string text;
    TextStream out([&](std::string_view more) { text += more; });
    auto found = write_proof(Formula(claim), out);
    out.flush();
    CHECK(found.has_value() != text.ends_with("end pseudo-Boolean proof;\n"));
    if (found)
      CHECK(found->problem.covering(found->covering.residues).length == found->covering.length);
    return found ? found->problem.value_of(found->covering.length) : 0;
  };
  for (Int k = 1; k <= (kSlowBuild ? 4 : 24); ++k) {
    CAPTURE(k);
    CHECK(outcome({{k}, published_h(k) - 1}) == published_h(k));
    CHECK(outcome({{k}, published_h(k)}) == 0);
    CHECK(outcome({Problem::of('H', k), published_any(k) - 1}) == published_any(k));
    CHECK(outcome({Problem::of('H', k), published_any(k)}) == 0);
  }
  for (Int gap = 2; gap <= 24; gap += 2) {
    CHECK(outcome({Problem::of_gap(6, gap), gap}) == (gap == 20 || gap == 24 ? 0 : gap));
  }
  std::multiset<Int> of_parts;
  for (Int part = 1; part <= 7; ++part) of_parts.insert(outcome({{6}, 20, part, 7}));
  CHECK(of_parts.contains(0));
  CHECK(of_parts.contains(22));
  CHECK_THROWS_WITH(Formula({{3}, 6, 1, 9}), says("it can have 8 at most"));
}

}  // namespace
}  // namespace jbound::certificate
