#include "class_draw.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>
#include <utility>

#include "jbound/arith/dispatch.hpp"

namespace jbound::annealing {
namespace {

using Scratch = PartialCovering::Scratch;

constexpr int kLevels = 4;      // classes further below the best are never drawn
constexpr Int kMostRows = 255;  // whose sum fits a byte
constexpr Int kBlock = 32;      // bytes

/// How many classes hold `most` open positions, how many one fewer, and so on. Those that hold
/// fewer than two are not counted.
struct Levels {
  Int most = 0;
  std::array<Int, kLevels> counts{};

  [[nodiscard]] Int fewest() const { return std::max<Int>(2, most - kLevels + 1); }
};

/// The sum of the pieces of kWidth bytes that begin at r, r + p, ...
template <Int kWidth>
[[gnu::always_inline]] inline void add_pieces(const std::uint8_t* flags, Int size, Int r, Int p,
                                              std::uint8_t* __restrict sums) {
  using Block = std::uint8_t __attribute__((vector_size(kBlock)));
  std::array<Block, kWidth / kBlock> total{};
  for (Int x = r; x < size; x += p) {
    for (Int j = 0; j < kWidth / kBlock; ++j) {
      Block piece;
      std::memcpy(&piece, flags + x + j * kBlock, kBlock);
      total[j] += piece;
    }
  }
  std::memcpy(sums + r, total.data(), kWidth);
}

/// Adds up at most kMostRows rows. Zeros follow the p sums, to the end of their piece.
JBOUND_VECTORISED void add_rows(const std::uint8_t* flags, Int size, Int p, std::uint8_t* sums) {
  for (Int r = 0; r < p; r += kRowPiece) {
    if (p - r <= kBlock) {
      add_pieces<kBlock>(flags, size, r, p, sums);
    } else if (p - r <= 2 * kBlock) {
      add_pieces<2 * kBlock>(flags, size, r, p, sums);
    } else {
      add_pieces<kRowPiece>(flags, size, r, p, sums);
    }
  }
  std::memset(sums + p, 0, kBlock);
}

[[gnu::always_inline]] inline Int count_in_blocks(const std::uint8_t* sizes, Int blocks, Int size) {
  std::uint8_t count = 0;
  const auto wanted = static_cast<std::uint8_t>(size);
  for (Int r = 0; r < blocks * kBlock; ++r) {
    count = static_cast<std::uint8_t>(count + (sizes[r] == wanted ? 1 : 0));
  }
  return count;
}

constexpr Int kCountedBlocks = 7;  // whose count fits a byte

JBOUND_VECTORISED Levels levels_of_bytes(const std::uint8_t* sizes, Int blocks, Int least_most) {
  std::uint8_t most = 0;
  for (Int r = 0; r < blocks * kBlock; ++r) most = std::max(most, sizes[r]);
  Levels levels{std::max<Int>(most, least_most)};
  for (Int size = most; size >= levels.fewest(); --size) {
    for (Int b = 0; b < blocks; b += kCountedBlocks) {
      levels.counts[levels.most - size] +=
          count_in_blocks(sizes + b * kBlock, std::min(kCountedBlocks, blocks - b), size);
    }
  }
  return levels;
}

/// The place of the byte that equals `size`, and has `skipped` such bytes before it.
Int find_byte(const std::uint8_t* sizes, Int p, Int size, Int skipped) {
  for (Int r = 0;; ++r) {
    r = static_cast<const std::uint8_t*>(std::memchr(sizes + r, static_cast<int>(size), p - r)) -
        sizes;
    if (skipped-- == 0) return r;
  }
}

/// The sizes of all classes, if each fits a byte.
class ByteSizes {
 public:
  ByteSizes(std::span<const std::uint8_t> flags, const Drawer& drawer, std::uint8_t* sizes)
      : sizes_(sizes), p_(drawer.p) {
    add_rows(flags.data(), std::ssize(flags), p_, sizes);
    levels = levels_of_bytes(sizes, (p_ + kBlock - 1) / kBlock, drawer.alone);
  }

  /// Of the classes on that level, in rising order.
  [[nodiscard]] Int nth(Int level, Int n) const {
    return find_byte(sizes_, p_, levels.most - level, n);
  }

  Levels levels;

 private:
  const std::uint8_t* sizes_;
  Int p_;
};

/// The first quotient is short by at most 1.
JBOUND_VECTORISED void reduce(const std::int32_t* __restrict positions, Int size, std::uint32_t p,
                              std::int32_t* __restrict classes) {
  const std::uint32_t reciprocal = UINT32_MAX / p;
  for (Int j = 0; j < size; ++j) {
    const auto x = static_cast<std::uint32_t>(positions[j]);
    const std::uint32_t rest =
        x - p * static_cast<std::uint32_t>((std::uint64_t{x} * reciprocal) >> 32);
    classes[j] = static_cast<std::int32_t>(std::min(rest, rest - p));
  }
}

/// A list of classes with their sizes. It has each class that holds two positions or more.
class ListedSizes {
 public:
  ListedSizes(std::span<const std::int32_t> list, const Drawer& drawer, Scratch& scratch) {
    const Int count = std::ssize(list);
    std::int32_t* const classes = room_for(count, scratch.classes);
    reduce(list.data(), count, static_cast<std::uint32_t>(drawer.p), classes);

    // Whatever earlier draws left in the marks is at most `floor`, and counts as none.
    if (scratch.floor + count > UINT16_MAX) {
      std::ranges::fill(scratch.marks, 0);
      scratch.floor = 0;
    }
    std::uint16_t* const marks = scratch.marks.data();
    const std::uint32_t floor = scratch.floor;
    Int shared = 0;  // each class is listed at its second position
    for (Int j = 0; j < count; ++j) {
      const std::int32_t r = classes[j];
      const std::uint32_t mark = std::max<std::uint32_t>(marks[r], floor) + 1;
      marks[r] = static_cast<std::uint16_t>(mark);
      classes[shared] = r;
      shared += mark == floor + 2 ? 1 : 0;
    }
    std::int32_t* const sizes = room_for(shared, scratch.sizes);
    for (Int j = 0; j < shared; ++j) sizes[j] = marks[classes[j]] - scratch.floor;
    scratch.floor += std::max(1, take({classes, classes + shared}, sizes, drawer));
  }

