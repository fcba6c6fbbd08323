// A tree for each number of odd primes. The way to a node spells the smallest of those primes.
#include "solved.hpp"

#include <map>
#include <mutex>

namespace jbound {
namespace solved {
namespace {

/// About 20 MB. A memory that is full begins again.
constexpr std::size_t kMostNodes = 250'000;

struct Node {
  std::map<Int, Node> next;  // by the next prime
  Int uncovered = 0;         // the least such length, if no further prime is below it; or 0
};

struct Memory {
  std::mutex mutex;
  Node root;  // its branches are by the number of odd primes
  std::size_t nodes = 0;
};

Memory& memory() {
  static Memory only;
  return only;
}

struct Key {
  explicit Key(const GivenPrimes& given)
      : scale(!given.known.empty() && given.known[0] == 2 ? 2 : 1),
        odd(std::span(given.known).subspan(scale - 1)),
        count(std::ssize(odd) + given.unknown) {}

  Int scale;
  std::span<const BigInt> odd;
  Int count;
};

}  // namespace
}  // namespace solved

void remember(const GivenPrimes& primes, const Bracket& bracket) {
  static_assert(kMaxSearchLength < kUnknownPrimeFloor);
  if (bracket.lower < bracket.upper || !bracket.upper_by_search) return;
  const solved::Key key(primes);
  const Int uncovered = bracket.upper / key.scale;
  auto& [mutex, root, nodes] = solved::memory();
  const std::lock_guard lock(mutex);
  if (nodes > solved::kMostNodes) {
    root = {};
    nodes = 0;
  }
  solved::Node* node = &root.next[key.count];
  for (const BigInt& p : key.odd) {
    if (p >= uncovered) break;
    node = &node->next[p.get_si()];
    ++nodes;
  }
  node->uncovered = uncovered;
}

std::optional<Bracket> recall(const GivenPrimes& primes) {
  const solved::Key key(primes);
  auto& [mutex, root, nodes] = solved::memory();
  const std::lock_guard lock(mutex);
  const solved::Node* node = &root;
  Int branch = key.count;
  for (auto p = key.odd.begin(); node->next.contains(branch); branch = p++->get_si()) {
    node = &node->next.at(branch);
    const bool has_no_more = p == key.odd.end() || *p > kMaxSearchLength;
    if (node->uncovered > 0 && (has_no_more || *p >= node->uncovered)) {
      return Bracket{key.scale * node->uncovered, key.scale * node->uncovered, true};
    }
    if (has_no_more) break;
  }
  return std::nullopt;
}

}  // namespace jbound
