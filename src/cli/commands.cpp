#include "commands.hpp"

namespace jbound {

std::vector<Command> all_commands() {
  std::vector<Command> commands = job_commands();
  commands.insert(commands.end(),
                  {merge_command(), show_command(), g_command(), phi_command(), export_command(),
                   plot_command(), info_command(), verify_command(), certify_command()});
  for (Command& command : commands) command.options.push_back(kQuiet);
  return commands;
}

}  // namespace jbound
