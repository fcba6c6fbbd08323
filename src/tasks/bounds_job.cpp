// A unit is [kind, method, ...]:
//   [kSurvey, method, top]                   -> [a length at which top crosses]
//   [kStretch, method, top, limit, stretch]  -> its crossings
//   [kGridBatch, method, k...]               -> [bound...]
#include "jbound/tasks/bounds_job.hpp"

#include <fmt/format.h>

#include <cmath>

#include "jbound/tasks/least_track.hpp"
#include "jbound/tasks/methods.hpp"
#include "jbound/tasks/samples.hpp"

namespace jbound {
namespace {

enum UnitKind : Int { kSurvey, kStretch, kGridBatch };

/// Rough nanoseconds, for batching and progress only.
double grid_cost(Int k) {
  return 1e4 + 0.5 * std::pow(static_cast<double>(k), 1.65);
}

/// The greatest k that the least search serves.
Int least_up_to(const Document& document) {
  const std::string& search = document.text("search");
  if (search == "auto") return kAutoLeastK;
  if (search == "grid") return 0;
  if (search != "least") {
    throw InputError(fmt::format("--search must be auto, least or grid, not '{}'", search));
  }
  return require_range("with --search least, --kmax", document.number("kmax"), 1, kMaxLeastK);
}

/// One method's share of the job.
struct Lane {
  std::string name;
  Column column;
  LeastTrack least;
  std::vector<Int> grid;  // the k that were missing at the start
  Int grid_issued = 0;
  bool surveying = false;
  Int limit = 0;  // from the survey
};

class BoundsJob final : public Job {
 public:
  explicit BoundsJob(const Document& document) {
    const std::vector<Int> ks = sample_ks(document, kMaxK);
    const Int last_least = least_up_to(document);
    for (const std::string& name : method_columns(document)) {
      Column column = stored_column(document, name);
      std::vector<Int> least;
      std::vector<Int> grid;
      for (const Int k : ks) {
        const bool missing = !column.contains(k);
        if (missing) (k <= last_least ? least : grid).push_back(k);
        if (k > last_least) (missing ? grid_left_ : grid_done_) += grid_cost(k);
        missing_ += missing ? 1 : 0;
      }
      const Message state = document.optional_dataset("state/" + name);
      lanes_.push_back({name, std::move(column), LeastTrack(least, state), grid});
    }
  }

  std::optional<Message> next() override {
    for (Int index = 0; Lane & lane : lanes_) {
      if (!lane.least.done() && !std::exchange(lane.surveying, true)) {
        return Message{kSurvey, index, lane.least.top()};
      }
      ++index;
    }
    for (Int index = 0; Lane & lane : lanes_) {
      if (const auto stretch = lane.limit > 0 ? lane.least.next(lane.limit) : std::nullopt) {
        return Message{kStretch, index, lane.least.top(), lane.limit, *stretch};
      }
      ++index;
    }
    return next_grid_batch();
  }

  void merge(const Message& unit, const Message& result) override {
    Lane& lane = lanes_[unit[1]];
    const Int before = std::ssize(lane.column);
    if (unit[0] == kSurvey) {
      lane.limit = result[0];
    } else if (unit[0] == kStretch) {
      Unpacker reader(result);
      lane.least.merge(unit[4], unpack_crossings(reader), lane.column);
    } else {
      for (Int i = 0; i < std::ssize(result); ++i) {
        lane.column[unit[i + 2]] = result[i];
        grid_done_ += grid_cost(unit[i + 2]);
        grid_left_ -= grid_cost(unit[i + 2]);
      }
    }
    missing_ -= std::ssize(lane.column) - before;
  }

  void save(Document& document) const override {
    for (const Lane& lane : lanes_) {
      document.set_column(lane.name, lane.column);
      document.datasets["state/" + lane.name] = lane.least.state();
    }
  }

  [[nodiscard]] Status status() const override {
    double done = grid_done_;
    double left = grid_left_;
    for (const Lane& lane : lanes_) {  // a length takes about 2 ns
      const auto searched = static_cast<double>(lane.least.searched());
      done += 2 * searched;
      if (lane.least.done()) continue;
      const auto top = static_cast<double>(lane.least.top());
      const double limit = lane.limit > 0 ? static_cast<double>(lane.limit) : 3 * top * top;
      left += 2 * std::max(0.0, limit - searched);
    }
    return {done / (done + left + 1), fmt::format("{} bounds to go", missing_)};
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    std::vector<std::string> names;
    for (const Lane& lane : lanes_) {
      names.push_back(lane.name);
      if (lane.name == "buchstab") names.emplace_back("tables_used");
    }
    return names;
  }

 private:
  /// About 50 ms of the smallest k that any method lacks.
  std::optional<Message> next_grid_batch() {
    const auto next_k = [](const Lane& lane) {
      return lane.grid_issued < std::ssize(lane.grid) ? lane.grid[lane.grid_issued] : kMaxK + 1;
    };
    const auto lane = std::ranges::min_element(lanes_, {}, next_k);
    Message unit{kGridBatch, lane - lanes_.begin()};
    for (double cost = 0; cost < 5e7 && next_k(*lane) <= kMaxK; ++lane->grid_issued) {
      unit.push_back(next_k(*lane));
      cost += grid_cost(unit.back());
    }
    return unit.size() > 2 ? std::optional(unit) : std::nullopt;
  }

  std::vector<Lane> lanes_;
  Int missing_ = 0;
  double grid_done_ = 0;
  double grid_left_ = 0;
};

/// Builds each method, and its step form, when a unit first needs it.
class BoundsWorker {
 public:
  BoundsWorker(const Document& document, TableMemory& memory)
      : document_(document), memory_(memory), columns_(method_columns(document)) {}

  Message operator()(const Message& unit) {
    const std::string& column = columns_[unit[1]];
    if (unit[0] == kGridBatch) {
      Message bounds;
      const Method& whole = method(column, document_.number("kmax"));
      for (Int i = 2; i < std::ssize(unit); ++i) bounds.push_back(grid_bound(whole, unit[i]));
      return bounds;
    }
    const Int top = unit[2];
    const Method& sieved = method(column, top);
    if (unit[0] == kSurvey) return {grid_bound(sieved, top)};

    const Int end = unit[3] / 2 * 2 + 2;
    const Int stretch = unit[4];
    Crossings found;
    if (stretch == 0) {
      found = short_crossings(sieved, top);
    } else if (end > sieved.short_limit()) {
      std::shared_ptr<StepForm>& form = forms_[column];
      if (!form) form = sieved.step_form(end);

      const Int begin = std::max(LeastTrack::stretch_begin(stretch), sieved.short_limit());
      found =
          sieve_crossings(*form, begin, std::min(end, LeastTrack::stretch_begin(stretch + 1)), top);
    }
    Message result;
    pack_crossings(result, found);
    return result;
  }

 private:
  const Method& method(const std::string& column, Int max_k) {
    std::shared_ptr<Method>& method = methods_[{column, max_k}];
    if (!method) method = make_method(document_, column, max_k, memory_);
    return *method;
  }

  Document document_;
  TableMemory& memory_;
  std::vector<std::string> columns_;
  std::map<std::pair<std::string, Int>, std::shared_ptr<Method>> methods_;
  std::map<std::string, std::shared_ptr<StepForm>> forms_;
};

}  // namespace

std::unique_ptr<Job> open_bounds_job(const Document& document) {
  return std::make_unique<BoundsJob>(document);
}

Worker bounds_worker(const Document& document, TableMemory& memory) {
  return BoundsWorker(document, memory);
}

}  // namespace jbound
