#include "jbound/general/any_upper.hpp"
#include "job.hpp"
#include "least_track.hpp"
#include "units.hpp"

namespace jbound {
namespace {

/// The searches of one method, for k up to some limit.
struct Searches {
  std::function<Int(Int m, Int k)> margin;
  std::function<Int(Int k)> grid;
  std::function<Crossings(Int top)> short_lengths;
  Int short_limit = 0;

  /// The least search from begin to end. Its tables serve lengths below `last`, which is the same
  /// in each call.
  std::function<Crossings(Int last, Int begin, Int end, Int top)> long_lengths;
};

Searches searches_of(const std::shared_ptr<const Method>& method) {
  return {
      [=](Int m, Int k) { return method->margin(m, k); },
      [=](Int k) { return grid_bound(*method, k); },
      [=](Int top) { return short_crossings(*method, top); }, method->short_limit(),
      [method, form = std::shared_ptr<StepForm>()](Int last, Int begin, Int end, Int top) mutable {
        if (!form) form = method->step_form(last);
        return sieve_crossings(*form, begin, end, top);
      }};
}

Searches searches_of(const std::shared_ptr<const AnyUpper>& method) {
  return {
      [=](Int m, Int k) { return method->margin(m, k); },
      [=](Int k) { return method->grid_bound(k); },
      [=](Int top) { return method->short_crossings(top); }, method->short_limit(),
      [method, sieve = std::shared_ptr<AnySieve>()](Int last, Int begin, Int end, Int top) mutable {
        if (!sieve) sieve = std::make_shared<AnySieve>(*method, last);
        return sieve->crossings(begin, end, top);
      }};
}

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
    return {searches(unit.method, unit.top).grid(unit.top)};
  }

  Crossings compute(const StretchUnit& unit) {
    const Searches& search = searches(unit.method, unit.top);
    if (unit.stretch == 0) return search.short_lengths(unit.top);
    const Int end = unit.limit / 2 * 2 + 2;
    if (end <= search.short_limit) return {};
    return search.long_lengths(
        end, std::max(LeastTrack::stretch_begin(unit.stretch), search.short_limit),
        std::min(end, LeastTrack::stretch_begin(unit.stretch + 1)), unit.top);
  }

  GridResult compute(const GridUnit& unit) {
    const Searches& search = searches(unit.method, parameters_.samples.kmax);
    GridResult result;
    for (const Int k : unit.ks) result.bounds.push_back(search.grid(k));
    return result;
  }

  ProbeResult compute(const ProbeUnit& unit) {
    return {searches(unit.method, parameters_.samples.kmax).margin(unit.length, unit.k)};
  }

  const Searches& searches(MethodName name, Int max_k) {
    Searches& made = searches_[{name, max_k}];
    if (made.grid) return made;
    const Methods& methods = parameters_.methods;
    if (name != MethodName::kAnyPrimes)
      return made = searches_of(methods.make(name, max_k, memory_));
    return made = searches_of(
               std::make_shared<const AnyUpper>(max_k, methods.buchstab.value(), memory_));
  }

  BoundsParameters parameters_;
  TableMemory& memory_;
  std::map<std::pair<MethodName, Int>, Searches> searches_;
};

}  // namespace

Worker BoundsJob::worker(TableMemory& memory) const {
  return worker_of<BoundsUnit, BoundsResult>(BoundsWorker(parameters(), memory));
}

}  // namespace jbound
