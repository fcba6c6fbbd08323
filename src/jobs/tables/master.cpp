// Each depth has a seed unit for each side, and then one unit for each stretch of starts.
#include <fmt/format.h>

#include <cmath>

#include "jbound/windows/period_table.hpp"
#include "leaders.hpp"
#include "run/ledger.hpp"
#include "units.hpp"

namespace jbound {
namespace {

constexpr Int kSeedUnits = std::ssize(kSides);

class TablesPlan final : public PlanOf<TablesUnit, TablesResult> {
 public:
  TablesPlan(const TablesParameters& parameters, const Document& document)
      : parameters_(parameters),
        length_(parameters.odd_length()),
        finished_(stored_depths(document, parameters)),
        known_(counts_of(finished_)) {
    begin_depth(parameters.first_depth() + std::ssize(finished_),
                document.optional_dataset(kScanUnitsPath));
    if (ledger_.finished() > 0) {
      const Record state = document.optional_dataset(kScanRecordsPath);
      RecordReader reader(state);
      least_.restore(reader);
      most_.restore(reader);
    }
    if (depth_ <= parameters.depth && ledger_.done())
      throw InputError("a finished depth is missing");
  }

  void save(Document& document) const override {
    set_depths(document, finished_);
    if (depth_ > parameters_.depth) return;
    document.datasets[kScanUnitsPath] = ledger_.state();
    Record& state = document.datasets[kScanRecordsPath];
    least_.save(state);
    most_.save(state);
  }

  [[nodiscard]] Status status() const override {
    constexpr double kGrowth = 6;  // of the time, from one depth to the next
    return {
        std::pow(kGrowth, depth_ - 1 - parameters_.depth) * (1 + (kGrowth - 1) * ledger_.share()),
        fmt::format("depth {}: {} of {} units", depth_, ledger_.finished(), ledger_.total())};
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    std::vector<std::string> names;
    names.reserve(finished_.size());
    for (const auto& [depth, table] : finished_)
      names.push_back(group_of(counts_path(depth, kLeast)));
    return names;
  }

 private:
  std::optional<TablesUnit> next_unit() override {
    if (seeds_out_ > 0 && ledger_.finished() + seeds_out_ == kSeedUnits) return std::nullopt;
    const std::optional<Int> number = ledger_.next();
    if (!number) return std::nullopt;
    if (*number < kSeedUnits) return seed_unit(*number);
    if (stale_) plan_scan(*number);
    const Int offset = (*number - kSeedUnits) * parameters_.stretch;
    const Stretch stretch{starts_.first + offset,
                          std::min(parameters_.stretch, starts_.size - offset)};
    return ScanUnit{*number, base_, stretch, bands_};
  }

  void merge_result(const TablesUnit& unit, TablesResult result) override {
    const Int number = std::visit([](const auto& held) { return held.number; }, unit);
    if (std::holds_alternative<SeedUnit>(unit)) --seeds_out_;
    if (least_.offer(result.least, number)) stale_ = true;
    if (most_.offer(result.most, number)) stale_ = true;
    ledger_.finish(number);
    if (ledger_.done()) finish_depth();
  }

  void begin_depth(Int depth, const Record& state) {
    depth_ = depth;
    least_ = Leaders(kLeast, length_);
    most_ = Leaders(kMost, length_);
    ledger_ = Ledger();
    stale_ = true;
    if (depth > parameters_.depth) return;
    base_ = std::max(depth - parameters_.lifts, std::min(depth - 1, kMaxPeriodDepth));
    starts_ = half_period(base_, length_);
    ledger_ = Ledger(kSeedUnits + ceil_div(starts_.size, parameters_.stretch), state);
    if (ledger_.frontier() < kSeedUnits && ledger_.finished() >= kSeedUnits) {
      throw InputError("a scan stands before its seeds");
    }
  }

  SeedUnit seed_unit(Int number) {
    ++seeds_out_;
    const Side side = kSides[number];
    Records before(side, length_);
    if (depth_ > kMaxPeriodDepth) {
      const auto& [counts, starts] = finished_.at(depth_ - 1).on(side);
      for (Int n = 1; n <= length_; ++n) before.offer({counts[n], n, starts[counts[n]] / 2});
    }
    return {number, depth_, side, before.windows()};
  }

  /// The bands serve later units too: a mark that is too easy only costs time.
  void plan_scan(Int number) {
    if (!known_.contains(base_)) known_[base_] = PeriodTable(base_).window_table(length_);
    bands_.clear();
    for (const Leaders* leaders : {&least_, &most_}) {
      const std::vector<ScreenedBand> bands = plan_screened_bands(
          leaders->marks_for(number), known_, base_, depth_, parameters_.band_ratio);
      bands_.insert(bands_.end(), bands.begin(), bands.end());
    }
    stale_ = ledger_.state().back() > number;
  }

  void finish_depth() {
    const FinishedDepth& table = finished_[depth_] = {least_.extremes(), most_.extremes()};
    known_[depth_] = {table.least.counts, table.most.counts};
    begin_depth(depth_ + 1, {});
  }

  TablesParameters parameters_;
  Int length_;
  FinishedDepths finished_;
  WindowTables known_;  // their counts, and those of a shallower base

  // The depth that is under way.
  Int depth_ = 0;
  Int base_ = 0;
  Stretch starts_;
  Ledger ledger_;
  Int seeds_out_ = 0;
  Leaders least_{kLeast, 0};
  Leaders most_{kMost, 0};
  std::vector<ScreenedBand> bands_;
  bool stale_ = true;
};

}  // namespace

std::unique_ptr<JobPlan> TablesJob::plan(const Document& document) const {
  return std::make_unique<TablesPlan>(parameters(), document);
}

}  // namespace jbound
