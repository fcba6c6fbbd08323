// The job "tables": exact window tables, one depth after another. Its parts are in job.cpp (the
// parameters), master.cpp, worker.cpp, check.cpp and summary.cpp.
#pragma once

#include "run/typed.hpp"

namespace jbound {

struct TablesParameters {
  Int depth = 0;   ///< the last
  Int length = 0;  ///< the greatest m

  // These divide and prune the scan. They change no count.
  Int stretch = 0;
  Int lifts = 0;
  Int band_ratio = 0;

  static Options options();
  static TablesParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) {
    carry(archive, depth, length, stretch, lifts, band_ratio);
  }

  /// A file holds every depth from this to the last.
  [[nodiscard]] Int first_depth() const;

  /// The greatest n: the scan counts odd integers only.
  [[nodiscard]] Int odd_length() const { return ceil_div(length, 2); }
};

/// The datasets that hold the unfinished depth.
inline constexpr const char* kScanUnitsPath = "state/units";
inline constexpr const char* kScanRecordsPath = "state/records";

class TablesJob final : public JobWith<TablesParameters> {
 public:
  static JobKind kind();

  using JobWith::JobWith;

  [[nodiscard]] std::vector<std::string> extents() const override;
  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override;
  [[nodiscard]] Worker worker(TableMemory& memory) const override;
  [[nodiscard]] Judge judge(const std::string& subject) const override;
  void check(const Document& document, const VerifyOptions& options,
             Verdict& verdict) const override;
  [[nodiscard]] std::string summary(const Document& document) const override;
  [[nodiscard]] std::optional<OwnExport> own_export(const Document& document) const override;
};

}  // namespace jbound
