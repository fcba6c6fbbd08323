// What ranks send one another. The sender turns a struct into a message with encode(), and the
// receiver gets the struct back with decode(); both are in codec.hpp. Nothing else looks inside.
#pragma once

#include <string>

namespace jbound {

using Message = std::string;

/// Writes the fields to an archive, or reads them from it. A struct that travels names all its
/// fields so:
///   void serialize(auto& archive, unsigned) { carry(archive, k, subtree); }
/// A field is a number, an enum, a string, such a struct, or a vector, optional or variant of them.
template <typename Archive, typename... Fields>
void carry(Archive& archive, Fields&... fields);

}  // namespace jbound
