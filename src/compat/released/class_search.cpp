// Any prime can cover one position, so only classes with two or more open positions are listed.
// Row j holds the j-th class of each prime, and a node is the open count of every class. So one
// pass down the rows updates the counts and finds each prime's best.
#include "jbound/covering/class_search.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <utility>

#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

using Byte = std::uint8_t;
using Positions = std::array<std::uint64_t, 4>;
constexpr Int kLanes = 64;
constexpr Int kRows = 128;  // classes of two or more among fewer than 256 positions
constexpr Byte kNoRow = 255;

struct alignas(64) Lanes : std::array<Byte, kLanes> {};

struct Frame {
  Lanes unused;  // 255 for an unused prime, else 0
  Lanes best;
  Positions open;
  Int open_count;
  Int lane;  // the class taken to reach the next frame
  Int row;
};

}  // namespace

struct ClassSearch::Tables {
  Int rows;
  std::array<Lanes, 256> row_of;  // by position
  std::array<std::array<Positions, kRows>, kLanes> members;
  std::array<Frame, kLanes + 1> frames;
  alignas(64) std::array<Byte, (kLanes + 1) * kRows * kLanes> counts;  // by depth, row and lane
};

namespace {

/// A value for each lane, as a vector that the compiler keeps in registers.
using Vector = std::int8_t __attribute__((vector_size(32), may_alias));
constexpr Int kVectorSize = sizeof(Vector);

const Vector* vectors(const Byte* bytes) {
  return reinterpret_cast<const Vector*>(bytes);
}

Vector* vectors(Byte* bytes) {
  return reinterpret_cast<Vector*>(bytes);
}

/// to = from, less the kCount positions whose rows are given. Also the greatest count in each lane.
template <Int kWidth, Int kCount>
[[gnu::always_inline]] inline void strike(const Byte* from, Byte* to, Int rows,
                                          const Lanes* const* struck, Lanes& best) {
  for (Int r = 0; r < kWidth; r += kVectorSize) {
    Vector places[kCount];
    for (Int i = 0; i < kCount; ++i) places[i] = *vectors(struck[i]->data() + r);
    Vector top = Vector{} + 1;
    Vector row{};
    for (Int at = r; at < rows * kWidth; at += kWidth, row += 1) {
      Vector count = *vectors(from + at);
      for (Int i = 0; i < kCount; ++i) count += places[i] == row;  // true is -1
      *vectors(to + at) = count;
      top = top > count ? top : count;
    }
    *vectors(best.data() + r) = top;
  }
}

/// How many classes of each prime have its best count.
template <Int kWidth>
[[gnu::always_inline]] inline void count_ties(const Byte* counts, Int rows, const Lanes& best,
                                              Lanes& ties) {
  for (Int r = 0; r < kWidth; r += kVectorSize) {
    const Vector top = *vectors(best.data() + r);
    Vector sum{};
    for (Int at = r; at < rows * kWidth; at += kWidth) sum -= *vectors(counts + at) == top;
    *vectors(ties.data() + r) = sum;
  }
}

/// The depth at which the unused primes suffice for the open positions, or -1.
template <Int kWidth>
JBOUND_VECTORISED Int search(ClassSearch::Tables& t) {
  const Int rows = t.rows;
  const Int size = rows * kWidth;
  for (Int depth = 0; depth >= 0;) {
    Frame& frame = t.frames[depth];
    Byte* counts = &t.counts[depth * size];
    int reach = 0;
    for (Int r = 0; r < kWidth; ++r) reach += Byte(frame.best[r] & frame.unused[r]);

    if (reach < frame.open_count) {
      --depth;
      continue;
    }
    // The prime with the fewest best classes: forbidding them is the quickest way to cut the reach.
    Lanes ties;
    count_ties<kWidth>(counts, rows, frame.best, ties);
    std::uint16_t choice = 0;
    for (int r = 0; r < kWidth; ++r) {
      const auto score = std::uint16_t((255 - ties[r]) * 64 + 63 - r);
      const auto eligible = std::uint16_t(-int(Byte(frame.best[r] & frame.unused[r]) > 1));
      choice = std::max(choice, std::uint16_t(score & eligible));
    }
    if (choice == 0) return depth;
    const Int lane = frame.lane = 63 - choice % 64;
    const Byte count = frame.best[lane];
    Int row = 0;
    while (counts[row * kWidth + lane] != count) ++row;
    frame.row = row;

    Frame& next = t.frames[depth + 1];
    std::array<const Lanes*, 128> struck;
    for (Int word = 0, i = 0; word < 4; ++word) {
      std::uint64_t bits = frame.open[word] & t.members[lane][row][word];
      next.open[word] = frame.open[word] ^ bits;
      for (; bits != 0; bits &= bits - 1)
        struck[i++] = &t.row_of[word * 64 + std::countr_zero(bits)];
    }
    next.open_count = frame.open_count - count;
    next.unused = frame.unused;
    next.unused[lane] = 0;
    const Byte* from = counts;
    for (Int i = 0; i < count; i += 4, from = counts + size) {
      switch (count - i) {
        case 1:
          strike<kWidth, 1>(from, counts + size, rows, &struck[i], next.best);
          break;
        case 2:
          strike<kWidth, 2>(from, counts + size, rows, &struck[i], next.best);
          break;
        case 3:
          strike<kWidth, 3>(from, counts + size, rows, &struck[i], next.best);
          break;
        default:
          strike<kWidth, 4>(from, counts + size, rows, &struck[i], next.best);
      }
    }

    // What is left of this frame is the branch in which the class is forbidden.
    counts[row * kWidth + lane] = 0;
    if (ties[lane] == 1) {
      std::int8_t best = 1;
      for (Int j = 0; j < rows; ++j) best = std::max(best, std::int8_t(counts[j * kWidth + lane]));
      frame.best[lane] = best;
    }
    ++depth;
  }
  return -1;
}

}  // namespace

