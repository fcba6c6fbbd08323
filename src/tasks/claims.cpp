// A unit is [number, content]...; its result lists the numbers of the claims that fail.
#include "jbound/tasks/claims.hpp"

#include <fmt/format.h>

#include <random>
#include <set>

#include "jbound/cluster/signals.hpp"

namespace jbound {
namespace {

constexpr Int kUnitCost = 200'000;

class ClaimsPlan final : public Plan {
 public:
  explicit ClaimsPlan(const std::vector<Claim>& claims) : claims_(claims) {
    for (const Claim& claim : claims) total_ += claim.cost;
  }

  std::optional<Message> next() override {
    Message unit;
    for (Int cost = 0; cost < kUnitCost && issued_ < std::ssize(claims_); ++issued_) {
      unit.push_back(issued_);
      pack(unit, claims_[issued_].content);
      cost += claims_[issued_].cost;
    }
    return unit.empty() ? std::nullopt : std::optional(unit);
  }

  void merge(const Message& unit, const Message& result) override {
    for (Unpacker reader(unit); !reader.done(); reader.list())
      done_ += claims_[reader.number()].cost;
    failed_.insert(result.begin(), result.end());
  }

  [[nodiscard]] Status status() const {
    return {static_cast<double>(done_) / static_cast<double>(total_ + 1), "verifying"};
  }

  [[nodiscard]] const std::set<Int>& failed() const { return failed_; }

 private:
  const std::vector<Claim>& claims_;
  Int issued_ = 0;
  Int total_ = 0;
  Int done_ = 0;
  std::set<Int> failed_;
};

}  // namespace

Column sample_of(const Column& column, Int count, Int seed) {
  if (count == 0) return column;
  std::mt19937_64 engine(seed);
  Column sample;
  Int left = std::ssize(column);
  for (const auto& row : column) {
    if (static_cast<Int>(engine() % left--) < count - std::ssize(sample)) sample.insert(row);
  }
  return sample;
}

void check_claims(Master& master, const Document& document, const std::vector<Claim>& claims,
                  bool quiet, std::vector<std::string>& denials) {
  ClaimsPlan plan(claims);
  Progress progress(quiet, [&] { return plan.status(); });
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
  for (const Int number : plan.failed()) denials.push_back(claims[number].denial);
}

Worker claims_worker(std::function<bool(const Message&)> holds) {
  return [holds = std::move(holds)](const Message& unit) {
    Message failed;
    for (Unpacker reader(unit); !reader.done();) {
      const Int number = reader.number();
      if (!holds(reader.list())) failed.push_back(number);
    }
    return failed;
  };
}

}  // namespace jbound
