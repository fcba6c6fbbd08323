// Each depth has two seed units, then one unit per stretch. A unit carries the records so far,
// which is how ranks share them. Of equally extreme windows, that of the earliest unit stands, so
// the stored starts do not depend on the schedule.
#include "jbound/tasks/tables_job.hpp"

#include <fmt/format.h>

#include <cmath>

#include "jbound/store/layout.hpp"
#include "jbound/store/table_file.hpp"
#include "jbound/tasks/ledger.hpp"
#include "jbound/tasks/tables_units.hpp"
#include "jbound/windows/period_table.hpp"

namespace jbound {
namespace {

constexpr Int kSeedUnits = 2;

Int odd_length(const Document& document) {
  return ceil_div(require_range("--length", document.number("length"), 1, 2 * kMaxScanLength), 2);
}

/// One side's records, and the unit that found each.
struct Board {
  Records records;
  std::map<Int, Int> finders;

  bool offer(const Window& window, Int unit) {
    const auto finder = finders.find(window.count);
    if (!records.offer(window, finder != finders.end() && unit < finder->second)) return false;
    finders[window.count] = unit;
    return true;
  }

  /// What a unit must beat. It need only equal the record of a later unit.
  [[nodiscard]] Records marks_for(Int unit) const {
    Records marks(records.side(), records.max_length());
    for (Window window : records.windows()) {
      if (finders.at(window.count) > unit) window.length += records.side();
      marks.offer(window);
    }
    return marks;
  }
};

class TablesJob final : public Job {
 public:
  explicit TablesJob(const Document& document)
      : last_depth_(require_range("--depth", document.number("depth"), 2, kMaxScanDepth)),
        length_(odd_length(document)),
        stretch_(require_range("--stretch", document.number("stretch"), 1024, kMaxStretch)),
        lifts_(require_range("--lifts", document.number("lifts"), 1, kMaxScanDepth)),
        ratio_(require_range("--band-ratio", document.number("band_ratio"), 2, 1000)),
        known_(stored_tables(document)) {
    for (const auto& [depth, table] : known_) {
      for (const Side side : kSides) {
        const std::string path = table_path(depth, side);
        for (const auto& name : {path, path + "_start"}) finished_[name] = document.dataset(name);
      }
    }
    begin_depth(
        known_.empty() ? std::min(last_depth_, kMaxPeriodDepth) : known_.rbegin()->first + 1,
        document.optional_dataset("state/units"));
    const Message state = document.optional_dataset("state/records");
    Unpacker reader(state);
    for (Board& board : boards_) {
      if (ledger_.finished() == 0) break;
      for (const Window& window : unpack_windows(reader, length_)) {
        board.offer(window, reader.number());
      }
    }
    if (depth_ <= last_depth_ && ledger_.done()) throw InputError("a finished depth is missing");
  }

  std::optional<Message> next() override {
    if (seeds_out_ > 0 && ledger_.finished() + seeds_out_ == kSeedUnits) return std::nullopt;
    const std::optional<Int> number = ledger_.next();
    if (!number) return std::nullopt;
    if (*number < kSeedUnits) return seed_unit(kSides[*number]);
    if (stale_) plan(*number);
    const Int offset = (*number - kSeedUnits) * stretch_;
    Message unit{kScanUnit,
                 depth_,
                 *number,
                 base_,
                 starts_.first + offset,
                 std::min(stretch_, starts_.size - offset)};
    unit.insert(unit.end(), bands_.begin(), bands_.end());
    return unit;
  }

  void merge(const Message& unit, const Message& result) override {
    const bool seed = unit[0] == kSeedUnit;
    const Int number = seed ? (unit[2] == kMost ? 1 : 0) : unit[2];
    seeds_out_ -= seed ? 1 : 0;
    for (Unpacker reader(result); !reader.done();) {
      Board& board = boards_[reader.number() == kMost ? 1 : 0];
      for (const Window& window : unpack_windows(reader, length_)) {
        stale_ = board.offer(window, number) || stale_;
      }
    }
    ledger_.finish(number);
    if (ledger_.done()) finish_depth();
  }

