#include "mistakes.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "text/text.hpp"

namespace jbound {
namespace {

Words option_names(const Command& command) {
  Words names;
  for (const Option& option : command.options) {
    if (!option.is_positional()) names.push_back(option.name);
  }
  names.emplace_back("--help");
  return names;
}

std::string as_typed(const Command& command, const std::vector<Command>& commands) {
  return &command == &commands.front() ? "jbound" : "jbound " + command.name;
}

bool looks_like_option(const std::string& word) {
  return word.starts_with('-') && word.find_first_of("0123456789(") != 1 && word.size() > 1;
}

/// The commands that have this very option, or else the nearest that this command has.
std::string hint_for(const std::string& name, const Command& command,
                     const std::vector<Command>& commands) {
  Words owners;
  for (const Command& other : commands) {
    if (std::ranges::count(option_names(other), name) == 0) continue;
    owners.push_back(fmt::format("`{}`", as_typed(other, commands)));
  }
  if (!owners.empty()) return fmt::format("; {} is an option of {}", name, one_of(owners));
  Words names = option_names(command);
  if (&command == &commands.front()) names.emplace_back("--version");
  return suggestion(name, names);
}

}  // namespace

InputError unknown_command(const std::string& word, const std::vector<Command>& commands) {
  Words names{"help"};
  for (const Command& command : commands) names.push_back(command.name);
  names.emplace_back("--version");
  const Words options = option_names(commands.front());
  names.insert(names.end(), options.begin(), options.end());
  const std::string hint = nearest_word(word, names) == commands.front().name
                               ? "; upper bounds need no command, as in jbound --kmax 10000"
                               : suggestion(word, names);
  return InputError(
      fmt::format("there is no command '{}'{} (see jbound help)", excerpt(word), hint));
}

InputError unexpected_arguments(const Words& arguments, const Command& command,
                                const std::vector<Command>& commands) {
  Words shown;
  std::string hint;
  for (const std::string& word : arguments) {
    shown.push_back(excerpt(word));
    if (hint.empty() && looks_like_option(word)) {
      hint = hint_for(word.substr(0, word.find('=')), command, commands);
    }
  }
  return InputError(fmt::format("not expected: {}{} (see {} --help)", fmt::join(shown, " "), hint,
                                as_typed(command, commands)));
}

}  // namespace jbound
