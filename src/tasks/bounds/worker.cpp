#include "jbound/tasks/bounds/job.hpp"
#include "jbound/tasks/bounds/least_track.hpp"
#include "jbound/tasks/bounds/units.hpp"

namespace jbound {
namespace {

/// Builds each method, and its step form, when a unit first needs it.
class BoundsWorker {
 public:
  BoundsWorker(BoundsParameters parameters, TableMemory& memory)
      : parameters_(std::move(parameters)), memory_(memory) {}

  BoundsResult operator()(const BoundsUnit& unit) {
    return std::visit([this](const auto& held) { return BoundsResult(compute(held)); }, unit);
  }

 private:
  SurveyResult compute(const SurveyUnit& unit) {
    return {grid_bound(method(unit.method, unit.top), unit.top)};
  }

  Crossings compute(const StretchUnit& unit) {
    const Method& sieved = method(unit.method, unit.top);
    if (unit.stretch == 0) return short_crossings(sieved, unit.top);
    const Int end = unit.limit / 2 * 2 + 2;
    if (end <= sieved.short_limit()) return {};
    std::shared_ptr<StepForm>& form = forms_[unit.method];
    if (!form) form = sieved.step_form(end);
    return sieve_crossings(*form,
                           std::max(LeastTrack::stretch_begin(unit.stretch), sieved.short_limit()),
                           std::min(end, LeastTrack::stretch_begin(unit.stretch + 1)), unit.top);
  }

  GridResult compute(const GridUnit& unit) {
    const Method& whole = method(unit.method, parameters_.samples.kmax);
    GridResult result;
    for (const Int k : unit.ks) result.bounds.push_back(grid_bound(whole, k));
    return result;
  }

  const Method& method(MethodName name, Int max_k) {
    std::shared_ptr<Method>& method = methods_[{name, max_k}];
    if (!method) method = parameters_.methods.make(name, max_k, memory_);
    return *method;
  }

  BoundsParameters parameters_;
  TableMemory& memory_;
  std::map<std::pair<MethodName, Int>, std::shared_ptr<Method>> methods_;
  std::map<MethodName, std::shared_ptr<StepForm>> forms_;
};

}  // namespace

Worker BoundsJob::worker(TableMemory& memory) const {
  return worker_of<BoundsUnit, BoundsResult>(BoundsWorker(parameters(), memory));
}

}  // namespace jbound
