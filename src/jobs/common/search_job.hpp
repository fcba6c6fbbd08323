// What the jobs share whose values rest on an exhaustive search.
#pragma once

#include "covering_job.hpp"
#include "search_plan.hpp"

namespace jbound {

inline const Option kChecked{
    .name = "--checked",
    .help = "Have the referee check each search; it checks a file's earlier values too",
    .stored_as = "with_referee",
    .optional_in_file = true};

template <typename P>
class SearchJob : public CoveringJob<P> {
 public:
  using CoveringJob<P>::CoveringJob;

  [[nodiscard]] std::vector<std::string> extents() const override {
    return {Samples::extent(), kChecked.attribute()};
  }

  /// `verify --full` uses this too.
  [[nodiscard]] Worker worker(TableMemory& /*memory*/) const final { return sweep_worker(); }

  /// The columns are all that there is.
  void check(const Document& /*document*/, const VerifyOptions& /*options*/,
             Verdict& /*verdict*/) const override {}
};

}  // namespace jbound
