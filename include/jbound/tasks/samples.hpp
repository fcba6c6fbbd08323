// The values of k that a job computes.
#pragma once

#include "jbound/store/document.hpp"

namespace jbound {

/// The k that the attributes kmin, kmax and kstep name, in order. A kstep of "N" gives kmin,
/// kmin + N, ...; one of "P%" adds P percent each time, rounded down but at least 1. kmax is
/// always among them.
std::vector<Int> sample_ks(const Document& document, Int limit);

/// Reads "P%" as P in thousandths; P may have three decimals. Throws InputError.
Int percent_thousandths(const std::string& text);

/// The stored column, or an empty one. Throws InputError if it holds a k outside kmin..kmax.
Column stored_column(const Document& document, const std::string& name);

}  // namespace jbound
