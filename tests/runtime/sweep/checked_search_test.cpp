// The referee against searches that are made to go wrong.
#include "sweep/checked_search.hpp"

#include "jbound/arith/published.hpp"
#include "jbound/covering/any_exact.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// Passes a search's reports on, with one of them spoiled.
class Tamper final : public Tracer {
 public:
  enum Fault { kDropBranch, kOtherClass, kDropLeaf, kAlterWeight };

  Tamper(Tracer& referee, Fault fault, Int at) : referee_(referee), fault_(fault), left_(at) {}

  void branch(Int node, Int sibling, Int index, Int residue) override {
    if (is_due(kDropBranch)) return;
    referee_.branch(node, sibling, index, is_due(kOtherClass) ? residue ^ 1 : residue);
  }

  void leaf(Int node, std::span<const std::uint16_t> weights) override {
    if (is_due(kDropLeaf)) return;
    std::vector<std::uint16_t> told(weights.begin(), weights.end());
    if (is_due(kAlterWeight)) *std::ranges::max_element(told) = 20'000;
    referee_.leaf(node, told);
  }

 private:
  bool is_due(Fault fault) { return fault == fault_ && left_-- == 0; }

  Tracer& referee_;
  Fault fault_;
  Int left_;
};

/// Whether the referee accepts a covering from any subtree. Throws if it objects.
bool finds(Int k, Int n, Int budget, const Searcher& search) {
  const Question question{{k}, n, subtree_depth(k)};
  bool found = false;
  for (Int subtree = 0; subtree < subtree_count(k); ++subtree) {
    if (check_piece(Primes(k), question, {subtree}, budget, search).covering) found = true;
  }
  return found;
}

}  // namespace

