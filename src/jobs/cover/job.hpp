// The job "cover": for each sampled k, a lower bound on h(k) or H(k) from the longest covering that
// some attempts of the annealer find.
#pragma once

#include "common/covering_job.hpp"

namespace jbound {

struct CoverParameters {
  Samples samples;
  Int effort = 0;  ///< the number of attempts for each k
  Int seed = 0;
  char function = 'h';

  [[nodiscard]] const ColumnKind& column() const { return witnessed_lower(function); }

  static Options options();
  static CoverParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) { carry(archive, samples, effort, seed, function); }
};

/// Its result is a Covering.
struct CoverUnit {
  Int k = 0;
  Int attempt = 0;

  void serialize(auto& archive, unsigned) { carry(archive, k, attempt); }
};

class CoverJob final : public CoveringJob<CoverParameters> {
 public:
  static JobKind kind();

  using CoveringJob::CoveringJob;

  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] Worker worker(TableMemory& memory) const override;
  void check(const Document& document, const VerifyOptions& options,
             Verdict& verdict) const override;
};

}  // namespace jbound
