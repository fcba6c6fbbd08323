// The job "exact": h(k) or H(k) itself, from a longest covering and a search that finds none
// longer.
#pragma once

#include "common/search_job.hpp"

namespace jbound {

/// Where a checkpoint has a k, and the core-seconds that samples gave for it.
inline constexpr const char* kEstimatePath = "state/sampled_seconds";

struct ExactParameters {
  Samples samples;
  bool checked = false;
  char function = 'h';
  Part part = {};
  bool scout = false;
  FoundCoverings given = {};  ///< by --from; only the master has them

  [[nodiscard]] SweepOptions sweep_options(Int budget = 0) const {
    return {checked, budget, part, function};
  }
  [[nodiscard]] const ColumnKind& column() const;

  static Options options();
  static ExactParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) {
    carry(archive, samples, checked, function, part, scout);
  }
};

class ExactJob final : public SearchJob<ExactParameters> {
 public:
  static JobKind kind();

  using SearchJob::SearchJob;

  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] std::string advice() const override { return ""; }  // it has no --kstep
  [[nodiscard]] std::string file_suffix() const override;
  [[nodiscard]] std::string summary(const Document& document) const override;
  [[nodiscard]] std::string estimate(Master& master, const Message& setup,
                                     bool quiet) const override;
};

/// A piece is split after `budget`, as in SweepOptions.
std::unique_ptr<JobPlan> exact_plan(const ExactParameters& parameters, const Document& document,
                                    Int budget = 0);

}  // namespace jbound
