// A formula in the OPB format, with comments that say what each line means.
#pragma once

#include "formula.hpp"

namespace jbound::certificate {

void write_problem(const Formula& formula, TextStream& out);

}  // namespace jbound::certificate