TEST_CASE("the referee accepts the search, and changes nothing", "[runtime.sweep]") {
  Draw draw;
  Int split = 0;
  for (Int round = 0; round < (kSlowBuild ? 10 : 300); ++round) {
    const Int k = draw(1, round % 10 == 9 ? 150 : 50);
    const Int n = k <= 50 ? published_h(k) / 2 + draw(-k / 4, 3) : k * k / 7;
    const Question question{{k}, n, subtree_depth(std::min<Int>(k, 50))};
    const Piece piece{draw(0, subtree_count(std::min<Int>(k, 50)) - 1)};
    const Int budget = draw.scaled(kSlowBuild ? 300'000 : 10'000'000);
    CAPTURE(k, n);
    const SearchOutcome checked = check_piece(Primes(k), question, piece, budget);
    const SearchOutcome unchecked = search_piece(Primes(k), question, piece, budget);
    REQUIRE(checked.work == unchecked.work);
    REQUIRE(checked.covering.has_value() == unchecked.covering.has_value());
    REQUIRE(checked.rest.size() == unchecked.rest.size());
    if (checked.rest.empty()) continue;
    ++split;
    check_piece(Primes(k), question, {piece.subtree, checked.rest.back().path}, budget);
  }
  CHECK(split > 0);
}

TEST_CASE("the referee rejects a dropped branch or leaf, and an altered class or weight",
          "[runtime.sweep]") {
  for (const auto fault :
       {Tamper::kDropBranch, Tamper::kOtherClass, Tamper::kDropLeaf, Tamper::kAlterWeight}) {
    for (const Int at : {0, 1, 2, 5}) {
      const Searcher tampered = [&](const Problem& problem, const Primes& primes, Int n,
                                    const Path& node, SearchOptions options) {
        Tamper tamper(*options.tracer, fault, at);
        options.tracer = &tamper;
        return solve(problem, primes, n, node, options);
      };
      CAPTURE(fault, at);
      CHECK_THROWS_WITH(finds(19, published_h(19) / 2, INT64_MAX, tampered),
                        says("the referee objects"));
    }
  }
  CHECK(!finds(19, published_h(19) / 2, INT64_MAX, solve));
}

TEST_CASE("the referee rejects a search with a planted bug", "[runtime.sweep]") {
  const auto with = [](auto bug) -> Searcher {
    return [bug](Problem problem, const Primes& primes, Int n, Path node,
                 const SearchOptions& options) {
      bug(problem.k, node);
      return solve(problem, primes, n, node, options);
    };
  };
  const Searcher forgets_a_prime = with([](Int& k, Path&) { --k; });
  const Searcher forbids_too_much = with([](Int&, Path& node) {
    for (Int residue = 0; residue < 9; ++residue) node.push_back({5, residue, true});
  });
  const Searcher takes_another_subtree = with([](Int&, Path& node) { node[0].residue ^= 1; });
  const Searcher only_scouts = [](const Problem& problem, const Primes& primes, Int n,
                                  const Path& node,
                                  const SearchOptions&) { return scout(problem, primes, n, node); };
  const Int n = published_h(22) / 2 - 1;
  CHECK(finds(22, n, INT64_MAX, solve));
  for (const Searcher& search :
       {forgets_a_prime, forbids_too_much, takes_another_subtree, only_scouts}) {
    CHECK_THROWS_WITH(finds(22, n, INT64_MAX, search), says("the referee objects"));
  }

  const auto then = [](auto bug) -> Searcher {
    return [bug](const Problem& problem, const Primes& primes, Int length, const Path& node,
                 const SearchOptions& options) {
      SearchOutcome outcome = solve(problem, primes, length, node, options);
      bug(outcome);
      return outcome;
    };
  };
  const Searcher loses_a_node = then([](SearchOutcome& outcome) {
    if (!outcome.rest.empty()) outcome.rest.pop_back();
  });
  const Searcher overstates = then([](SearchOutcome& outcome) {
    if (outcome.covering) ++outcome.covering->length;
  });
  const Searcher hides_a_covering = then([](SearchOutcome& outcome) { outcome.covering.reset(); });
  CHECK_THROWS_WITH(finds(22, n, 0, loses_a_node), says("left a case out"));
  CHECK_THROWS_WITH(finds(22, n, INT64_MAX, overstates), says("leaves a position open"));
  CHECK_THROWS_WITH(finds(22, n, INT64_MAX, hides_a_covering), says("left a case out"));
}

TEST_CASE("for any primes, the referee rejects a search of only the first", "[runtime.sweep]") {
  const auto refutes = [](const Question& question, const Searcher& search) {
    const Primes primes = question.primes();
    for (Int subtree = 0; subtree < any_subtree_count(question.depth); ++subtree) {
      if (check_piece(primes, question, {subtree}, INT64_MAX, search).covering) return false;
    }
    return true;
  };
  const Int k = 24;
  const Int n = published_any(k) / 2;
  const Problem even = Problem::of('H', k);
  const Problem odd = even.sequel().value();
  const Searcher only_the_first = [](const Problem& problem, const Primes& primes, Int length,
                                     const Path& node, const SearchOptions& options) {
    return solve({problem.k}, primes, length, node, options);
  };
  CHECK(refutes({even, n, 3}, solve));
  CHECK(!refutes({even, n - 1, 3}, solve));
  CHECK(!refutes({odd, n, 3}, solve));
  CHECK(refutes({odd, 2 * n, 3}, solve));
  CHECK_THROWS_WITH(refutes({even, n, 3}, only_the_first), says("do not rule out a covering"));

  const Searcher one_prime_short = [](Problem problem, const Primes& primes, Int length,
                                      const Path& node, const SearchOptions& options) {
    --problem.k;
    return solve(problem, primes, length, node, options);
  };
  CHECK_THROWS_WITH(refutes({even, n, 3}, one_prime_short), says("do not rule out a covering"));
}

TEST_CASE("the referee rejects a planted bug in each rule for a gap", "[runtime.sweep]") {
  // Whether a subtree that `wanted` picks has the gap. If none has, the account must show that.
  const auto occurs = [](Int k, Int gap, const Searcher& search, auto wanted) {
    const Question question{Problem::of_gap(k, gap), gap / 2 - 1, std::min<Int>(k, 4)};
    referee::Account account(question.moduli(), question.depth);
    for (const Int subtree : wanted(question.subtrees().needed())) {
      const PieceOutcome outcome = check_piece(Primes(k), question, {subtree}, INT64_MAX, search);
      if (outcome.covering) return true;
      account.enter(subtree, outcome.receipt.value());
    }
    referee::Refuted refuted;
    referee::conclude(account, refuted);
    if (!referee::is_missing(refuted, k, gap)) throw referee::Rejection("a subtree is open");
    CHECK(!referee::follows(refuted, false, k, 1000));  // it says nothing of h(k),
    CHECK(!referee::is_missing(refuted, k, gap + 2));   // or of a longer gap
    return false;
  };
  const auto all = [](std::vector<Int> subtrees) { return subtrees; };
  CHECK(occurs(14, 84, solve, all));  // h(14) = 90
  CHECK(!occurs(14, 88, solve, all));

  const Searcher forgets_the_end = [](const Problem& problem, const Primes& primes, Int n,
                                      const Path& node, const SearchOptions& options) {
    return solve({problem.k}, primes, n, node, options);
  };
  CHECK_THROWS_WITH(occurs(14, 88, forgets_the_end, all) || occurs(14, 86, forgets_the_end, all) ||
                        occurs(14, 40, forgets_the_end, all),
                    says("does not give its gap"));

  const Searcher spares_too_much = [](const Problem& problem, const Primes& primes, Int n,
                                      Path node, const SearchOptions& options) {
    for (Int i = 5; i <= problem.k; ++i) node.push_back({i, (n - 1) % primes[i], true});
    return solve(problem, primes, n, node, options);
  };
  CHECK_THROWS_WITH(occurs(14, 88, spares_too_much, all), says("do not rule out a covering"));

  // The last primes take the open positions in order, and never look at the ends.
  const Searcher only_counts = [](const Problem& problem, const Primes& primes, Int n,
                                  const Path& node, const SearchOptions&) {
    return completed(primes, problem.odd_primes(), n, {.covered = node});
  };
  CHECK_THROWS_WITH(occurs(8, 4, only_counts, all), says("does not give its gap"));

  // It gives a node up as if its open positions were a crowd.
  const Searcher sees_a_crowd = [](const Problem&, const Primes&, Int n, const Path&,
                                   const SearchOptions& options) {
    options.tracer->leaf(0, std::vector<std::uint16_t>(n, 1));
    return SearchOutcome{};
  };
  CHECK_THROWS_WITH(occurs(8, 16, sees_a_crowd, all), says("do not rule out a covering"));

  // Reflection drops the subtree that is its own mirror image.
  const auto but_symmetric = [](std::vector<Int> subtrees) {
    const Primes primes(4);
    const auto is_symmetric = [&](Int subtree) {
      return std::ranges::all_of(subtree_path(primes, 4, subtree), [&](const Choice& choice) {
        return (42 - 2 * choice.residue) % primes[choice.index] == 0;
      });
    };
    REQUIRE(std::erase_if(subtrees, is_symmetric) == 1);
    return subtrees;
  };
  CHECK_THROWS_WITH(occurs(14, 88, solve, but_symmetric), says("a subtree is open"));

  // A gap that is missing is taken to rule out a longer one.
  const Question shorter{Problem::of_gap(14, 88), 43, 1};
  const referee::Receipt receipt = check_piece(Primes(14), shorter, {}, INT64_MAX).receipt.value();
  CHECK_THROWS_WITH(referee::Account({false, 13, 90}, 1).enter(0, receipt), says("another gap"));
  CHECK_THROWS_WITH(referee::Account({false, 13}, 1).enter(0, receipt), says("another gap"));
  CHECK_THROWS_WITH(referee::Refutation({false, 13, 90}, 43, {}), says("not about its gap"));
}

TEST_CASE("far above H(k), the smaller steps keep the search short and sound", "[runtime.sweep]") {
  const Question question = Question::proving(Problem::of('H', 100), 3400);
  const Piece without_3_and_5{14};
  const PieceOutcome outcome =
      check_piece(question.primes(), question, without_3_and_5, 100'000'000);
  CHECK((!outcome.covering && outcome.rest.empty()));
}
