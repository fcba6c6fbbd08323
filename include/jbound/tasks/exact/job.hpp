// The job "exact": h(k) itself. For each k, one unit anneals a long covering, and then one for each
// subtree of the exhaustive search looks for anything longer.
#pragma once

#include "jbound/tasks/covering_job.hpp"

namespace jbound {

struct ExactParameters {
  Samples samples;

  static Options options();
  static ExactParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) { carry(archive, samples); }
};

struct AnnealingUnit {
  Int k = 0;

  void serialize(auto& archive, unsigned) { carry(archive, k); }
};

struct SubtreeUnit {
  Int k = 0;
  Int subtree = 0;
  Int least_length = 0;  ///< a shorter covering is of no interest

  void serialize(auto& archive, unsigned) { carry(archive, k, subtree, least_length); }
};

/// Its result is a CoveringResult.
using ExactUnit = std::variant<AnnealingUnit, SubtreeUnit>;

class ExactJob final : public CoveringJob<ExactParameters> {
 public:
  static JobKind kind();

  using CoveringJob::CoveringJob;

  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] Worker worker(TableMemory& memory) const override;
  void check(const Document& document, const VerifyOptions& options,
             Verdict& verdict) const override;
};

}  // namespace jbound
