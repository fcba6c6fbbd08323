// What a piece of the exhaustive search costs the master. One thread plays 1000 ranks in turn, with
// a budget so small that a short search has many pieces, and times the master's side alone.
#include <fmt/format.h>

#include <chrono>
#include <deque>
#include <numeric>

#include "refute/job.hpp"

using namespace jbound;

int main() try {
  constexpr int kRanks = 1000;
  const std::unique_ptr<JobPlan> plan =
      refute_plan({.samples = {.kmin = 49, .kmax = 49}, .bound = 742}, {}, 2'000'000);
  std::chrono::duration<double> master{};
  const auto timed = [&](auto call) {
    const auto start = std::chrono::steady_clock::now();
    call();
    master += std::chrono::steady_clock::now() - start;
  };

  std::vector<int> idle(kRanks);
  std::iota(idle.begin(), idle.end(), 0);
  std::deque<std::pair<int, Message>> out;
  Int pieces = 0;
  for (;; out.pop_front()) {
    timed([&] {
      for (std::optional<Message> unit; !idle.empty() && (unit = plan->next(idle.back()));) {
        out.emplace_back(idle.back(), std::move(*unit));
        idle.pop_back();
      }
    });
    if (out.empty()) break;
    const SweepResult result = compute_sweep_unit(decode<SweepUnit>(out.front().second));
    pieces += std::ssize(std::get<BatchResult>(result));
    const Message message = encode(result);
    timed([&] { plan->merge(out.front().first, message); });
    idle.push_back(out.front().first);
  }
  fmt::print("the master's time for each of {} pieces: {:.1f} us\n", pieces,
             1e6 * master.count() / static_cast<double>(pieces));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
