// A round in the compiler's own vectors of 16 bytes, which every processor has in some form.
// This file defines what each operation means. Sums, differences and low products wrap.
#include <algorithm>
#include <bit>
#include <cstring>

#include "lanes.hpp"
// It needs lanes.hpp.
#include "lane_round.hpp"

namespace jbound::weighted {
namespace {

using Signed = std::int16_t __attribute__((vector_size(16)));
using Unsigned = std::uint16_t __attribute__((vector_size(16)));
constexpr int kPartLanes = 8;

struct Portable {
  Signed a, b, c, d;

  static Portable all(std::int16_t value) {
    const Signed part = Signed{} + value;
    return {part, part, part, part};
  }
  static Portable load(const Lanes& from) {
    const auto part = [&](int first) {
      Signed lanes;
      std::memcpy(&lanes, &from[first], sizeof lanes);
      return lanes;
    };
    return {part(0), part(8), part(16), part(24)};
  }
  void store(Lanes& to) const {
    const auto put = [&](int first, Signed part) { std::memcpy(&to[first], &part, sizeof part); };
    put(0, a), put(8, b), put(16, c), put(24, d);
  }

  using Same = const Portable&;
  Portable parts(Same o, auto f) const {
    return {Signed(f(a, o.a)), Signed(f(b, o.b)), Signed(f(c, o.c)), Signed(f(d, o.d))};
  }
  Portable lanes(Same o, auto f) const {
    return parts(o, [f](Signed x, Signed y) {
      const auto xs = std::bit_cast<std::array<std::int16_t, kPartLanes>>(x);
      auto ys = std::bit_cast<std::array<std::int16_t, kPartLanes>>(y);
#pragma GCC unroll 1
      for (int i = 0; i < kPartLanes; ++i) ys[i] = std::int16_t(f(xs[i], ys[i]));
      return std::bit_cast<Signed>(ys);
    });
  }

  Portable operator+(Same o) const {
    return parts(o, [](Signed x, Signed y) { return Unsigned(x) + Unsigned(y); });
  }
  Portable operator-(Same o) const {
    return parts(o, [](Signed x, Signed y) { return Unsigned(x) - Unsigned(y); });
  }
  Portable operator&(Same o) const {
    return {a & o.a, b & o.b, c & o.c, d & o.d};
  }
  Portable operator|(Same o) const {
    return {a | o.a, b | o.b, c | o.c, d | o.d};
  }
  Portable without(Same o) const {
    return {a & ~o.a, b & ~o.b, c & ~o.c, d & ~o.d};
  }
  Portable max(Same o) const {
    return parts(o, [](Signed x, Signed y) { return x > y ? x : y; });
  }
  Portable min(Same o) const {
    return parts(o, [](Signed x, Signed y) { return x < y ? x : y; });
  }
  Portable shifted(int bits) const {
    return {a >> bits, b >> bits, c >> bits, d >> bits};
  }
  Portable signs() const {
    return shifted(15);
  }

  /// For lanes that are at least 0.
  Portable excess_over(Same o) const {
    return max(o) - o;
  }
  Portable times_low(Same o) const {
    return parts(o, [](Signed x, Signed y) { return Unsigned(x) * Unsigned(y); });
  }
  Portable times_high(Same o) const {
    return lanes(o, [](std::uint16_t x, std::uint16_t y) { return (std::uint32_t{x} * y) >> 16; });
  }

  /// By o / 2^15, rounded.
  Portable times_fraction(Same o) const {
    return lanes(o, [](std::int16_t x, std::int16_t y) { return (((x * y) >> 14) + 1) >> 1; });
  }
  bool any_above(Same o) const {
    const Signed above = (a > o.a) | (b > o.b) | (c > o.c) | (d > o.d);
    const auto [low, high] = std::bit_cast<std::array<std::uint64_t, 2>>(above);
    return (low | high) != 0;
  }
};

}  // namespace

[[gnu::flatten]] void portable_round(LaneState& state) {
  Round<Portable>::run(state);
}

}  // namespace jbound::weighted
