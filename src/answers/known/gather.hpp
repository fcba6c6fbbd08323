// From files and the literature to Knowledge, holding each source against those before it.
#pragma once

#include "knowledge.hpp"

namespace jbound {

/// The user's files, the published values and the shipped files. Throws Contradiction, in the
/// nearest terms: of the user's files with each other, else with a published value, else with the
/// classical bound, else with a shipped result.
Knowledge gather(std::span<const ResultFile> users, std::span<const ResultFile> shipped);

}  // namespace jbound
