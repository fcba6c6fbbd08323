// The files of results/ that have columns. They are built in, so any program has them.
#pragma once

#include "knowledge.hpp"

namespace jbound {

/// Read on the first call. Each has only its columns, its gaps and its proof for every k, and a
/// path such as results/cover.h5.
const std::vector<ResultFile>& shipped_files();

/// Of those and the published values.
const Knowledge& shipped_knowledge();

}  // namespace jbound
