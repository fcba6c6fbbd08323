// The job "exact": h(k) or H(k) itself, from a longest covering and a search that finds none
// longer.
#pragma once

#include "common/search_job.hpp"

namespace jbound {

struct ExactParameters {
  Samples samples;
  bool checked = false;
  char function = 'h';

  [[nodiscard]] const ColumnKind& column() const;

  static Options options();
  static ExactParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) { carry(archive, samples, checked, function); }
};

class ExactJob final : public SearchJob<ExactParameters> {
 public:
  static JobKind kind();

  using SearchJob::SearchJob;

  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] std::string advice() const override { return ""; }  // it has no --kstep
};

/// A piece is split after `budget`, as in SweepOptions.
std::unique_ptr<JobPlan> exact_plan(const ExactParameters& parameters, const Document& document,
                                    Int budget = 0);

}  // namespace jbound
