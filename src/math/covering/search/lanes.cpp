#include "lanes.hpp"

#include <algorithm>

namespace jbound {

const std::vector<VectorCode>& vector_codes() {
  static const std::vector<VectorCode> codes = [] {
    std::vector<VectorCode> found{VectorCode::kPortable};
#ifdef __x86_64__
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2")) found.push_back(VectorCode::kAvx2);
    if (__builtin_cpu_supports("avx512bw")) found.push_back(VectorCode::kAvx512);
#endif
    return found;
  }();
  return codes;
}

namespace weighted {

LaneState::LaneState(const Board& of, const Tuning& with)
    : board(of),
      tuning(with),
      positions(of.positions.size()),
      primes(of.primes.size()),
      weights(of.positions.size()),
      shares(of.positions.size()) {
  while ((kFullLevel >> shift) * board.largest_class > INT16_MAX) ++shift;
  one = std::int16_t(kFullLevel >> shift);
  Int most_classes = 0;
  for (Int i = 0; const Board::Prime& listing : board.primes) {
    most_classes = std::max(most_classes, listing.classes);
    const Int band = tuning.band + tuning.band_per_member * std::ssize(positions) / listing.value;
    primes[i++].band = std::int16_t(std::clamp<Int>(band >> shift, 1, 1 << 14));
  }
  sums.resize(most_classes);
  near_best.resize(most_classes);
}

RoundFunction round_function(VectorCode code) {
  if (std::ranges::count(vector_codes(), code) == 0) {
    throw InputError("this processor does not run that vector code");
  }
#ifdef __x86_64__
  if (code == VectorCode::kAvx512) return avx512_round;
  if (code == VectorCode::kAvx2) return avx2_round;
#endif
  return portable_round;
}

}  // namespace weighted
}  // namespace jbound
