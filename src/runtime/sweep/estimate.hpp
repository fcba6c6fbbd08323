// What refuting every subtree would cost, from a few seconds of search. A sample of subtrees is
// searched on a small budget, then a sample of the nodes that this leaves, and so on down. Each
// node stands for all those that were passed over for it. Nodes that look costly are likelier to be
// drawn.
#pragma once

#include <string>

#include "checked_search.hpp"

namespace jbound {

struct Estimate {
  double work = 0;
  double seconds = 0;  ///< on a core like this one
};

Estimate estimate_refutation(const Question& question, bool checked);

/// Such as "0.52 core-hours" or "3.1e+07 core-hours".
std::string core_hours_text(double seconds);

}  // namespace jbound
