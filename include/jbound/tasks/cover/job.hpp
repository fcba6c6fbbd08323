// The job "cover": for each sampled k, a lower bound on h(k) from the longest covering that some
// attempts of the annealer find.
#pragma once

#include "jbound/run/typed.hpp"
#include "jbound/tasks/samples.hpp"

namespace jbound {

struct CoverParameters {
  Samples samples;
  Int effort = 0;  ///< the number of attempts for each k
  Int seed = 0;

  static Options options();
  static CoverParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) { carry(archive, samples, effort, seed); }
};

/// Its result is a CoveringResult.
struct CoverUnit {
  Int k = 0;
  Int attempt = 0;

  void serialize(auto& archive, unsigned) { carry(archive, k, attempt); }
};

class CoverJob final : public JobWith<CoverParameters> {
 public:
  static JobKind kind();

  using JobWith::JobWith;

  [[nodiscard]] std::string extent() const override { return Samples::extent(); }
  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] Worker worker(TableMemory& memory) const override;
  [[nodiscard]] Judge judge(const std::string& subject) const override;
  void check(const Document& document, const VerifyOptions& options,
             Verdict& verdict) const override;
};

}  // namespace jbound
