// Each method has a lane: a survey and then the stretches of its least search, and the k of its
// grid search, in batches or, if they are large, a step at a time.
#include <fmt/format.h>

#include <cmath>
#include <deque>

#include "job.hpp"
#include "least_track.hpp"
#include "units.hpp"

namespace jbound {
namespace {

/// From here on a grid search takes half a second or more, so each step is a unit.
constexpr Int kFirstProbedK = 500'000;

/// The share of a search that one step is taken to be, of what is left.
constexpr double kStepShare = 0.25;

/// Rough nanoseconds, for batching and progress only.
double grid_cost(MethodName method, Int k) {
  return 1e4 +
         (method == MethodName::kCostelloWatts ? 25 : 10) * std::pow(static_cast<double>(k), 1.3);
}

/// A grid search that is under way. A checkpoint does not hold it.
struct OpenSearch {
  GridSearch search;
  double cost_left;
};

/// One method's share of the job.
struct Lane {
  MethodName method;
  Column column;
  LeastTrack least;
  std::vector<Int> grid;                // the k that were missing at the start
  std::map<Int, OpenSearch> open = {};  // by k
  Int grid_issued = 0;
  bool surveying = false;
  Int limit = 0;  // from the survey
};

class BoundsPlan final : public PlanOf<BoundsUnit, BoundsResult> {
 public:
  BoundsPlan(const BoundsParameters& parameters, const Document& document) {
    const std::vector<Int> ks = parameters.samples.ks();
    for (const MethodName method : parameters.methods.chosen()) {
      wanted_ += std::ssize(ks);
      Column column = parameters.samples.stored_column(document, column_of(method).name);
      std::vector<Int> least;
      std::vector<Int> grid;
      for (const Int k : ks) {
        const bool missing = !column.contains(k);
        const bool by_grid = k > parameters.last_least_k;
        if (missing) (by_grid ? grid : least).push_back(k);
        if (by_grid) (missing ? grid_left_ : grid_done_) += grid_cost(method, k);
        missing_ += missing ? 1 : 0;
      }
      const Record state = document.optional_dataset(least_state_path(method));
      lanes_.push_back({method, std::move(column), LeastTrack(least, state), grid});
    }
  }

  void save(Document& document) const override {
    for (const Lane& lane : lanes_) {
      document.set_column(column_of(lane.method).name, lane.column);
      document.datasets[least_state_path(lane.method)] = lane.least.state();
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
    return {done / (done + left + 1), fmt::format("{} of {} bounds to go", missing_, wanted_)};
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    std::vector<std::string> names;
    for (const Lane& lane : lanes_) {
      names.emplace_back(column_of(lane.method).name);
      if (lane.method != MethodName::kCostelloWatts) names.push_back(group_of(kTablesUsedPath));
    }
    return names;
  }

 private:
  std::optional<BoundsUnit> next_unit() override {
    for (Lane& lane : lanes_) {
      if (!lane.least.done() && !std::exchange(lane.surveying, true)) {
        return SurveyUnit{lane.method, lane.least.top()};
      }
    }
    for (Lane& lane : lanes_) {
      if (const auto stretch = lane.limit > 0 ? lane.least.next(lane.limit) : std::nullopt) {
        return StretchUnit{lane.method, lane.least.top(), lane.limit, *stretch};
      }
    }
    if (probes_.empty()) return next_grid_unit();
    const ProbeUnit probe = probes_.front();
    probes_.pop_front();
    return probe;
  }

  /// About 50 ms of the smallest k that any method lacks, or the first step of a large one.
  std::optional<BoundsUnit> next_grid_unit() {
    const auto next_k = [](const Lane& lane) {
      return lane.grid_issued < std::ssize(lane.grid) ? lane.grid[lane.grid_issued] : kMaxK + 1;
    };
    Lane& lane = *std::ranges::min_element(lanes_, {}, next_k);
    const Int k = next_k(lane);
    if (k > kMaxK) return std::nullopt;
    if (k >= kFirstProbedK) {
      ++lane.grid_issued;
      const GridSearch search(k);
      lane.open.emplace(k, OpenSearch{search, grid_cost(lane.method, k)});
      return ProbeUnit{lane.method, k, search.length()};
    }
    GridUnit unit{lane.method, {}};
    for (double cost = 0; cost < 5e7 && next_k(lane) < kFirstProbedK; ++lane.grid_issued) {
      cost += grid_cost(lane.method, unit.ks.emplace_back(next_k(lane)));
    }
    return unit;
  }

  void merge_result(const BoundsUnit& unit, BoundsResult result) override {
    const MethodName method = std::visit([](const auto& held) { return held.method; }, unit);
    Lane& lane = *std::ranges::find(lanes_, method, &Lane::method);
    const Int before = std::ssize(lane.column);
    if (const auto* grid = std::get_if<GridUnit>(&unit)) {
      merge_grid(*grid, std::get<GridResult>(result), lane.column);
    } else if (const auto* probe = std::get_if<ProbeUnit>(&unit)) {
      merge_probe(probe->k, std::get<ProbeResult>(result).margin, lane);
    } else if (const auto* search = std::get_if<StretchUnit>(&unit)) {
      lane.least.merge(search->stretch, std::get<Crossings>(std::move(result)), lane.column);
    } else {
      lane.limit = std::get<SurveyResult>(result).limit;
    }
    missing_ -= std::ssize(lane.column) - before;
  }

  void merge_grid(const GridUnit& unit, const GridResult& result, Column& column) {
    for (auto bound = result.bounds.begin(); const Int k : unit.ks) {
      column.emplace_hint(column.end(), k, *bound++);
      credit(grid_cost(unit.method, k));
    }
  }

  void merge_probe(Int k, Int margin, Lane& lane) {
    auto& [search, cost_left] = lane.open.at(k);
    search.report(margin);
    const double cost = search.done() ? cost_left : kStepShare * cost_left;
    cost_left -= cost;
    credit(cost);
    if (search.done()) {
      lane.column.emplace(k, search.length());
      lane.open.erase(k);
    } else {
      probes_.push_back({lane.method, k, search.length()});
    }
  }

  void credit(double cost) {
    grid_done_ += cost;
    grid_left_ -= cost;
  }

  std::vector<Lane> lanes_;
  std::deque<ProbeUnit> probes_;  // the next steps of the open searches
  Int wanted_ = 0;
  Int missing_ = 0;
  double grid_done_ = 0;
  double grid_left_ = 0;
};

}  // namespace

std::unique_ptr<JobPlan> BoundsJob::plan(const Document& document) const {
  return std::make_unique<BoundsPlan>(parameters(), document);
}

}  // namespace jbound
