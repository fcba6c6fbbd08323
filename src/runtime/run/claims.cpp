#include "claims.hpp"

#include <fmt/format.h>

#include <random>
#include <set>

#include "cluster/signals.hpp"
#include "typed.hpp"

namespace jbound {
namespace {

constexpr Int kBatchCost = 200'000;

/// Some consecutive claims. The result lists the numbers of those that hold.
struct ClaimBatch {
  Int first = 0;
  std::vector<Claim> claims;

  void serialize(auto& archive, unsigned) { carry(archive, first, claims); }
};

class ClaimsPlan final : public PlanOf<ClaimBatch, std::vector<Int>, Plan> {
 public:
  explicit ClaimsPlan(const std::vector<Claim>& claims) : claims_(claims) {
    for (const Claim& claim : claims) total_ += claim.cost;
  }

  [[nodiscard]] Status status() const {
    return {static_cast<double>(done_) / static_cast<double>(total_ + 1), "verifying"};
  }

  /// Whether a judge has found that it holds.
  [[nodiscard]] bool holds(Int number) const { return held_.contains(number); }

 private:
  std::optional<ClaimBatch> next_unit() override {
    if (issued_ == std::ssize(claims_)) return std::nullopt;
    ClaimBatch batch{issued_, {}};
    for (Int cost = 0; cost < kBatchCost && issued_ < std::ssize(claims_); ++issued_) {
      cost += batch.claims.emplace_back(claims_[issued_]).cost;
    }
    return batch;
  }

  void merge_result(const ClaimBatch& batch, std::vector<Int> held) override {
    for (const Claim& claim : batch.claims) done_ += claim.cost;
    held_.insert(held.begin(), held.end());
  }

  const std::vector<Claim>& claims_;
  Int issued_ = 0;
  Int total_ = 0;
  Int done_ = 0;
  std::set<Int> held_;
};

}  // namespace

Column sample_of(const Column& column, const VerifyOptions& options) {
  if (options.sample == 0) return column;
  std::mt19937_64 engine(options.seed);
  Column sample;
  Int left = std::ssize(column);
  for (const auto& row : column) {
    const Int wanted = options.sample - std::ssize(sample);
    if (static_cast<Int>(engine() % left--) < wanted) sample.insert(row);
  }
  return sample;
}

void run_check(Master& master, Plan& plan, Message setup, Progress& progress, const char* lost) {
  const auto heartbeat = [&](bool) {
    progress.tick();
    return master.signal() == 0;
  };
  if (!master.run(plan, std::move(setup), heartbeat)) {
    throw std::runtime_error(fmt::format("stopped by {}; {}", signal_name(master.signal()), lost));
  }
}

void decide_claims(Master& master, Message setup, bool quiet, Verdict& verdict) {
  const std::vector<Claim> claims = std::exchange(verdict.claims, {});
  ClaimsPlan plan(claims);
  Progress progress(quiet, [&] { return plan.status(); });
  run_check(master, plan, std::move(setup), progress);
  for (Int number = 0; const Claim& claim : claims) {
    if (!plan.holds(number++)) verdict.failures.push_back(claim.denial);
  }
}

Worker claims_worker(std::function<Judge(const std::string& subject)> judge_for) {
  return worker_of<ClaimBatch, std::vector<Int>>(
      [judge_for = std::move(judge_for),
       judges = std::map<std::string, Judge>{}](const ClaimBatch& batch) mutable {
        std::vector<Int> held;
        for (Int number = batch.first; const Claim& claim : batch.claims) {
          Judge& judge = judges[claim.subject];
          if (!judge) judge = judge_for(claim.subject);
          if (judge(claim.content)) held.push_back(number);
          ++number;
        }
        return held;
      });
}

}  // namespace jbound
