// The one function that jbound.gp installs. GP cannot fill a struct, as jbound.h would have it do.
//
// GP leaves its signal handlers by a long jump, which would skip our destructors and leave threads
// behind. So Ctrl-C and alarm() wait here, blocked, while the work is wound up.
#include <algorithm>
#include <csignal>

#include "outcome.hpp"
#include "text/text.hpp"

namespace jbound::foreign {
namespace {

constexpr int kGpSignals[] = {SIGINT, SIGALRM};

bool is_gp_signalled() {
  sigset_t pending;
  sigpending(&pending);
  return std::ranges::any_of(kGpSignals, [&](int one) { return sigismember(&pending, one) == 1; });
}

struct InGp {
  std::string operator()(const BigInt& number) const { return number.get_str(); }

  std::string operator()(const std::string& text) const {
    return '"' + replaced(replaced(printable(text), R"(\)", R"(\\)"), R"(")", R"(\")") + '"';
  }

  std::string operator()(const std::vector<BigInt>& list) const {
    return "[" + list_text(list, ",") + "]";
  }
};

/// A Map of the fields, or else a string that says what went wrong.
std::string gp_expression(const Outcome& outcome) {
  if (outcome.status != JBOUND_OK) return InGp()(outcome.message);
  std::string rows;
  for (const auto& [name, field] : outcome.fields) {
    rows += (rows.empty() ? "" : ";") + InGp()(name) + "," + std::visit(InGp(), field);
  }
  return "Map(Mat([" + rows + "]))";
}

}  // namespace
}  // namespace jbound::foreign

/// Each argument ends with the character 31. An empty `above`, and 0 milliseconds, are none. The
/// result is for GP to evaluate, and lasts until this thread's next call.
extern "C" const char* jbound_ask_from_gp(const char* function, const char* arguments,
                                          const char* above, long milliseconds, long with_runs) {
  using namespace jbound::foreign;
  sigset_t held;
  sigset_t before;
  sigemptyset(&held);
  for (const int signal : kGpSignals) sigaddset(&held, signal);
  pthread_sigmask(SIG_BLOCK, &held, &before);
  const char* result = nullptr;
  try {
    thread_local std::string text;
    Query query{function, jbound::split(arguments, "\x1f")};
    query.arguments.pop_back();
    query.options.with_run = query.options.with_longest_runs = with_runs != 0;
    if (milliseconds != 0) query.options.seconds = static_cast<double>(milliseconds) / 1000;
    if (*above != '\0') query.above = above;
    text = gp_expression(outcome_of([&] { return ask(query, {is_gp_signalled}); }));
    result = text.c_str();
  } catch (const std::bad_alloc&) {
    result = R"("out of memory")";
  }
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  return result;
}
