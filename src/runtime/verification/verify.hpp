// Re-proves what a result file says. Each value in each column of the table becomes a claim, so no
// job can leave one out: a column for which the job has no judge fails the check.
#pragma once

#include "columns/columns.hpp"
#include "run/job.hpp"

namespace jbound {

/// The content of a claim whose subject is a column.
struct ValueClaim {
  Int k = 0;
  Int value = 0;
  Residues witness;  ///< if the column has them

  void serialize(auto& archive, unsigned) { carry(archive, k, value, witness); }
};

/// The judge of a column that has witnesses.
Judge witness_judge(const ColumnKind& column);

/// All but the exhaustive searches. Throws if a signal stops it.
Verdict verify_file(Master& master, const JobFile& file, const VerifyOptions& options);

/// The last step, as it can take days: makes the searches again if the options say so and nothing
/// has failed yet, or else lists them as trusted. Throws likewise.
void verify_searches(Master& master, const JobFile& file, const VerifyOptions& options,
                     Verdict& verdict);

}  // namespace jbound
