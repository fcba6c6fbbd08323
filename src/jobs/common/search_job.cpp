#include "search_job.hpp"

#include <fmt/format.h>

namespace jbound {
namespace {

/// The dearest question goes out first.
class EstimatesPlan final : public PlanOf<SweepUnit, SweepResult, Plan> {
 public:
  EstimatesPlan(std::vector<Question> questions, bool checked)
      : waiting_(std::move(questions)), count_(std::ssize(waiting_)), checked_(checked) {}

  [[nodiscard]] Status status() const {
    return {static_cast<double>(seconds_.size()) / static_cast<double>(count_), "estimating"};
  }
  [[nodiscard]] double seconds_at(Int k) const { return seconds_.at(k); }

 private:
  std::optional<SweepUnit> next_unit() override {
    if (waiting_.empty()) return std::nullopt;
    const EstimateUnit unit{waiting_.back(), checked_};
    waiting_.pop_back();
    return unit;
  }
  void merge_result(const SweepUnit& unit, SweepResult result) override {
    seconds_[std::get<EstimateUnit>(unit).question.k()] = std::get<Estimate>(result).seconds;
  }

  std::vector<Question> waiting_;
  Int count_;
  bool checked_;
  std::map<Int, double> seconds_;
};

}  // namespace

/// Their numbers are mostly zeros or small, and a part's above all.
JobKind with_sweeps(JobKind kind) {
  kind.packed = Sweeps::datasets();
  kind.datasets.insert(kind.datasets.end(), kind.packed.begin(), kind.packed.end());
  kind.timings = Findings::timings();
  return kind;
}

std::string part_summary(const Part& part, const Document& document, char function) {
  if (part.is_whole()) return "";
  Int closed = 0;
  for (const auto& [problem, record] : Findings::read(document, function).records) {
    closed += record.closed_count();
  }
  return fmt::format("part {}: {} subtrees are refuted; `jbound merge` joins it to the others\n",
                     part.text(), closed);
}

std::string estimates_text(Master& master, Message setup, const std::vector<Question>& questions,
                           const SweepOptions& options, bool quiet, double share) {
  EstimatesPlan plan(questions, options.checked);
  Progress progress(quiet, [&] { return plan.status(); });
  run_check(master, plan, std::move(setup), progress, "there is no estimate");
  std::string text = fmt::format("{:>5} {:>10} {:>12}\n", "k",
                                 fmt::format("if {}(k) <=", options.function), "core-hours");
  double total = 0;
  for (const Question& question : questions) {
    const Int parts = std::min(options.part.count, std::ssize(question.subtrees().needed()));
    const double seconds = share * plan.seconds_at(question.k()) / static_cast<double>(parts);
    text +=
        fmt::format("{:>5} {:>10} {:>12}\n", question.k(), question.bound(), hours_text(seconds));
    total += seconds;
  }
  return text +
         fmt::format("About {}{}{}, on cores like these. It may be off by a factor of 3 or more.\n",
                     core_hours_text(total), options.checked ? " with --checked" : "",
                     options.part.is_whole() ? "" : " for each part");
}

}  // namespace jbound
