// The columns of a result file, in a few lines.
#pragma once

#include "results.hpp"

namespace jbound {

/// A header, and the rows of some round k. Empty if there is no value.
std::string rows_text(const Results& results);

}  // namespace jbound
