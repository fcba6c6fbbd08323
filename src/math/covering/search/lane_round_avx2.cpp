// A round in AVX2 instructions. Only the code between the pragmas may use them.
#include "lanes.hpp"

#ifdef __x86_64__
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2")
#endif

#include "lane_round.hpp"

namespace jbound::weighted {
namespace {

struct Avx2 {
  __m256i lo;
  __m256i hi;

  static Avx2 all(std::int16_t value) {
    return {_mm256_set1_epi16(value), _mm256_set1_epi16(value)};
  }
  static Avx2 load(const Lanes& from) {
    return {_mm256_load_si256(reinterpret_cast<const __m256i*>(&from[0])),
            _mm256_load_si256(reinterpret_cast<const __m256i*>(&from[kLanes / 2]))};
  }
  void store(Lanes& to) const {
    _mm256_store_si256(reinterpret_cast<__m256i*>(&to[0]), lo);
    _mm256_store_si256(reinterpret_cast<__m256i*>(&to[kLanes / 2]), hi);
  }

  Avx2 operator+(Avx2 b) const { return {_mm256_add_epi16(lo, b.lo), _mm256_add_epi16(hi, b.hi)}; }
  Avx2 operator-(Avx2 b) const { return {_mm256_sub_epi16(lo, b.lo), _mm256_sub_epi16(hi, b.hi)}; }
  Avx2 operator&(Avx2 b) const { return {lo & b.lo, hi & b.hi}; }
  Avx2 operator|(Avx2 b) const { return {lo | b.lo, hi | b.hi}; }
  Avx2 without(Avx2 b) const { return {lo & ~b.lo, hi & ~b.hi}; }
  Avx2 max(Avx2 b) const { return {_mm256_max_epi16(lo, b.lo), _mm256_max_epi16(hi, b.hi)}; }
  Avx2 min(Avx2 b) const { return {_mm256_min_epi16(lo, b.lo), _mm256_min_epi16(hi, b.hi)}; }
  Avx2 signs() const { return {_mm256_srai_epi16(lo, 15), _mm256_srai_epi16(hi, 15)}; }
  Avx2 shifted(int bits) const {
    return {_mm256_srai_epi16(lo, bits), _mm256_srai_epi16(hi, bits)};
  }
  Avx2 excess_over(Avx2 b) const {
    return {_mm256_subs_epu16(lo, b.lo), _mm256_subs_epu16(hi, b.hi)};
  }
  Avx2 times_low(Avx2 b) const {
    return {_mm256_mullo_epi16(lo, b.lo), _mm256_mullo_epi16(hi, b.hi)};
  }
  Avx2 times_high(Avx2 b) const {
    return {_mm256_mulhi_epu16(lo, b.lo), _mm256_mulhi_epu16(hi, b.hi)};
  }
  Avx2 times_fraction(Avx2 b) const {
    return {_mm256_mulhrs_epi16(lo, b.lo), _mm256_mulhrs_epi16(hi, b.hi)};
  }
  bool any_above(Avx2 b) const {
    return _mm256_movemask_epi8(_mm256_cmpgt_epi16(lo, b.lo) | _mm256_cmpgt_epi16(hi, b.hi)) != 0;
  }
};

}  // namespace
}  // namespace jbound::weighted

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif

void jbound::weighted::avx2_round(LaneState& state) {
  Round<Avx2>::run(state);
}
#endif
