#pragma once

namespace jbound {

/// That of CITATION.cff. Only version.cpp is compiled again when it changes.
const char* program_version();

}  // namespace jbound
