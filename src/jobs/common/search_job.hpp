// What the jobs share whose values rest on an exhaustive search.
#pragma once

#include "covering_job.hpp"
#include "part_option.hpp"
#include "search_plan.hpp"

namespace jbound {

inline const Option kChecked{
    .name = "--checked",
    .help = "Have the referee check each search; it checks a file's earlier values too",
    .stored_as = "with_referee",
    .optional_in_file = true};

/// Adds the datasets of the sweeps to a job's own.
JobKind with_sweeps(JobKind kind);

/// For the summary of a part; nothing for the whole.
std::string part_summary(const Part& part, const Document& document, char function);

/// A line for each question, with the core-hours that so large a share of it would take, and their
/// sum.
std::string estimates_text(Master& master, Message setup, const std::vector<Question>& questions,
                           const SweepOptions& options, bool quiet, double share = 1);

/// P has `samples`, `checked` and `part`.
template <typename P>
class SearchJob : public CoveringJob<P> {
 public:
  using CoveringJob<P>::CoveringJob;

  [[nodiscard]] std::vector<std::string> extents() const override {
    return {Samples::extent(), kChecked.attribute()};
  }
  [[nodiscard]] std::string file_suffix() const override {
    return suffix_of(this->parameters().part);
  }

  /// `verify --spot` uses this too.
  [[nodiscard]] Worker worker(TableMemory& /*memory*/) const final { return sweep_worker(); }

  /// The columns and the records are all that there is.
  void check(const Document& /*document*/, const VerifyOptions& /*options*/,
             Verdict& /*verdict*/) const override {}

  [[nodiscard]] std::optional<double> core_seconds(const Document& document) const final {
    return stored_core_seconds(document);
  }
};

}  // namespace jbound
