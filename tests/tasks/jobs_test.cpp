// Jobs driven without a farm, under schedules that a real run seldom meets.
#include "jbound/arith/published.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/store/table_file.hpp"
#include "jbound/tasks/ledger.hpp"
#include "jbound/tasks/samples.hpp"
#include "jbound/tasks/tables_job.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// Keeps `ranks` units out and finishes them in random order. After every `patience` merges it
/// drops the units that are out and starts again from the checkpoint.
Document run_shuffled(Document document, Int ranks, Int patience) {
  Draw draw;
  for (bool finished = false; !finished;) {
    const Worker worker = make_worker(setup_message(document), TableMemory::local());
    const std::unique_ptr<Job> job = open_job(document);
    std::vector<Message> out;
    for (Int merges = 0; merges < patience && !finished; ++merges) {
      for (std::optional<Message> unit; std::ssize(out) < ranks && (unit = job->next());) {
        out.push_back(*unit);
      }
      finished = out.empty();
      if (finished) break;
      std::swap(out.back(), out[draw(0, std::ssize(out) - 1)]);
      job->merge(out.back(), worker(out.back()));
      out.pop_back();
    }
    std::erase_if(document.datasets, [](auto& item) { return item.first.starts_with("state/"); });
    job->save(document);
  }
  return document;
}

Document bounds_request(Int kmax) {
  return {{{"job", "bounds"},
           {"method", "costello-watts"},
           {"search", "auto"},
           {"kmin", 1},
           {"kmax", kmax},
           {"kstep", "1"},
           {"use_known", 0},
           {"costello_watts_depth", 6}},
          {}};
}

}  // namespace

TEST_CASE("bounds do not depend on the schedule, restarts or extension", "[tasks]") {
  Document document = run_shuffled(bounds_request(3500), 7, 3);
  document.attributes["kmax"] = 5000;
  const Column column = run_shuffled(document, 7, 3).column("costello_watts");
  const std::vector<Int> expected = least_bounds(CostelloWatts(5000));
  REQUIRE(column.size() == 5000);
  for (const auto& [k, bound] : column) REQUIRE(bound == expected[k]);
}

TEST_CASE("tables and their starts do not depend on the schedule or restarts", "[tasks]") {
  Document request{scan_defaults(), {}};
  request.attributes.insert({{"job", "tables"}, {"depth", kSanitized ? 7 : 10}, {"length", 700}});
  const Document ordered = run_shuffled(request, 1, 1000);
  CHECK(stored_tables(ordered).contains(request.number("depth")));
  CHECK((run_shuffled(request, 5, 3).datasets == ordered.datasets));
}

TEST_CASE("witnesses do not depend on the schedule or restarts", "[tasks]") {
  Document request{{{"job", "exact"}, {"kmin", 19}, {"kmax", 25}, {"kstep", "1"}}, {}};
  const Document ordered = run_shuffled(request, 1, 100'000);
  CHECK(ordered.column("exact").size() == 7);
  for (const auto& [k, h] : ordered.column("exact")) CHECK(h == published_h(k));
  CHECK((run_shuffled(request, 40, 7).datasets == ordered.datasets));

  request.attributes = {{"job", "cover"}, {"kmin", 1},   {"kmax", 6},
                        {"kstep", "1"},   {"effort", 3}, {"seed", 5}};
  CHECK((run_shuffled(request, 5, 2).datasets == run_shuffled(request, 1, 100).datasets));
}

TEST_CASE("a ledger hands out what is not finished", "[tasks]") {
  Ledger first(4);
  first.finish(2);
  first.finish(0);
  Ledger second(4, first.state());
  CHECK(second.finished() == 2);
  CHECK(second.next() == 1);
  CHECK(second.next() == 3);
  CHECK(!second.next());
  CHECK_THROWS_AS(Ledger(5, first.state()), InputError);
}

TEST_CASE("samples of k", "[tasks]") {
  const auto ks = [](Int kmin, Int kmax, const char* step) {
    return sample_ks({{{"kmin", kmin}, {"kmax", kmax}, {"kstep", step}}, {}}, kMaxK);
  };
  CHECK(ks(3, 3, "1") == std::vector<Int>{3});
  CHECK(ks(1, 10, "4") == std::vector<Int>{1, 5, 9, 10});
  CHECK(ks(1, 14, "50%") == std::vector<Int>{1, 2, 3, 4, 6, 9, 13, 14});
  CHECK(ks(1000, 1012, "0.5%") == std::vector<Int>{1000, 1005, 1010, 1012});
  for (const char* bad : {"0", "", "%", "0%", "-1", "-1%", "1.2345%", "x", "1..%"}) {
    CHECK_THROWS_AS(ks(1, 10, bad), InputError);
  }
  CHECK_THROWS_AS(ks(5, 4, "1"), InputError);
}
