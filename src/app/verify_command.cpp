#include <fmt/format.h>

#include "jbound/app/commands.hpp"
#include "jbound/tasks/verify.hpp"

namespace jbound {

int verify_command(const Arguments& arguments, Master& master) {
  constexpr Int kMostShown = 20;
  VerifyOptions options{0, arguments.number("--seed", 1), arguments.has("--quiet"),
                        arguments.text("--tables")};
  if (arguments.has("--sample")) {
    options.sample = require_range("--sample", arguments.number("--sample"), 1, kMaxK);
  } else if (arguments.has("--seed")) {
    throw InputError("--seed chooses a sample; give --sample N too");
  }
  const std::string path = arguments.text("FILE");
  const Document document = read_result(path);
  if (document.number("complete") == 0) remark(path + " is a partial run; checking what it has");
  const Verdict verdict = verify_document(master, document, options);

  for (const std::string& line : verdict.checked) print(fmt::format("Checked: {}.\n", line));
  for (const std::string& line : verdict.trusted) print(fmt::format("Trusted: {}.\n", line));
  const Int failures = std::ssize(verdict.failures);
  for (Int i = 0; i < std::min(failures, kMostShown); ++i) remark(verdict.failures[i]);
  if (failures > kMostShown) remark(fmt::format("and {} more", failures - kMostShown));
  if (failures > 0) {
    print(fmt::format("{} is NOT verified.\n", path));
  } else {
    print(fmt::format("{}: {}.\n", path,
                      verdict.checked.empty() ? "it holds no result yet" : "every check passed"));
  }
  return failures > 0 ? kFailed : kDone;
}

}  // namespace jbound
