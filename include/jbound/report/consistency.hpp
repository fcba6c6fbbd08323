// Whether values of h(k) and H(k), and bounds on them, can all be true. docs/verify.md has the
// facts that this rests on: one more prime adds 2 to a witness, and H(k) >= h(k) >= 2 p_(k-1).
#pragma once

#include <span>

#include "jbound/report/results.hpp"

namespace jbound {

/// The first contradiction, naming the values and their files: of the results with each other,
/// else with a published value, else with the classical bound.
std::optional<std::string> contradiction_in(std::span<const ResultFile> files);

inline std::optional<std::string> contradiction_in(const ResultFile& file) {
  return contradiction_in(std::span(&file, 1));
}

/// Throws it, if there is one.
void require_consistent(std::span<const ResultFile> files);

inline void require_consistent(const Results& results) {
  require_consistent(results.files());
}

}  // namespace jbound
