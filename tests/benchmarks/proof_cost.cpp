// proof_cost K N STEP: the core-hours of a checked refutation of the length N, from every STEP-th
// subtree along the arc. The released search must also refute the other half of the subtrees. Those
// have the mirror images of the same windows, so it is timed on this sample, and scaled by the
// count.
#include <fmt/format.h>

#include "sweep/checked_search.hpp"
#include "sweep/estimate.hpp"
#include "sweep/part.hpp"

using namespace jbound;

int main(int count, char** words) try {
  const std::vector<std::string> arguments(words + 1, words + count);
  const Question question =
      Question::at({std::stoll(arguments.at(0))}, std::stoll(arguments.at(1)));
  const Primes primes = question.primes();
  const std::vector<Int> sample = Part{1, std::stoll(arguments.at(2))}.subtrees_of(question);
  const auto hours = [&](const Searcher& search, Int subtrees) {
    const Int start = thread_microseconds();
    for (const Int subtree : sample) {
      if (check_piece(primes, question, {subtree}, INT64_MAX, search).covering) {
        throw std::runtime_error("that length has a covering");
      }
    }
    return static_cast<double>((thread_microseconds() - start) * subtrees) / 3.6e9 /
           static_cast<double>(sample.size());
  };
  const double released = hours(solve, question.subtrees().count() - 1);
  fmt::print("k = {}, n = {}, {} subtrees: the released search takes {:.3f} core-hours\n",
             question.k(), question.n, sample.size(), released);
  const Int needed = std::ssize(question.subtrees().needed());
  const std::array names{"portable", "AVX2", "AVX-512"};
  for (const VectorCode code : vector_codes()) {
    const Searcher in_code = [code](const Problem& problem, const Primes& all, Int n,
                                    const Path& node, SearchOptions options) {
      options.code = code;
      return prove(problem, all, n, node, options);
    };
    const double now = hours(in_code, needed);
    fmt::print("  {:<9} {:.3f} core-hours, {:.2f} times as fast (target: 1.5; goal: 2)\n",
               names.at(static_cast<std::size_t>(code)), now, released / now);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
