#include "commands.hpp"

#include "text/expression.hpp"
#include "text/text.hpp"

namespace jbound {

BigInt read_primes_argument(Settings& settings) {
  const BigInt k = parse_big(kPrimesArgument.name, settings.text(kPrimesArgument));
  if (k < 1) throw InputError("K must be at least 1, not " + excerpt(k.get_str()));
  return k;
}

std::vector<Command> all_commands() {
  std::vector<Command> commands = job_commands();
  commands.insert(commands.end(),
                  {merge_command(), show_command(), g_command(), phi_command(), export_command(),
                   plot_command(), info_command(), verify_command()});
  for (Command& command : commands) command.options.push_back(kQuiet);
  return commands;
}

}  // namespace jbound
