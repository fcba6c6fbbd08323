// The methods that bound h(k) from above, as a document's attributes name them.
#pragma once

#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "jbound/store/document.hpp"

namespace jbound {

/// The columns that the attribute "method" asks for. Checks the options of each.
std::vector<std::string> method_columns(const Document& document);

CostelloWattsOptions costello_watts_options(const Document& document);
BuchstabOptions buchstab_options(const Document& document);

/// The method of one column, with the document's options.
std::unique_ptr<Method> make_method(const Document& document, const std::string& column, Int max_k,
                                    TableMemory& memory);

}  // namespace jbound
