#include "jbound/arith/published.hpp"
#include "support/oracle.hpp"
#include "sweep/findings.hpp"
#include "sweep/units.hpp"

using namespace jbound;

namespace {

/// Searches the whole sweep on one rank.
ProofRecord record_after(Sweep sweep, Int budget, bool checked) {
  sweep.set_terms(budget, checked);
  while (const std::optional<Piece> piece = sweep.next()) {
    const Batch batch{sweep.question(), checked, budget, {*piece}};
    sweep.merge(*piece, batch.question, std::get<BatchResult>(compute_sweep_unit(batch)).data());
  }
  REQUIRE(sweep.is_refuted());
  return sweep.record();
}

}  // namespace

TEST_CASE("a digest is the same in each vector code, and tells trees apart", "[runtime.sweep]") {
  const Int k = kSlowBuild ? 22 : 36;
  const Question question = Question::proving({k}, published_h(k));
  std::set<std::uint32_t> digests;
  const std::vector<Int> subtrees = Part{1, 9}.subtrees_of(question);
  for (const Int subtree : subtrees) {
    const std::uint32_t digest = search_piece(Primes(k), question, {subtree}, INT64_MAX).digest;
    digests.insert(digest);
    for (const VectorCode code : vector_codes()) {
      const Searcher in_code = [code](const Problem& problem, const Primes& primes, Int n,
                                      const Path& node, SearchOptions options) {
        options.code = code;
        return prove(problem, primes, n, node, options);
      };
      REQUIRE(check_piece(Primes(k), question, {subtree}, INT64_MAX, in_code).digest == digest);
    }
  }
  CHECK(digests.size() == subtrees.size());
}

TEST_CASE("the records of parts are those of the whole, and depend on the budget",
          "[runtime.sweep]") {
  const Question question = Question::proving({23}, published_h(23));
  const ProofRecord whole = record_after(Sweep(question), 60'000, false);
  CHECK(whole.account().open_subtrees() == 0);
  for (const Int count : {2, 7, 100}) {
    std::vector<SubtreeRecord> joined(whole.subtrees.size());
    for (Int index = 1; index <= count; ++index) {
      const ProofRecord part = record_after(Sweep(question, Part{index, count}), 60'000, true);
      CHECK(part.account().open_subtrees() == whole.closed_count() - part.closed_count());
      for (std::size_t i = 0; i < joined.size(); ++i) {
        if (part.subtrees[i].length > 0)
          REQUIRE(std::exchange(joined[i], part.subtrees[i]).length == 0);
      }
    }
    CHECK(joined == whole.subtrees);
  }
  CHECK(record_after(Sweep(question), INT64_MAX, false).subtrees != whole.subtrees);
}

TEST_CASE("a changed number in the records is seen", "[runtime.sweep]") {
  const Question question = Question::proving({20}, published_h(20));
  Findings findings;
  findings.records.emplace(question.problem, record_after(Sweep(question), 60'000, true));
  Document whole;
  findings.save(whole);
  CHECK(referee::follows(Findings::read(whole, 'h').shown_at('h', 20), false, 20, published_h(20)));
  for (const auto& [path, numbers] : whole.datasets) {
    if (path.ends_with("/version") || path.ends_with("/budget")) continue;
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      for (const Int value : {numbers[at] ^ 1, Int{INT64_MIN}, Int{INT64_MAX}}) {
        Document changed = whole;
        changed.datasets[path][at] = value;
        CAPTURE(path, at, value);
        bool has_record = false;
        try {
          has_record = !Findings::read(changed, 'h').records.empty();
        } catch (const InputError&) {
          has_record = false;
        }
        REQUIRE(!has_record);
      }
    }
  }
}

TEST_CASE("the referee rejects a pivot that is searched as any other subtree", "[runtime.sweep]") {
  const Question question = Question::proving({24}, published_h(24));
  const Piece pivot{question.subtrees().count() - 1};
  const Searcher keeps_end_open = [](Problem problem, const Primes& primes, Int n, const Path& node,
                                     const SearchOptions& options) {
    problem.start = Start::kAfterOpen;
    return prove(problem, primes, n, node, options);
  };
  referee::Receipt receipt = check_piece(Primes(24), question, pivot, INT64_MAX).receipt.value();
  const auto search_pivots = [&] {
    for (Int n = question.n; n < question.n + 9; ++n) {
      check_piece(Primes(24), Question::fixed({24}, n, 3), {8}, INT64_MAX, keeps_end_open);
    }
  };
  CHECK_THROWS_WITH(search_pivots(), says("do not rule out a covering"));
  referee::Account account = ProofRecord(question).account();
  referee::Receipt weaker = receipt;
  std::erase(weaker.closed, referee::kAnyStart);
  CHECK_THROWS_WITH(account.enter(pivot.subtree, weaker), says("another subtree"));
  account.enter(pivot.subtree, receipt);
  CHECK(account.is_closed(pivot.subtree));
}

TEST_CASE("a sweep does not go past the lengths that its arc serves", "[runtime.sweep]") {
  Sweep sweep(Question::fixed({24}, 100, 4));
  CHECK_THROWS_WITH(sweep.aim_at(103), says("do not serve the length 103"));
}

TEST_CASE("searches are divided as stored parts expect", "[runtime.sweep]") {
  const auto division = [](const Question& question) {
    const Arc arc = question.arc.value();
    return std::tuple(question.depth, arc.first, arc.last);
  };
  using Division = std::tuple<Int, Int, Int>;
  CHECK(division(Question::at({72}, 1)) == Division{7, -899, 127'627});
  CHECK(division(Question::at(Problem::of('H', 54), 1)) == Division{6, -512, 7507});
  CHECK(division(Question::proving({100}, 2740)) == Division{6, -684, 6823});
  CHECK(division(Question::proving({100}, 2742)) == Division{5, -685, -108});
  CHECK(division(Question::proving({100}, 2808)) == Division{4, -701, -649});
}