ClassSearch::ClassSearch(const Primes& primes, Int k, Int n)
    : primes_(primes),
      k_(require_range("k", k, 1, primes.count())),
      n_(require_range("the length", n, 0, kMaxEntries / (k + 1))),
      remainders_((k + 1) * n),
      tables_(new Tables) {
  for (Int i = 2; i <= k; ++i) {
    for (Int x = 0; x < n; ++x) {
      remainders_[i * n + x] = static_cast<std::int16_t>(x - primes.floor_div(x, i) * primes[i]);
    }
  }
}

ClassSearch::~ClassSearch() = default;

bool ClassSearch::complete(const std::vector<Int>& open, Residues& residues) {
  Tables& t = *tables_;
  require_range("the number of open positions", std::ssize(open), 0, 255);
  require_range("the number of residues", std::ssize(residues), std::max<Int>(0, k_ - 1 - kLanes),
                k_ - 1);
  const Int last = primes_[k_] > INT16_MAX ? std::min<Int>(n_ - 1, INT16_MAX) : n_ - 1;
  for (const Int x : open) require_range("an open position", x, 0, last);
  const Int first = std::ssize(residues) + 2;
  const Int lanes = k_ + 1 - first;
  const Int width = lanes <= 32 ? 32 : kLanes;
  Frame& root = t.frames[0] = {{}, {}, {}, std::ssize(open), 0, 0};
  for (Int x = 0; x < std::ssize(open); ++x) {
    root.open[x / 64] |= std::uint64_t{1} << (x % 64);
    t.row_of[x].fill(kNoRow);
  }
  std::fill_n(t.counts.begin(), (open.size() / 2) * width, 0);
  t.rows = 0;
  std::vector<Byte> sizes;
  std::vector<Byte> rows;
  for (Int lane = 0; lane < lanes; ++lane) {
    const std::int16_t* remainder = remainders_.data() + (first + lane) * n_;
    sizes.assign(primes_[first + lane], 0);
    rows.assign(primes_[first + lane], kNoRow);
    for (const Int x : open) ++sizes[remainder[x]];
    sizes.back() = 0;  // the class of position -1
    root.unused[lane] = 255;
    root.best[lane] = std::max<Byte>(1, std::ranges::max(sizes));
    require_range("a class's size", root.best[lane], 1, INT8_MAX);
    for (Int x = 0, listed = 0; x < std::ssize(open); ++x) {
      const Int residue = remainder[open[x]];
      if (sizes[residue] < 2) continue;
      Byte& row = rows[residue];
      if (row == kNoRow) {
        row = static_cast<Byte>(listed++);
        t.members[lane][row] = {};
        t.counts[row * width + lane] = sizes[residue];
        t.rows = std::max(t.rows, listed);
      }
      t.members[lane][row][x / 64] |= std::uint64_t{1} << (x % 64);
      t.row_of[x][lane] = row;
    }
  }

  const Int depth = width == 32 ? search<32>(t) : search<kLanes>(t);
  if (depth < 0) return false;
  const auto take_first = [&](Positions& positions) -> Int {
    for (Int word = 0; std::uint64_t & bits : positions) {
      if (bits != 0)
        return open[64 * word + std::countr_zero(std::exchange(bits, bits & (bits - 1)))];
      ++word;
    }
    return n_;
  };
  residues.resize(k_ - 1);
  for (Int d = 0; d < depth; ++d) {
    const Int lane = t.frames[d].lane;
    residues[first + lane - 2] =
        take_first(t.members[lane][t.frames[d].row]) % primes_[first + lane];
  }
  for (Int lane = 0; lane < lanes; ++lane) {
    if (t.frames[depth].unused[lane] == 0) continue;
    residues[first + lane - 2] = take_first(t.frames[depth].open) % primes_[first + lane];
  }
  return true;
}

}  // namespace jbound
