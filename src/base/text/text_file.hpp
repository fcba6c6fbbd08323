// Text files as editors, mailers and other systems leave them.
#pragma once

#include <string>
#include <vector>

namespace jbound {

/// The lines, each as its words. The text is in UTF-8, or in UTF-16 with a byte-order mark. A line
/// ends with LF, CR or both. Marks that cannot be seen count as spaces.
std::vector<std::vector<std::string>> words_by_line(const std::string& bytes);

}  // namespace jbound
