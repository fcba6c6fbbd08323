// A unit is [k, number, the least length of interest]; its result is [length, residue...], or
// empty. For "cover" each unit is an attempt. For "exact" unit 0 anneals, and unit s + 1 searches
// subtree s for anything longer. Of equally long coverings that of the earliest unit stands, so the
// witness does not depend on the schedule.
#include "jbound/tasks/covering_jobs.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "jbound/covering/anneal.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/store/witnesses.hpp"
#include "jbound/tasks/ledger.hpp"
#include "jbound/tasks/samples.hpp"

namespace jbound {
namespace {

/// Keeps a file under 250 MB. It allows every k to 10000.
constexpr Int kMaxResidues = 60'000'000;

struct Rules {
  std::string column;
  Int max_k;
  std::function<Int(Int k)> units;
  std::function<double(double k)> cost;  // relative, for progress only
  bool seeded;                           // unit 0 must end before the others begin
  const char* unit_name;
};

/// A k that is under way.
struct Search {
  Ledger ledger;
  Covering best = {-1, {}};
  Int finder = 0;
  bool seeding = false;
};

class CoveringJob final : public Job {
 public:
  CoveringJob(const Document& document, Rules rules)
      : rules_(std::move(rules)),
        ks_(sample_ks(document, rules_.max_k)),
        column_(stored_column(document, rules_.column)),
        witnesses_(stored_witnesses(document, rules_.column)) {
    if (std::accumulate(ks_.begin(), ks_.end(), Int{0}) > kMaxResidues) {
      throw InputError(fmt::format(
          "the witnesses would hold over {} residues; sample k with --kstep", kMaxResidues));
    }
    const Message state = document.optional_dataset("state/searches");
    for (Unpacker reader(state); !reader.done();) restore(reader, document.number("kmax"));
  }

  std::optional<Message> next() override {
    for (auto& [k, search] : searches_) {
      if (auto unit = unit_of(k, search)) return unit;
    }
    for (; begun_ < std::ssize(ks_); ++begun_) {
      const Int k = ks_[begun_];
      if (column_.contains(k) || searches_.contains(k)) continue;
      return unit_of(k, searches_[k] = {Ledger(rules_.units(k))});
    }
    return std::nullopt;
  }

  void merge(const Message& unit, const Message& result) override {
    const Int k = unit[0];
    Search& search = searches_.at(k);
    if (!result.empty() && result[0] >= least_of_interest(search, unit[1])) {
      search.best = {result[0], {result.begin() + 1, result.end()}};
      search.finder = unit[1];
    }
    search.seeding = false;
    search.ledger.finish(unit[1]);
    if (!search.ledger.done()) return;
    column_[k] = 2 * search.best.length + 2;
    witnesses_[k] = std::move(search.best.residues);
    searches_.erase(k);
  }

  void save(Document& document) const override {
    document.set_column(rules_.column, column_);
    set_witnesses(document, rules_.column, witnesses_);
    Message& state = document.datasets["state/searches"];
    for (const auto& [k, search] : searches_) {
      if (search.ledger.finished() == 0) continue;
      state.insert(state.end(), {k, search.finder, search.best.length});
      pack(state, search.best.residues);
      pack(state, search.ledger.state());
    }
  }

  [[nodiscard]] Status status() const override {
    double done = 0;
    double total = 0;
    for (const Int k : ks_) {
      const double cost = rules_.cost(static_cast<double>(k));
      total += cost;
      done += cost * (searches_.contains(k) ? searches_.at(k).ledger.share()
                                            : static_cast<double>(column_.count(k)));
    }
    if (searches_.empty()) return {done / total, ""};
    const auto& [k, search] = *searches_.begin();
    return {done / total, fmt::format("k = {}: {:.1f}% of {} done", k, 100 * search.ledger.share(),
                                      rules_.unit_name)};
  }

  [[nodiscard]] std::vector<std::string> groups() const override { return {rules_.column}; }

 private:
  static Int least_of_interest(const Search& search, Int number) {
    return search.best.length + (number < search.finder ? 0 : 1);
  }

  std::optional<Message> unit_of(Int k, Search& search) const {
    const std::optional<Int> number = search.seeding ? std::nullopt : search.ledger.next();
    if (!number) return std::nullopt;
    search.seeding = rules_.seeded && *number == 0;
    return Message{k, *number, least_of_interest(search, *number)};
  }

  void restore(Unpacker& reader, Int kmax) {
    const Int k = require_range("an unfinished k", reader.number(), 1, kmax);
    Search& search = searches_[k];
    search.finder = reader.number();
    search.best = {reader.number(), reader.list()};
    search.ledger = Ledger(rules_.units(k), reader.list());
    const Primes primes(k);
    bool sound = std::ssize(search.best.residues) == k - 1 && !search.ledger.done();
    for (Int i = 2; sound && i <= k; ++i) {
      require_range("a residue", search.best.residues[i - 2], 0, primes[i] - 1);
    }
    if (!sound || covered_length(primes, search.best.residues) != search.best.length) {
      throw InputError(fmt::format("the search at k = {} has no sound covering", k));
    }
  }

  Rules rules_;
  std::vector<Int> ks_;
  Int begun_ = 0;
  Column column_;
  Witnesses witnesses_;
  std::map<Int, Search> searches_;
};

Message packed(const std::optional<Covering>& covering) {
  if (!covering) return {};
  Message result = covering->residues;
  result.insert(result.begin(), covering->length);
  return result;
}

}  // namespace

std::unique_ptr<Job> open_exact_job(const Document& document) {
  return std::make_unique<CoveringJob>(
      document, Rules{"exact", kMaxExactK, [](Int k) { return 1 + subtree_count(k); },
                      [](double k) { return std::pow(1.5, k); }, true, "subtrees"});
}

Worker exact_worker(const Document& /*document*/, TableMemory& /*memory*/) {
  return [](const Message& unit) {
    const Int k = unit[0];
    if (unit[1] > 0) return packed(longest_in_subtree(k, unit[1] - 1, unit[2]));
    return packed(anneal_covering(Primes(k), k, 0, k << std::min<Int>(19, 1 + k / 3)));
  };
}

std::unique_ptr<Job> open_cover_job(const Document& document) {
  const Int effort = require_range("--effort", document.number("effort"), 1, 1'000'000);
  require_range("--seed", document.number("seed"), 0, INT64_MAX);
  const auto cost = [](double k) { return std::min(k * k * k, 2e5) * std::sqrt(k); };
  return std::make_unique<CoveringJob>(
      document,
      Rules{"lower", kMaxCoverK, [effort](Int) { return effort; }, cost, false, "attempts"});
}

Worker cover_worker(const Document& document, TableMemory& memory) {
  return [primes = Primes(document.number("kmax"), memory), seed = document.number("seed")](
             const Message& unit) { return packed(cover_attempt(primes, unit[0], seed, unit[1])); };
}

}  // namespace jbound
