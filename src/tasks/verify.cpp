// A unit is [column, k, bound, k, bound, ...]; its result lists the k that are not proven.
#include "jbound/tasks/verify.hpp"

#include <fmt/core.h>

#include <random>
#include <set>

#include "jbound/cluster/signals.hpp"
#include "jbound/tasks/methods.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound {
namespace {

struct Claim {
  Int column = 0;  // an index into kColumns
  Int k = 0;
  Int value = 0;
};

/// `count` of the rows, the same for the same seed on every machine.
Column sample_of(const Column& column, Int count, Int seed) {
  std::mt19937_64 engine(seed);
  Column sample;
  Int left = std::ssize(column);
  for (const auto& row : column) {
    if (static_cast<Int>(engine() % left--) < count - std::ssize(sample)) sample.insert(row);
  }
  return sample;
}

class VerifyPlan final : public Plan {
 public:
  explicit VerifyPlan(std::vector<Claim> claims) : claims_(std::move(claims)) {
    for (const Claim& claim : claims_) total_ += claim.k;
  }

  std::optional<Message> next() override {
    if (issued_ == std::ssize(claims_)) return std::nullopt;
    Message unit{claims_[issued_].column};
    for (Int cost = 0; cost < 200'000 && issued_ < std::ssize(claims_); ++issued_) {
      const Claim& claim = claims_[issued_];
      if (claim.column != unit[0]) break;
      unit.insert(unit.end(), {claim.k, claim.value});
      cost += claim.k;
    }
    return unit;
  }

  void merge(const Message& unit, const Message& result) override {
    for (Int i = 1; i < std::ssize(unit); i += 2) done_ += unit[i];
    for (const Int k : result) failed_.emplace(kColumns[unit[0]], k);
  }

  [[nodiscard]] Status status() const {
    return {static_cast<double>(done_) / static_cast<double>(total_ + 1), "verifying"};
  }

  [[nodiscard]] const auto& failed() const { return failed_; }

 private:
  std::vector<Claim> claims_;
  Int issued_ = 0;
  Int total_ = 0;
  Int done_ = 0;
  std::set<std::pair<std::string, Int>> failed_;
};

/// Decides whether a value at k is proven.
using Judge = std::function<bool(Int k, Int value)>;

Judge make_judge(const Document& document, const std::string& column) {
  const Int kmax = document.number("kmax");
  if (column == "costello_watts") {
    const CostelloWattsOptions options = costello_watts_options(document);
    referee::CostelloWatts method(kmax, options.depth, options.use_known);
    return [method = std::move(method)](Int k, Int m) mutable { return method.phi_low(m, k) > 0; };
  }
  const BuchstabOptions options = buchstab_options(document);
  referee::Buchstab method(kmax, options.depth, options.use_known, options.closure, options.deep);
  return [method = std::move(method)](Int k, Int m) { return method.lower(m / 2, k) > 0; };
}

void describe_bounds(const Document& document, Verdict& verdict) {
  verdict.trusted.emplace_back("the proofs of the two recursions, and the checker's own code");
  if (document.number("use_known") == 1) {
    verdict.trusted.emplace_back("the published h(k) for k <= 64, as the run had --use-known");
  }
}

}  // namespace

Verdict verify_document(Master& master, const Document& document, const VerifyOptions& options) {
  Verdict verdict;
  std::vector<Claim> claims;
  for (Int index = 0; index < std::ssize(kColumns); ++index) {
    if (!document.has_column(kColumns[index])) continue;
    const Column all = document.column(kColumns[index]);
    const Column rows = options.sample > 0 ? sample_of(all, options.sample, options.seed) : all;
    for (const auto& [k, value] : rows) claims.push_back({index, k, value});
    if (rows.empty()) continue;
    verdict.checked.push_back(fmt::format(
        "{}: {} of {} bounds, k = {} to {}, by a plain recursion with its own primes and tables",
        kColumns[index], rows.size(), all.size(), rows.begin()->first, rows.rbegin()->first));
    if (rows.size() < all.size()) {
      verdict.trusted.push_back(fmt::format("{}: the {} outside the sample (seed {})",
                                            kColumns[index], all.size() - rows.size(),
                                            options.seed));
    }
  }
  describe_bounds(document, verdict);

  VerifyPlan plan(std::move(claims));
  Progress progress(options.quiet, [&] { return plan.status(); });
  const auto heartbeat = [&](bool) {
    progress.tick();
    return master.signal() == 0;
  };
  Document setup = document;
  setup.attributes["job"] = "verify";
  if (!master.run(plan, setup_message(setup), heartbeat)) {
    throw std::runtime_error(
        fmt::format("stopped by {}; the file is not verified", signal_name(master.signal())));
  }
  for (const auto& [column, k] : plan.failed()) {
    verdict.failures.push_back(fmt::format("{}: the value at k = {} is not proven", column, k));
  }
  return verdict;
}

Worker verify_worker(const Document& document, TableMemory& /*memory*/) {
  return [document, judges = std::map<Int, Judge>{}](const Message& unit) mutable {
    Judge& judge = judges[unit[0]];
    if (!judge) judge = make_judge(document, kColumns[unit[0]]);
    Message failed;
    for (Int i = 1; i < std::ssize(unit); i += 2) {
      if (!judge(unit[i], unit[i + 1])) failed.push_back(unit[i]);
    }
    return failed;
  };
}

}  // namespace jbound
