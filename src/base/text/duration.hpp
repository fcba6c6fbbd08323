// Times as users and SLURM write them.
#pragma once

#include <string>

namespace jbound {

/// Seconds, from SLURM's M, M:S, H:M:S, D-H, D-H:M and D-H:M:S, or from amounts with units, such as
/// 30s, 1.5H, 10min or 1h30m. Throws InputError, naming `what`.
double parse_duration(const std::string& what, const std::string& text);

}  // namespace jbound
