// Words as users type them: in any case, and sometimes wrongly.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace jbound {

using Words = std::vector<std::string>;

/// The word that the text is, but for case, hyphens and underscores.
std::optional<std::string> word_meant(const std::string& text, const Words& words);

/// The word that the fewest slips of typing turn into the text. To stop short is one slip.
/// None if no word is near.
std::optional<std::string> nearest_word(const std::string& text, const Words& words);

/// "; did you mean WORD?", to end a message with; or nothing.
std::string suggestion(const std::string& text, const Words& words);

/// word_meant(). Throws InputError, naming `what` and the words, if there is none.
std::string chosen_word(const std::string& what, const std::string& text, const Words& words);

}  // namespace jbound
