// The coverings that a search may start from: those in a file of the user's, and those that ship.
// Each is sieved here, so nothing rests on a file's word.
#pragma once

#include "sweep/findings.hpp"

namespace jbound {

/// Throws InputError if the file cannot be read, or has none for any of these k.
FoundCoverings given_coverings(const std::string& path, char function, const std::vector<Int>& ks);

/// The best that ships for its k.
FoundCovering shipped_covering(const Problem& problem);

}  // namespace jbound
