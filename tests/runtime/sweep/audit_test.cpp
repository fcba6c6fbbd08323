// Masters with planted bugs. None may get a bound counted as checked.
#include "jbound/arith/published.hpp"
#include "support/oracle.hpp"
#include "sweep/sweeps.hpp"

using namespace jbound;

namespace {

constexpr Int kPlantedK = 21;

/// A master for one bound, with places where a bug may be planted.
struct PlantedMaster : Sweeps::Guide {
  char function = 'h';
  Int bound = published_h(kPlantedK);
  std::function<void(Sweep&)> after_first_merge = [](Sweep&) {};
  std::function<void(Batch&, BatchResult&)> before_merge = [](Batch&, BatchResult&) {};
  std::function<bool(const Sweep&)> is_done = [](const Sweep& sweep) { return sweep.is_refuted(); };
  Int restart_every = INT64_MAX;  // merges
  std::function<void(Sweep&)> after_restart = [](Sweep&) {};
  Int new_starts = 0;  // after a restart at which the account disagreed

  std::optional<Sweeps> sweeps;

  Sweep begin(Int k) override { return Sweep(Question::proving(Problem::of(function, k), bound)); }

  bool follow(Sweep& sweep) override {
    std::exchange(after_first_merge, [](Sweep&) {})(sweep);
    if (sweep.covering() != nullptr) return true;
    return is_done(sweep) && sweeps->certify(Problem::of(function, kPlantedK), bound);
  }

  void start(const Document& document) {
    sweeps.emplace(*this, SweepOptions{true, 5000}, document);
    sweeps->add(kPlantedK);
  }

  void restart() {
    const Sweep& before = sweeps->under_way().at(kPlantedK);
    Record record;
    before.append_to(record);
    RecordReader reader(record);
    Sweep sweep = Sweep::read({kPlantedK}, before.question().depth, reader);
    after_restart(sweep);
    Document document;
    sweeps->audit().save(document);
    start(document);
    if (sweeps->admits(sweep, true, std::nullopt)) return sweeps->restore(std::move(sweep));
    ++new_starts;
  }

  CheckedNow run() {
    start({});
    for (Int merges = 1; const std::optional<SweepUnit> unit = sweeps->next(); ++merges) {
      Batch batch = std::get<Batch>(*unit);
      auto results = std::get<BatchResult>(compute_sweep_unit(batch));
      before_merge(batch, results);
      sweeps->merge(batch, results);
      if (merges % restart_every == 0 && !sweeps->under_way().empty()) restart();
    }
    return sweeps->audit().checked();
  }
};

/// Takes every subtree from this one on as refuted, if the first pieces have not touched it.
void skip_subtrees(Sweep& sweep, Int first) {
  const referee::Account view = sweep.as_account();
  for (Int subtree = first; subtree < view.subtrees(); ++subtree) {
    if (!view.split().contains(subtree)) sweep.take_as_refuted(subtree);
  }
}

}  // namespace

TEST_CASE("a sound master gets a true bound checked, and no false one", "[runtime.sweep]") {
  PlantedMaster master;
  CHECK(master.run().whole == std::set{kPlantedK});
  master.restart_every = 2;
  const CheckedNow resumed = master.run();
  CHECK((resumed.whole.empty() && resumed.in_part == std::set{kPlantedK}));
  CHECK(master.new_starts == 0);
  master.bound -= 2;
  const CheckedNow of_false = master.run();
  CHECK((of_false.whole.empty() && of_false.in_part.empty()));
}

TEST_CASE("a master that loses a piece is caught", "[runtime.sweep]") {
  PlantedMaster master;
  bool lost = false;
  master.before_merge = [&](Batch&, BatchResult& results) {
    if (!results[0].rest.empty() && !std::exchange(lost, true)) results[0].rest.pop_back();
  };
  CHECK_THROWS_WITH(master.run(), says("1 of 27 subtrees are open"));
}

TEST_CASE("a master that counts a piece twice is caught", "[runtime.sweep]") {
  PlantedMaster master;
  std::optional<std::pair<Int, PieceResult>> earlier;  // with its subtree
  bool is_of_same_subtree = false;
  master.before_merge = [&](Batch& batch, BatchResult& results) {
    for (std::size_t i = 0; i < results.size(); ++i) {
      const Int subtree = batch.pieces[i].subtree;
      if (earlier && (earlier->first == subtree) == is_of_same_subtree)
        results[i] = earlier->second;
      if (results[i].rest.empty()) earlier = {subtree, results[i]};
    }
  };
  CHECK_THROWS_WITH(master.run(), says("a case of another subtree"));
  earlier.reset();
  is_of_same_subtree = true;
  CHECK_THROWS_WITH(master.run(), says("a case is closed that is not open"));
}

TEST_CASE("a master that stops early is caught", "[runtime.sweep]") {
  PlantedMaster master;
  SECTION("when some subtrees are done") {
    master.is_done = [](const Sweep& sweep) { return sweep.share_of_subtrees() > 0.1; };
    CHECK_THROWS_WITH(master.run(), says("subtrees are open"));
  }
  SECTION("as it hands out one subtree") {
    master.after_first_merge = [](Sweep& sweep) { skip_subtrees(sweep, 0); };
    CHECK_THROWS_WITH(master.run(), says("26 of 27 subtrees are open"));
  }
  SECTION("before the odd n") {
    master.function = 'H';
    CHECK_THROWS_WITH(master.run(), says("does not prove H(21) <= 190"));
  }
}

TEST_CASE("a master that claims more than it asked is caught", "[runtime.sweep]") {
  PlantedMaster master;
  master.after_first_merge = [&](Sweep&) { master.bound -= 2; };
  CHECK_THROWS_WITH(master.run(), says("does not prove h(21) <= 188"));
}

TEST_CASE("what a master loses in a restart is searched again", "[runtime.sweep]") {
  PlantedMaster master;
  master.restart_every = 1;
  master.after_restart = [&](Sweep& sweep) {
    skip_subtrees(sweep, 40);
    master.restart_every = INT64_MAX;
  };
  CHECK(master.run().whole == std::set{kPlantedK});
  CHECK(master.new_starts == 1);
}
