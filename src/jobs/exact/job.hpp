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

  /// The same for a job that has no --any-primes.
  static Options climbing_options(const Options& further = {});
  static ExactParameters read_for(char function, Settings& settings);

  /// The file that --from names, if it is given.
  static std::optional<std::string> start_file(Settings& settings);

  void serialize(auto& archive, unsigned) {
    carry(archive, samples, checked, function, part, scout);
  }
};

/// Adds the datasets of the climbs to a job's own.
JobKind with_climbs(JobKind kind);

/// The coverings of a scout or a part; nothing for the whole.
std::string climbs_summary(const ExactParameters& asked, const Document& document);

/// For a job that costs `factor` times as much as its climbs.
std::string climbs_estimate(const ExactParameters& asked, double factor, Master& master,
                            const Message& setup, bool quiet);

/// What the jobs share that climb to an exact value. P is ExactParameters, or derives from it.
template <typename P>
class ClimbingJob : public SearchJob<P> {
 public:
  using SearchJob<P>::SearchJob;

  [[nodiscard]] std::string advice() const final { return ""; }  // it has no --kstep
  [[nodiscard]] std::string file_suffix() const final {
    return this->parameters().scout ? "-scout" : SearchJob<P>::file_suffix();
  }
  [[nodiscard]] std::string summary(const Document& document) const override {
    return climbs_summary(this->parameters(), document);
  }
  [[nodiscard]] std::string estimate(Master& master, const Message& setup,
                                     bool quiet) const override {
    return climbs_estimate(this->parameters(), 1, master, setup, quiet);
  }
};

class ExactJob final : public ClimbingJob<ExactParameters> {
 public:
  static JobKind kind();

  using ClimbingJob::ClimbingJob;

  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
};

/// A piece is split after `budget`, as in SweepOptions.
std::unique_ptr<JobPlan> exact_plan(const ExactParameters& parameters, const Document& document,
                                    Int budget = 0);

}  // namespace jbound
