// The coverings behind a column that is proven by witnesses.
#pragma once

#include "jbound/store/document.hpp"

namespace jbound {

/// By k: the classes of p_2 .. p_k.
using Witnesses = std::map<Int, std::vector<Int>>;

/// One for each k of the column; none if it is absent. Checks that each class is below its prime.
Witnesses stored_witnesses(const Document& document, const std::string& column);
void set_witnesses(Document& document, const std::string& column, const Witnesses& witnesses);

}  // namespace jbound
