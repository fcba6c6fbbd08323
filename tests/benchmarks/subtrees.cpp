// Times searches of the same subtrees: subtrees SEARCH K N SUBTREE...
// SEARCH is class, checked, portable, avx2, avx512 or weighted, which is the best of those three.
// It prints how many have a covering, and the processor time; or nothing if the processor lacks
// that code.
#include <fmt/format.h>

#include <ctime>
#include <map>

#include "support/class_subtree.hpp"
#include "sweep/checked_search.hpp"

using namespace jbound;

int main(int count, char** words) try {
  const std::vector<std::string> arguments(words + 1, words + count);
  const std::string& search = arguments.at(0);
  const Int k = std::stoll(arguments.at(1));
  const Int n = std::stoll(arguments.at(2));
  const std::map<std::string, VectorCode> codes{{"portable", VectorCode::kPortable},
                                                {"avx2", VectorCode::kAvx2},
                                                {"avx512", VectorCode::kAvx512}};
  if (codes.contains(search) && std::ranges::count(vector_codes(), codes.at(search)) == 0) return 0;

  const Primes primes(k);
  const auto coverable = [&](Int subtree) {
    if (search == "class") return unweighted::coverable(k, subtree, n);
    if (search == "weighted") return search_subtree(k, subtree, n).has_value();
    if (search == "checked") {
      return check_piece(primes, {{k}, n, subtree_depth(k)}, {subtree}, INT64_MAX, solve)
          .covering.has_value();
    }
    const Path node = subtree_path(primes, subtree_depth(k), subtree);
    return weighted_search(primes, k, n, node, {.code = codes.at(search)}).covering.has_value();
  };
  Int covered = 0;
  const std::clock_t start = std::clock();
  for (std::size_t i = 3; i < arguments.size(); ++i)
    covered += coverable(std::stoll(arguments[i])) ? 1 : 0;
  fmt::print("{} covered, {:.3f} s\n", covered,
             static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
