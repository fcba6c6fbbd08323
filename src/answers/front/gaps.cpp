// Which gaps occur, from the shipped table.
#include "known/shipped.hpp"
#include "questions.hpp"

namespace jbound {
namespace {

const CitedGaps& shipped_gaps(Int k) {
  const std::map<Int, CitedGaps>& all = shipped_knowledge().gaps();
  return all.at(require_range("for the built-in gaps, k", k, 1, std::ssize(all)));
}

}  // namespace

Gaps gaps(Int k) {
  const auto& [row, source] = shipped_gaps(k);
  return {row.longest, row.count(), row.first_missing(), row.missing, source};
}

std::optional<BigInt> gap_witness(Int k, Int gap) {
  shipped_gaps(k);
  require_range("the gap", gap, 1, INT64_MAX);
  for (const ResultFile& file : shipped_files()) {
    const GapTable table = GapTable::read(file.document);
    if (table.occurs(k, gap)) return left_end(gap, table.witnesses.at(gap), k);
  }
  return std::nullopt;
}

}  // namespace jbound
