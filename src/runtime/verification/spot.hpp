// `verify --spot`, which searches a sample of a file's subtrees again: half drawn evenly, half by
// work. A forger who spares much work must fake subtrees that have much, or else many that have
// little.
#pragma once

#include "run/job.hpp"

namespace jbound {

/// For options.spot subtrees. Throws if a signal stops it.
void spot_check(Master& master, const JobFile& file, const VerifyOptions& options,
                Verdict& verdict);

}  // namespace jbound
