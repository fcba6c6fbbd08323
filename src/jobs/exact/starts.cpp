#include "starts.hpp"

#include <fmt/format.h>

#include "columns/checked.hpp"
#include "columns/witnesses.hpp"
#include "common/part_option.hpp"
#include "known/shipped.hpp"
#include "store/hdf5.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

/// The first k primes are any k primes too. A column of exact values has the witnesses, unless a
/// release without parts made it: its search may have ended with others.
void offer_columns(const Document& document, char function, const std::vector<Int>& ks,
                   FoundCoverings& coverings) {
  for (const ColumnKind* column : columns_in(document)) {
    const bool is_same = column->function == function;
    if (!column->proof.witnessed || (!is_same && function == 'h')) continue;
    const Column values = document.column(column->name);
    if (std::ranges::none_of(ks, [&](Int k) { return values.contains(k); })) continue;
    const Witnesses witnesses = stored_witnesses(document, *column);
    for (const Int k : ks) {
      if (!values.contains(k)) continue;
      coverings.offer(k, {Problem::of(function, k).covering(witnesses.at(k)),
                          is_same && column->side == Relation::kEqual &&
                              document.attributes.contains(kPart.attribute())});
    }
  }
}

}  // namespace

FoundCoverings given_coverings(const std::string& path, char function, const std::vector<Int>& ks) {
  DatasetNames wanted = all_column_datasets();
  wanted.emplace_back(kCoveringsPath);
  const Document document = read_document(path, wanted);
  FoundCoverings coverings;
  try {
    offer_columns(document, function, ks, coverings);
    const char own = searched_function(document);
    for (const auto& [k, found] : Findings::read(document, own).coverings) {
      if ((own != function && function == 'h') || !std::ranges::binary_search(ks, k)) continue;
      coverings.offer(k, {found.covering, found.is_witness && own == function});
    }
  } catch (const InputError& error) {
    throw InputError(printable(fmt::format("{} is damaged: {}", path, error.what())));
  }
  if (!coverings.empty()) return coverings;
  throw InputError(printable(fmt::format("{} has no covering for {}(k) at k = {}", path, function,
                                         ranges_text({ks.begin(), ks.end()}))));
}

FoundCovering shipped_covering(const Problem& problem) {
  FoundCoverings coverings;
  coverings.offer(problem.k, {problem.covering(Residues(problem.odd_primes()))});
  for (const ResultFile& file : shipped_files()) {
    offer_columns(file.document, problem.function(), {problem.k}, coverings);
  }
  return coverings.at(problem.k);
}

}  // namespace jbound
