// The job "bounds": an upper bound on h(k) for each sampled k, by each method, or on H(k). Its
// parts are in job.cpp (the parameters), master.cpp, worker.cpp, check.cpp and summary.cpp.
#pragma once

#include "common/samples.hpp"
#include "methods.hpp"
#include "run/typed.hpp"

namespace jbound {

struct BoundsParameters {
  Samples samples;
  Int last_least_k = 0;  ///< the least search serves the k up to this, and the grid search the rest
  Methods methods;

  static Options options();
  static BoundsParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) { carry(archive, samples, last_least_k, methods); }
};

/// The dataset that holds one method's unfinished least search.
std::string least_state_path(MethodName method);

class BoundsJob final : public JobWith<BoundsParameters> {
 public:
  static JobKind kind();

  using JobWith::JobWith;

  [[nodiscard]] std::vector<std::string> extents() const override { return {Samples::extent()}; }
  [[nodiscard]] std::string advice() const override { return parameters().samples.advice(); }
  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] Worker worker(TableMemory& memory) const override;
  [[nodiscard]] Judge judge(const std::string& subject) const override;
  void check(const Document& document, const VerifyOptions& options,
             Verdict& verdict) const override;
  [[nodiscard]] std::vector<Theorem> theorems(const Document& document) const override;
  [[nodiscard]] std::string usual_column() const override;
};

}  // namespace jbound
