// The job "recheck", which `verify --full` runs: it proves another file's upper bounds on h(k) or
// H(k) again, and its missing gaps, under the referee. As a job it has a checkpoint and parts, in a
// file of its own.
#pragma once

#include "common/search_job.hpp"

namespace jbound {

struct RecheckParameters {
  Column claims;  ///< by k: the bound to prove
  char function = 'h';
  Part part = {};
  std::set<Problem> gaps = {};  ///< each is claimed to be missing, at a k that has a bound

  static Options options();
  static RecheckParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) { carry(archive, function, part); }

  /// A run of that kind, which must be this job's.
  [[nodiscard]] Request request(const JobKind& kind) const;

  /// Eight hexadecimal digits, which differ for other claims.
  [[nodiscard]] std::string name(Int salt = 0) const;
};

/// The k that a file of this job has settled.
struct Rechecked {
  std::set<Int> proven;   ///< by the referee's account
  std::set<Int> covered;  ///< and so false

  static Rechecked read(const Document& document, const Column& claims);
};

class RecheckJob final : public JobWith<RecheckParameters> {
 public:
  static JobKind kind();

  using JobWith::JobWith;

  [[nodiscard]] std::vector<std::string> extents() const override { return {}; }
  [[nodiscard]] std::string file_suffix() const override { return suffix_of(parameters().part); }
  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] Worker worker(TableMemory& /*memory*/) const override { return sweep_worker(); }
  [[nodiscard]] Judge judge(const std::string& subject) const override { throw no_judge(subject); }
  void check(const Document& document, const VerifyOptions& options,
             Verdict& verdict) const override;
  [[nodiscard]] std::string summary(const Document& document) const override;
  [[nodiscard]] std::optional<double> core_seconds(const Document& document) const override {
    return stored_core_seconds(document);
  }
};

inline constexpr const char* kRecheckGroup = "search_again";
inline constexpr const char* kProvenPath = "search_again/proven";

/// Has k and the gap for each claim of one.
inline constexpr const char* kClaimedGapsPath = "search_again/gaps";

}  // namespace jbound
