#include "board.hpp"

#include <algorithm>
#include <utility>

namespace jbound::weighted {

struct Board::Scratch {
  std::span<const Int> open_ends;
  std::vector<std::int32_t> remainders;  // by position
  std::vector<std::int32_t> sizes;       // by residue
  std::vector<std::int32_t> places;      // by residue: where its next member goes
  std::vector<std::int32_t> next;        // by size: how many classes, then the number of the next
  std::vector<std::int32_t> next_start;  // by size
};

Board::Board(const Primes& all, const Pool& pool, Int n, const Path& node,
             std::span<const Int> open_ends)
    : left(pool.count), starts{0} {
  const Int last = pool.indices.empty() ? 1 : pool.indices.back();
  std::vector<char> used(last + 1);
  for (const Choice& choice : node) {
    const Int p = all[require_range("a choice's index", choice.index, 2, last)];
    require_range("a choice's residue", choice.residue, 0, p - 1);
    if (!std::ranges::binary_search(pool.indices, choice.index)) {
      throw InputError("a choice names a prime that is not listed");
    }
    if (used[choice.index] != 0) throw InputError("a choice names a prime that has its class");
    if (choice.forbidden) continue;
    used[choice.index] = 1;
    if (--left < 0) throw InputError("the node takes more classes than there are primes");
  }
  positions = open_positions(all, n, node);
  members.reserve(positions.size() * pool.indices.size());
  Scratch scratch;
  scratch.open_ends = open_ends;
  for (const Int index : pool.indices) {
    if (used[index] == 0) list_classes(all, index, node, scratch);
  }
}

/// A counting sort of the positions by class, and of the classes by falling size.
void Board::list_classes(const Primes& all, Int index, const Path& node, Scratch& scratch) {
  const Int p = all[index];
  auto& [open_ends, remainders, sizes, places, next, next_start] = scratch;
  remainders.resize(positions.size());
  sizes.assign(p, 0);
  for (Int place = 0; const Int x : positions) {
    ++sizes[remainders[place++] = static_cast<std::int32_t>(x - all.floor_div(x, index) * p)];
  }
  for (const Int end : open_ends) sizes[Problem::class_of(end, p)] = 0;
  for (const Choice& choice : node) {
    if (choice.index == index) sizes[choice.residue] = 0;
  }

  const std::int32_t largest = std::max(1, std::ranges::max(sizes));
  largest_class = std::max<Int>(largest_class, largest);
  next.assign(largest + 1, 0);
  next_start.resize(largest + 1);
  for (const std::int32_t size : sizes) ++next[size];
  Prime& prime = primes.emplace_back(Prime{index, p, std::ssize(residues), 0, std::ssize(runs), 0});
  auto listed = static_cast<std::int32_t>(residues.size());
  std::int32_t end = starts.back();
  for (std::int32_t size = largest; size > 1; --size) {
    const std::int32_t count = std::exchange(next[size], listed);
    next_start[size] = end;
    listed += count;
    end += count * size;
    if (count > 0) runs.push_back({size, count});
  }
  prime.classes = listed - prime.first_class;
  prime.runs = std::ssize(runs) - prime.first_run;

  residues.resize(listed);
  starts.resize(listed + 1, end);
  places.assign(p, -1);
  for (std::int32_t residue = 0; residue < p; ++residue) {
    const std::int32_t size = sizes[residue];
    if (size < 2) continue;
    const std::int32_t number = next[size]++;
    residues[number] = residue;
    starts[number] = places[residue] = std::exchange(next_start[size], next_start[size] + size);
  }
  members.resize(end);
  for (std::uint16_t place = 0; const std::int32_t residue : remainders) {
    if (places[residue] >= 0) members[places[residue]++] = place;
    ++place;
  }
}

}  // namespace jbound::weighted