  void save(Document& document) const override {
    document.datasets.insert(finished_.begin(), finished_.end());
    if (depth_ > last_depth_) return;
    document.datasets["state/units"] = ledger_.state();
    Message& state = document.datasets["state/records"];
    for (const Board& board : boards_) {
      const std::vector<Window> windows = board.records.windows();
      pack_windows(state, windows);
      for (const Window& window : windows) state.push_back(board.finders.at(window.count));
    }
  }

  [[nodiscard]] Status status() const override {
    constexpr double kGrowth = 6;  // of the time, from one depth to the next
    return {std::pow(kGrowth, depth_ - 1 - last_depth_) * (1 + (kGrowth - 1) * ledger_.share()),
            fmt::format("depth {}: {} of {} units", depth_, ledger_.finished(), ledger_.total())};
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    std::vector<std::string> names;
    names.reserve(finished_.size());
    for (const auto& [path, values] : finished_) names.push_back(group_of(path));
    return names;
  }

 private:
  void begin_depth(Int depth, const Message& state) {
    depth_ = depth;
    boards_ = {{Records(kLeast, length_), {}}, {Records(kMost, length_), {}}};
    ledger_ = Ledger();
    stale_ = true;
    if (depth > last_depth_) return;
    base_ = std::max(depth - lifts_, std::min(depth - 1, kMaxPeriodDepth));
    starts_ = half_period(base_, length_);
    ledger_ = Ledger(kSeedUnits + ceil_div(starts_.size, stretch_), state);
    if (ledger_.frontier() < kSeedUnits && ledger_.finished() >= kSeedUnits) {
      throw InputError("a scan stands before its seeds");
    }
  }

  Message seed_unit(Side side) {
    ++seeds_out_;
    Records before(side, length_);
    if (depth_ > kMaxPeriodDepth) {
      const std::vector<Int>& counts = side_of(known_.at(depth_ - 1), side);
      const std::vector<Int>& starts = finished_.at(table_path(depth_ - 1, side) + "_start");
      for (Int n = 1; n <= length_; ++n) before.offer({counts[n], n, starts[counts[n]] / 2});
    }
    Message unit{kSeedUnit, depth_, side};
    pack_windows(unit, before.windows());
    return unit;
  }

  /// The plan serves later units too: a mark that is too easy only costs time.
  void plan(Int number) {
    if (!known_.contains(base_)) known_[base_] = PeriodTable(base_).window_table(length_);
    bands_.clear();
    for (const Board& board : boards_) {
      for (const Band& band : plan_bands(board.marks_for(number), known_, base_, depth_, ratio_)) {
        pack_band(bands_, band);
      }
    }
    stale_ = ledger_.state().back() > number;
  }

  void finish_depth() {
    known_[depth_] = {boards_[0].records.counts(), boards_[1].records.counts()};
    for (const Board& board : boards_) {
      const std::string path = table_path(depth_, board.records.side());
      const std::vector<Int>& counts = finished_[path] = board.records.counts();
      for (Int count = 0; count <= counts.back(); ++count) {
        if (board.records[count].start < 0) throw std::logic_error("the scan missed a window");
        finished_[path + "_start"].push_back(2 * board.records[count].start + 1);
      }
    }
    begin_depth(depth_ + 1, {});
  }

  Int last_depth_;
  Int length_;
  Int stretch_;
  Int lifts_;
  Int ratio_;
  WindowTables known_;
  std::map<std::string, std::vector<Int>> finished_;  // the datasets of the finished depths

  Int depth_ = 0;
  Int base_ = 0;
  Stretch starts_;
  Ledger ledger_;
  Int seeds_out_ = 0;
  std::vector<Board> boards_;
  Message bands_;
  bool stale_ = true;
};

}  // namespace

Attributes scan_defaults() {
  return {{"stretch", 1 << 18}, {"lifts", 4}, {"band_ratio", 4}};
}

std::unique_ptr<Job> open_tables_job(const Document& document) {
  return std::make_unique<TablesJob>(document);
}

Worker tables_worker(const Document& document, TableMemory& memory) {
  return [length = odd_length(document), &memory](const Message& unit) {
    return run_tables_unit(unit, length, memory);
  };
}

}  // namespace jbound
