// A round in AVX-512 instructions. Only the code between the pragmas may use them.
#include "lanes.hpp"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx512bw"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx512bw")
#endif

#include "lane_round.hpp"

namespace jbound::weighted {
namespace {

struct Avx512 {
  __m512i v;

  static Avx512 all(std::int16_t value) { return {_mm512_set1_epi16(value)}; }
  static Avx512 load(const Lanes& from) { return {_mm512_load_si512(&from)}; }
  void store(Lanes& to) const { _mm512_store_si512(&to, v); }

  Avx512 operator+(Avx512 b) const { return {_mm512_add_epi16(v, b.v)}; }
  Avx512 operator-(Avx512 b) const { return {_mm512_sub_epi16(v, b.v)}; }
  Avx512 operator&(Avx512 b) const { return {v & b.v}; }
  Avx512 operator|(Avx512 b) const { return {v | b.v}; }
  Avx512 without(Avx512 b) const { return {v & ~b.v}; }
  Avx512 max(Avx512 b) const { return {_mm512_max_epi16(v, b.v)}; }
  Avx512 min(Avx512 b) const { return {_mm512_min_epi16(v, b.v)}; }
  Avx512 signs() const { return {_mm512_srai_epi16(v, 15)}; }
  Avx512 shifted(int bits) const { return {_mm512_sra_epi16(v, _mm_cvtsi32_si128(bits))}; }
  Avx512 excess_over(Avx512 b) const { return {_mm512_subs_epu16(v, b.v)}; }
  Avx512 times_low(Avx512 b) const { return {_mm512_mullo_epi16(v, b.v)}; }
  Avx512 times_high(Avx512 b) const { return {_mm512_mulhi_epu16(v, b.v)}; }
  Avx512 times_fraction(Avx512 b) const { return {_mm512_mulhrs_epi16(v, b.v)}; }
  bool any_above(Avx512 b) const { return _mm512_cmpgt_epi16_mask(v, b.v) != 0; }
};

}  // namespace
}  // namespace jbound::weighted

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif

void jbound::weighted::avx512_round(LaneState& state) {
  Round<Avx512>::run(state);
}
#endif
