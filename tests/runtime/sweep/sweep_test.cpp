#include "sweep/sweep.hpp"

#include "cluster/progress.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/covering/exact.hpp"
#include "support/oracle.hpp"
#include "sweep/estimate.hpp"
#include "sweep/units.hpp"

using namespace jbound;

namespace {

Sweep restored(const Record& record, Int k, Int depth) {
  RecordReader reader(record);
  return Sweep::read({k}, depth, reader);
}

Record record_of(const Sweep& sweep) {
  Record record;
  sweep.append_to(record);
  return record;
}

/// Keeps `ranks` pieces out, finishes them in random order, and now and then starts again from a
/// checkpoint. `most_out` is the most that were ever out at once.
Sweep swept(const Question& question, Int budget, Int ranks, Int& most_out) {
  Draw draw;
  Sweep sweep(question);
  std::vector<Piece> out;
  while (!sweep.is_refuted() && !sweep.has_first_covering()) {
    if (ranks > 1 && draw(0, 200) == 0) {
      sweep = restored(record_of(sweep), question.k(), question.depth);
      out.clear();
    }
    for (std::optional<Piece> piece; std::ssize(out) < ranks && (piece = sweep.next());) {
      out.push_back(*piece);
    }
    REQUIRE(!out.empty());
    most_out = std::max(most_out, std::ssize(out));
    std::swap(out.back(), out[draw(0, std::ssize(out) - 1)]);
    const Batch batch{question, true, budget, {out.back()}};
    sweep.merge(out.back(), question, std::get<BatchResult>(compute_sweep_unit(batch)).data());
    out.pop_back();
  }
  return sweep;
}

}  // namespace

TEST_CASE("one subtree keeps many ranks busy, and its record does not depend on them",
          "[runtime.sweep]") {
  const Question question{{kSlowBuild ? 23 : 29}, published_h(kSlowBuild ? 23 : 29) / 2, 1};
  Int most_out = 0;
  const Sweep alone = swept(question, 40'000, 1, most_out);
  const Sweep shared = swept(question, 40'000, 1000, most_out);
  CHECK((alone.is_refuted() && shared.is_refuted()));
  CHECK(alone.work() == shared.work());
  CHECK(alone.record().subtrees == shared.record().subtrees);
  CHECK(most_out > (kSlowBuild ? 20 : 100));
}

TEST_CASE("the first covering does not depend on the schedule", "[runtime.sweep]") {
  for (const Int shorter : {1, 2, 5, 9}) {
    const Question question{{21}, published_h(21) / 2 - shorter, shorter % 2 == 0 ? 1 : 4};
    Int most_out = 0;
    const Residues first = swept(question, 30'000, 1, most_out).covering()->residues;
    for (const Int ranks : {3, 50}) {
      CHECK(swept(question, 30'000, ranks, most_out).covering()->residues == first);
    }
  }
}

TEST_CASE("a result counts only for the question that was asked", "[runtime.sweep]") {
  const Question question{{10}, 30, 1};
  const PieceResult refuted;
  Sweep sweep(question);
  sweep.merge({}, question, &refuted);  // it is not out
  const Piece piece = sweep.next().value();
  sweep.merge(piece, {{10}, 30, 1, true}, &refuted);
  sweep.merge(piece, {{10}, 31, 1}, &refuted);
  CHECK(!sweep.is_refuted());
  CHECK_THROWS(sweep.aim_at(29));

  // A subtree that is under way begins again at a longer length, so its record is of that alone.
  const PieceResult split{.covering = {}, .rest = {{{2, 0, false}}, {{2, 0, true}}}, .digest = 1};
  sweep.merge(piece, question, &split);
  const Piece early = sweep.next().value();
  sweep.aim_at(35);
  CHECK(!sweep.merge(early, question, &refuted));
  CHECK(sweep.next() == Piece{});
  const PieceResult counted{.covering = {}, .rest = {}, .work = kRecordedWork + 1, .digest = 7};
  sweep.merge({}, {{10}, 35, 1}, &counted);
  CHECK(sweep.record().subtrees == std::vector<SubtreeRecord>{{35, 2, 7}});
  sweep.aim_at(34);
  CHECK(!sweep.is_refuted());
  CHECK(sweep.next() == Piece{});
}

TEST_CASE("a damaged sweep is refused, or still has work to hand out", "[runtime.sweep]") {
  const Question question = Question::fixed({20}, 87, 4);
  Sweep sweep(question);
  for (int i = 0; i < 3; ++i) {
    const Batch batch{question, false, 0, {sweep.next().value()}};
    sweep.merge(batch.pieces[0], question, std::get<BatchResult>(compute_sweep_unit(batch)).data());
  }
  const Record whole = record_of(sweep);
  CHECK(record_of(restored(whole, 20, 4)) == whole);
  Int refusals = 0;
  for (Int at = 0; at < std::ssize(whole); ++at) {
    CHECK_THROWS_AS(restored({whole.begin(), whole.begin() + at}, 20, 4), InputError);
    for (const Int value : std::vector<Int>{INT64_MIN, -1, 0, 3, 99'999, INT64_MAX}) {
      Record damaged = whole;
      damaged[at] = value;
      std::optional<Sweep> read;
      try {
        read = restored(damaged, 20, 4);
      } catch (const InputError&) {
        ++refusals;
        continue;
      }
      CHECK_NOTHROW(search_piece(Primes(20), read->question(), read->next().value(), 0));
    }
  }
  CHECK(refusals > 3 * std::ssize(whole));
}

TEST_CASE("subtrees with fewer open positions come first", "[runtime.sweep]") {
  const Primes primes(5);
  for (const Int n : {0, 64, 200}) {
    const Ranking ranking({{30}, n, 5});
    std::vector<std::pair<Int, Int>> keys;
    for (const Int subtree : ranking.order) {
      const Path node = subtree_path(primes, 5, subtree);
      Int open = 0;
      for (Int x = 0; x < n; ++x) {
        const auto holds = [&](const Choice& c) { return x % primes[c.index] == c.residue; };
        open += std::ranges::none_of(node, holds) ? 1 : 0;
      }
      CHECK(ranking.ranks[subtree] == std::ssize(keys));
      keys.emplace_back(open, subtree);
    }
    CHECK(keys.size() == 480);
    CHECK(std::ranges::is_sorted(keys));
  }
}

TEST_CASE("the estimate of the work is near the work", "[runtime.sweep]") {
  const Int k = kSlowBuild ? 24 : 43;
  const Question question{{k}, published_h(k) / 2, 4};
  Int work = 0;
  for (Int subtree = 0; subtree < 48; ++subtree) {
    work += search_piece(Primes(k), question, {subtree}, INT64_MAX).work;
  }
  const double ratio = estimate_refutation(question, false).work / static_cast<double>(work);
  CHECK((ratio > 0.5 && ratio < 2));
  CHECK(core_hours_text(1872) == "0.52 core-hours");
  CHECK(core_hours_text(3600 * 4321.0) == "4300 core-hours");
  CHECK(core_hours_text(3600 * 3.14e7) == "3.1e+07 core-hours");
}

TEST_CASE("no covering has the easy length", "[runtime.sweep]") {
  const Int last = kSlowBuild ? 200 : kMaxSearchK;
  const auto bounds = least_bounds(Buchstab(last, {.depth = kDeepestPeriod}));
  for (Int k = 1; k <= last; ++k) {
    CAPTURE(k);
    CHECK((k <= kPublishedCount ? published_h(k) : bounds[k]) <= 2 * easy_length(k));
  }
}