  ListedSizes(std::span<const std::uint8_t> flags, const Drawer& drawer, Scratch& scratch) {
    const Int p = drawer.p;
    std::int32_t* const classes = room_for(p, scratch.classes);
    std::int32_t* const sizes = room_for(p, scratch.sizes);
    std::uint8_t* const sums = scratch.sums.data();
    std::iota(classes, classes + p, 0);
    std::fill(sizes, sizes + p, 0);
    for (Int x = 0, n = std::ssize(flags); x < n; x += kMostRows * p) {
      add_rows(flags.data() + x, std::min(n - x, kMostRows * p), p, sums);
      for (Int r = 0; r < p; ++r) sizes[r] += sums[r];
    }
    take({classes, classes + p}, sizes, drawer);
  }

  [[nodiscard]] Int nth(Int level, Int n) const {
    auto end = classes_.begin();
    for (Int j = 0; const std::int32_t r : classes_) {
      *end = r;
      end += sizes_[j++] == levels.most - level ? 1 : 0;
    }
    if (end - classes_.begin() > 1) std::nth_element(classes_.begin(), classes_.begin() + n, end);
    return classes_[n];
  }

  Levels levels;

 private:
  static std::int32_t* room_for(Int size, std::vector<std::int32_t>& room) {
    if (std::ssize(room) < size) room.resize(size);
    return room.data();
  }

  /// Returns the greatest size.
  std::int32_t take(std::span<std::int32_t> classes, const std::int32_t* sizes,
                    const Drawer& drawer) {
    classes_ = classes;
    sizes_ = sizes;
    const std::span all(sizes, classes.size());
    std::int32_t most = 0;
    for (const std::int32_t size : all) most = std::max(most, size);
    levels.most = std::max<Int>(most, drawer.alone);
    for (std::int32_t size = most; size >= levels.fewest(); --size) {
      levels.counts[levels.most - size] = std::ranges::count(all, size);
    }
    return most;
  }

  std::span<std::int32_t> classes_;
  const std::int32_t* sizes_ = nullptr;
};

/// The present class is the first on its level. To stay spare is to hold any one position.
Int draw_from(const auto& sizes, const Drawer& drawer, Int open, Odds odds, std::uint64_t chance) {
  auto [most, counts] = sizes.levels;
  if (most < 2) return -1;
  const Int own_level = drawer.alone < 2 ? kLevels : most - drawer.alone;
  if (own_level < kLevels) ++counts[own_level];
  if (most <= kLevels) counts[most - 1] = open + drawer.alone;

  std::array<Int, kLevels> weights{Int{1} << 28};  // so that the total stays below 2^63
  Int total = weights[0] * counts[0];
  for (int level = 1; level < kLevels; ++level) {
    weights[level] = weights[level - 1] * odds / kEvenOdds;
    total += weights[level] * counts[level];
  }
  auto left = static_cast<Int>((WideInt{chance} * total) >> 64);
  Int level = 0;
  for (; left >= weights[level] * counts[level]; ++level) left -= weights[level] * counts[level];
  if (most - level < 2) return -1;
  if (level == own_level && (left -= weights[level]) < 0) return drawer.residue;
  return sizes.nth(level, left / weights[level]);
}

/// The marks have 16 bits.
Int cost_by_list(Int open) {
  return open <= INT16_MAX ? 50 + 3 * open / 2 : INT64_MAX;
}
Int cost_by_rows(Int p, Int n) {
  return 60 + p / 12 + (p < kBlock ? 2 * n / (3 * p) : n / 48);
}

}  // namespace

Int draw_cost(Int p, Int n, Int open) {
  return std::min(cost_by_list(open), cost_by_rows(p, n));
}

Int draw_class(const OpenPositions& open, const Drawer& drawer, Odds odds, std::uint64_t chance,
               Scratch& scratch) {
  const Int count = std::ssize(open.list);
  const Int n = std::ssize(open.flags);
  if (drawer.alone > count + kLevels) return drawer.residue;  // no other class comes near
  const auto draw = [&](const auto& sizes) {
    return draw_from(sizes, drawer, count, odds, chance);
  };
  if (cost_by_list(count) <= cost_by_rows(drawer.p, n)) {
    return draw(ListedSizes(open.list, drawer, scratch));
  }
  if (n > kMostRows * drawer.p) return draw(ListedSizes(open.flags, drawer, scratch));
  return draw(ByteSizes(open.flags, drawer, scratch.sums.data()));
}

}  // namespace jbound::annealing
