// The master's side of the job "window", and its results as a file holds them. Of equally good
// windows that of the earliest attempt stands, so the offset does not depend on the schedule.
#include <fmt/format.h>

#include "columns/witnesses.hpp"
#include "job.hpp"
#include "run/ledger.hpp"

namespace jbound {
namespace {

constexpr Int kGiven = -1;  // the "attempt" that found the window of --from

Int stored_count(const Document& document, const std::string& path, Int most) {
  const std::vector<Int>& values = document.dataset(path);
  if (values.size() != 1) throw InputError("/" + path + " must hold one value");
  return require_range(("/" + path).c_str(), values[0], 0, most);
}

class WindowPlan final : public PlanOf<WindowUnit, WindowResult> {
 public:
  WindowPlan(const WindowParameters& parameters, const Document& document)
      : effort_(parameters.effort), best_(stored_window(document, parameters)) {
    const Record state = document.optional_dataset(kWindowAttemptsPath);
    if (!state.empty()) {
      RecordReader reader(state);
      finder_ = require_range("the best attempt", reader.number(), kGiven, effort_ - 1);
      ledger_ = Ledger(kMaxAttempts, reader.list());
      if (!best_ && ledger_.finished() > 0) throw InputError("its window is missing");
    }
    if (!best_ && parameters.from) {
      best_ = WindowResult{window_of(Primes(parameters.k), parameters.m, *parameters.from)};
    }
  }

  void save(Document& document) const override {
    if (!best_) return;
    document.datasets[kWindowCountPath] = {best_->window.count};
    document.datasets[kWindowBoundPath] = {best_->bound};
    document.datasets[kWindowResiduesPath] = best_->window.residues;
    Record& state = document.datasets[kWindowAttemptsPath] = {finder_};
    append_list(state, ledger_.state());
  }

  [[nodiscard]] Status status() const override {
    const auto cost_before = [](Int attempts) {  // later ones take longer
      double cost = 0;
      for (Int i = 0; i < attempts; ++i) cost += static_cast<double>(window_attempt_length(i));
      return cost;
    };
    const Int finished = std::min(ledger_.finished(), effort_);
    return {cost_before(finished) / cost_before(effort_),
            fmt::format("{} of {} attempts{}", finished, effort_,
                        best_ ? fmt::format(", best count {}", best_->window.count) : "")};
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    return {kWindowGroup, kWindowFromGroup};
  }

 private:
  /// No attempt after one that meets the bound can change the result.
  std::optional<WindowUnit> next_unit() override {
    const Int wanted = best_ && best_->is_optimal() ? finder_ : effort_;
    const std::optional<Int> attempt = ledger_.next();
    if (!attempt || *attempt >= wanted) return std::nullopt;
    return WindowUnit{*attempt};
  }

  void merge_result(const WindowUnit& unit, WindowResult result) override {
    ledger_.finish(unit.attempt);
    if (!best_ ||
        std::pair(result.window.count, unit.attempt) < std::pair(best_->window.count, finder_)) {
      best_ = std::move(result);
      finder_ = unit.attempt;
    } else {
      best_->bound = result.bound;
    }
  }

  Int effort_;
  std::optional<WindowResult> best_;
  Int finder_ = kGiven;
  Ledger ledger_{kMaxAttempts};  // so that a higher effort can carry it on
};

}  // namespace

Residues stored_residues(const Document& document, const std::string& path, Int k) {
  const Residues& residues = document.dataset(path);
  if (std::ssize(residues) != k - 1) throw InputError("/" + path + " must hold k - 1 values");
  require_residues(Primes(k), residues);
  return residues;
}

std::optional<WindowResult> stored_window(const Document& document,
                                          const WindowParameters& parameters) {
  const auto& all = document.datasets;
  if (!all.contains(kWindowCountPath) && !all.contains(kWindowBoundPath) &&
      !all.contains(kWindowResiduesPath)) {
    return std::nullopt;
  }
  return WindowResult{{stored_count(document, kWindowCountPath, parameters.m),
                       stored_residues(document, kWindowResiduesPath, parameters.k)},
                      stored_count(document, kWindowBoundPath, parameters.m)};
}

std::unique_ptr<JobPlan> WindowJob::plan(const Document& document) const {
  return std::make_unique<WindowPlan>(parameters(), document);
}

}  // namespace jbound
