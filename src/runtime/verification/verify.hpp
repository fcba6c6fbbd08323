// Re-proves what a result file says. Each value in each column of the table becomes a claim, so no
// job can leave one out: a column for which the job has no judge fails the check.
#pragma once

#include "jbound/columns/columns.hpp"
#include "jbound/run/job.hpp"

namespace jbound {

/// The content of a claim whose subject is a column.
struct ValueClaim {
  Int k = 0;
  Int value = 0;
  std::vector<Int> witness;      ///< the classes of p_2 .. p_k, if the column has them
  std::vector<Int> primes = {};  ///< in a column of H, the odd primes that stand in their place

  void serialize(auto& archive, unsigned) { carry(archive, k, value, witness, primes); }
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
