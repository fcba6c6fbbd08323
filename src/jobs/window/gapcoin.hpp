// The file in which prime-gap searchers trade an offset, and which Gapcoin's miners read.
// docs/manual/window.md shows one.
#pragma once

#include <string>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// It says that `count` of the m integers from `offset` on are coprime to the first k primes.
struct GapcoinFile {
  Int k = 0;
  Int m = 0;
  Int count = 0;
  BigInt offset;

  bool operator==(const GapcoinFile&) const = default;
};

/// Just as the miners need it.
std::string gapcoin_text(const GapcoinFile& file);

/// Also as it comes from a web page or an editor: wrapped, indented, with any line ending, in UTF-8
/// or UTF-16, and after other text. Throws InputError, which names the line. It checks no value.
GapcoinFile parse_gapcoin(const std::string& bytes);

}  // namespace jbound
