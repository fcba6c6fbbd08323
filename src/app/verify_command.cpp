#include <fmt/format.h>

#include "jbound/app/commands.hpp"
#include "jbound/report/consistency.hpp"
#include "jbound/tasks/verify.hpp"

namespace jbound {
namespace {

/// A witness proves only that h(k) is no smaller, and a sample leaves values out. So every value
/// must also fit the others, and what is known.
void check_consistency(const ResultFile& file, Verdict& verdict) {
  if (verdict.checked.empty() || file.document.column_names().empty()) return;
  if (const auto found = contradiction_in(std::span(&file, 1))) verdict.failures.push_back(*found);
  verdict.checked.emplace_back(
      "every value against the others, against OEIS A048670 and against h(k) >= 2 p_(k-1)");
}

}  // namespace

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
  const ResultFile file{path, read_result(path)};
  const bool partial = file.document.number("complete") == 0;
  if (partial) remark(path + " is a partial run; checking what it has");
  Verdict verdict = verify_document(master, file.document, options);
  if (verdict.failures.empty()) check_consistency(file, verdict);
  if (partial)
    verdict.trusted.emplace_back("the unfinished work in /state, which --resume builds on");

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
