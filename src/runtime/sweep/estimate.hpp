// What refuting every subtree would cost, from a few seconds of search. A sample of subtrees is
// searched on a small budget, then a sample of the nodes that this leaves, and so on down. Each
// node stands for all those that were passed over for it. Nodes that look costly are likelier to be
// drawn.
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
