// What stands around the numbers on a line of a list: comments, labels and typesetters' marks.
#pragma once

#include <string>

namespace jbound {

/// With single spaces between its words, and none around them.
std::string squeezed(const std::string& text);

/// With plain digits, signs and quotes, and no typesetter's marks between thousands.
std::string plain_marks(std::string text);

/// A # right after a number is a primorial, and any other begins a comment. Throws InputError if
/// both readings make sense.
std::string without_comment(std::string text);

/// Without a bullet or a label before it, "..." after it, or a call such as c(...) around it. That
/// becomes a bracket, and a tab a semicolon.
std::string bare_list(const std::string& line);

}  // namespace jbound
