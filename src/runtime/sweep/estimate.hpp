// What refuting every subtree would cost, from a few seconds of search or from none.
#pragma once

#include "checked_search.hpp"

namespace jbound {

struct Estimate {
  double work = 0;
  double seconds = 0;          ///< on a core like this one
  Int microseconds_taken = 0;  ///< by the estimate itself
};

Estimate estimate_refutation(const Question& question, bool checked);

/// A guess without any search: at the core-seconds of an exact value, or of a proof of that bound.
double usual_seconds(const Problem& problem, bool checked);
double usual_seconds(const Problem& problem, Int bound, bool checked);

/// The processor time that this thread has had.
Int thread_microseconds();

}  // namespace jbound
