// The values of k that a job computes: the parameters --kmin, --kmax and --kstep.
#pragma once

#include "cluster/message.hpp"
#include "options/settings.hpp"

namespace jbound {

/// Throws InputError if --kmin is above --kmax.
void require_some_k(Int kmin, Int kmax);

struct Samples {
  Int kmin = 1;
  Int kmax = 1;
  Int step = 1;         ///< from one k to the next, at least
  Int thousandths = 0;  ///< of a percent of k: the step, rounded down, where that is more

  /// --kmax and --kmin, for a job that goes up to k = limit.
  static Options range_options(Int limit);

  /// Those two, and --kstep.
  static Options options(Int limit);

  static Samples read(Settings& settings, Int limit);

  /// A larger kmax extends a file.
  static std::string extent();

  /// In order. kmax is always among them.
  [[nodiscard]] std::vector<Int> ks() const;

  /// For a run that is slow: what a larger --kstep would save. Empty if that is little.
  [[nodiscard]] std::string advice() const;

  /// The stored column, or an empty one. Throws InputError if it holds a k outside kmin..kmax.
  [[nodiscard]] Column stored_column(const Document& document, const std::string& name) const;

  void serialize(auto& archive, unsigned) { carry(archive, kmin, kmax, step, thousandths); }
};

}  // namespace jbound
