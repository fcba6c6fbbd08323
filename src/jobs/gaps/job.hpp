// The job "gaps": which even numbers are the difference of two consecutive integers coprime to P_k.
// It finds the longest, h(k), as "exact" does, and then settles each shorter one.
#pragma once

#include "columns/gap_table.hpp"
#include "exact/job.hpp"

namespace jbound {

/// The whole job's cost, over that of h(k) alone, at k = 45 to 60.
inline constexpr double kCostOverClimb = 3;

struct GapsParameters : ExactParameters {
  GapFinds given_gaps = {};  ///< by --from; only the master has them

  static Options options() { return climbing_options(); }
  static GapsParameters read(Settings& settings);
};

class GapsJob final : public ClimbingJob<GapsParameters> {
 public:
  static JobKind kind();

  using ClimbingJob::ClimbingJob;

  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] Judge judge(const std::string& subject) const override;
  void check(const Document& document, const VerifyOptions& options,
             Verdict& verdict) const override;
  [[nodiscard]] std::string summary(const Document& document) const override;
  [[nodiscard]] std::string estimate(Master& master, const Message& setup,
                                     bool quiet) const override;
};

/// A piece is split after `budget`, as in SweepOptions.
std::unique_ptr<JobPlan> gaps_plan(const GapsParameters& parameters, const Document& document,
                                   Int budget = 0);

/// What a table tells another run: its witnesses, and that its missing gaps need no scout. Throws
/// InputError for a witness that is not sound.
GapFinds finds_in(const GapTable& table);

/// The gaps that the row says are missing at k, and whose records do not add up to that.
std::vector<Int> unproven_gaps(const Findings& findings, Int k, const GapRow& row);

}  // namespace jbound
