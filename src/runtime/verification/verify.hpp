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

/// The column that rests on exhaustive searches; null if there is none, or it has no value.
const ColumnKind* searched_column(const Document& document);

/// For a check that does not make them again.
void trust_searches(const Document& document, Verdict& verdict);

// The words of a verdict on a column. `rows` are those of `all` that were checked, one at least.
std::string denial(const ColumnKind& column, Int k);
std::string checked_text(const ColumnKind& column, const Column& rows, const Column& all,
                         const char* items, const std::string& check);
void trust_the_rest(const ColumnKind& column, const Column& rows, const Column& all,
                    const VerifyOptions& options, Verdict& verdict);

}  // namespace jbound
