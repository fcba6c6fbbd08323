// The job "window": M consecutive integers of which few are coprime to the first K primes. It keeps
// the best that some attempts of the annealer find, and a proven lower bound on phi_min beside it.
#pragma once

#include "front/questions.hpp"
#include "jbound/covering/sparse_window.hpp"
#include "run/typed.hpp"

namespace jbound {

struct WindowParameters {
  Int m = 0;
  Int k = 0;
  Int effort = 0;  ///< the number of attempts
  Int seed = 0;
  std::optional<Residues> from;

  static Options options();
  static WindowParameters read(Settings& settings);
  void serialize(auto& archive, unsigned) { carry(archive, m, k, effort, seed, from); }
};

struct WindowUnit {
  Int attempt = 0;

  void serialize(auto& archive, unsigned) { carry(archive, attempt); }
};

/// What a unit finds, and what a file holds.
struct WindowResult {
  SparseWindow window;
  Int bound = 0;  ///< no window has fewer survivors

  [[nodiscard]] bool is_optimal() const { return window.count == bound; }
  void serialize(auto& archive, unsigned) { carry(archive, window.count, window.residues, bound); }
};

inline constexpr const char* kWindowGroup = "window";
inline constexpr const char* kWindowCountPath = "window/count";
inline constexpr const char* kWindowBoundPath = "window/bound";
inline constexpr const char* kWindowResiduesPath = "window/residues";
inline constexpr const char* kWindowAttemptsPath = "state/attempts";
inline constexpr const char* kWindowFromGroup = "window_from";
inline constexpr const char* kWindowFromPath = "window_from/residues";

/// Checks its shape, and leaves its truth to `verify`. None before the first attempt has ended.
std::optional<WindowResult> stored_window(const Document& document,
                                          const WindowParameters& parameters);

/// The k - 1 residues of a dataset, each checked against its prime.
Residues stored_residues(const Document& document, const std::string& path, Int k);

/// The least positive even offset that has these residues.
BigInt offset_of(const Residues& residues);

class WindowJob final : public JobWith<WindowParameters> {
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
  [[nodiscard]] std::optional<std::string> contradiction(const ResultFile& file,
                                                         const Knowledge& knowledge) const override;
  [[nodiscard]] std::optional<std::string> sharpen(Document& document,
                                                   const Knowledge& knowledge) const override;
  [[nodiscard]] std::optional<OwnExport> own_export(const Document& document) const override;
};

}  // namespace jbound
