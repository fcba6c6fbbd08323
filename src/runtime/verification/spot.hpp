// The records of a file's searches: whether they prove its values, and `verify --spot`, which
// searches a sample of their subtrees again. Half of the sample is drawn evenly, and half by work.
// A forger who spares much work must fake subtrees that have much, or else many that have little.
#pragma once

#include "run/job.hpp"

namespace jbound {

/// Takes little time. It trusts each record that is intact.
void check_records(const JobFile& file, Verdict& verdict);

/// For options.spot subtrees. Throws if a signal stops it.
void spot_check(Master& master, const JobFile& file, const VerifyOptions& options,
                Verdict& verdict);

}  // namespace jbound
