// The job "refute": h(k) <= M, because no covering has length M / 2. Well above h(k) that is quick
// to show. The user gives M, or an effort from which the job picks one for each k. A bound on
// H(k) takes a second refutation, for the odd n.
#pragma once

#include "common/search_job.hpp"

namespace jbound {

/// The counted work of one unit of --effort: about a second.
inline constexpr Int kEffortWork = 1'000'000'000;

/// Where a checkpoint has, for each k that is under way, k and the work of its earlier lengths.
inline constexpr const char* kSpentPath = "state/spent";

struct RefuteParameters {
  Samples samples;
  Int bound = 0;   ///< one of these two is 0
  Int effort = 0;  ///<
  bool checked = false;
  Part part = {};
  char function = 'h';

  [[nodiscard]] const ColumnKind& refuted_column() const;

  static Options options();
  static RefuteParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) {
    carry(archive, samples, bound, effort, checked, part, function);
  }
};

class RefuteJob final : public SearchJob<RefuteParameters> {
 public:
  static JobKind kind();

  using SearchJob::SearchJob;

  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] std::string summary(const Document& document) const override;
  [[nodiscard]] std::string estimate(Master& master, const Message& setup,
                                     bool quiet) const override;
};

/// A piece is split after `budget`, as in SweepOptions.
std::unique_ptr<JobPlan> refute_plan(const RefuteParameters& parameters, const Document& document,
                                     Int budget = 0);

}  // namespace jbound
