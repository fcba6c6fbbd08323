// The coverings behind a column that is proven by witnesses.
#pragma once

#include "jbound/covering/selection.hpp"
#include "jbound/store/document.hpp"

namespace jbound {

/// By k: the classes of p_2 .. p_k, or in a column of H those of its k - 1 odd primes.
using Witnesses = std::map<Int, std::vector<Int>>;

/// One for each k of the column; none if it is absent. Checks each class, and each stored
/// prime.
Witnesses stored_witnesses(const Document& document, const std::string& column);
void set_witnesses(Document& document, const std::string& column, const Witnesses& witnesses);

/// Those odd primes; none for a column of h.
Witnesses stored_witness_primes(const Document& document, const std::string& column);
void set_witness_primes(Document& document, const std::string& column, const Witnesses& primes);

/// The classes of p_2 .. p_k, with those primes.
Selection by_first_primes(Residues residues);

/// Each witness with its primes, for a column of either function.
std::map<Int, Selection> stored_selections(const Document& document, const std::string& column);

/// For 2 and for each prime of the selection, the least j >= 0 for which it divides start + j.
std::vector<Int> classes_from_start(const Selection& selection);

/// Throws InputError unless each is from 0 to p_i - 1. The primes must reach that far.
void require_residues(const Primes& primes, const Residues& residues);

}  // namespace jbound
