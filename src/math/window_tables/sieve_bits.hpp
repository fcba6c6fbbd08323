// The survivors of a stretch, a bit for each place. Place t of a stretch with origin o is the odd
// integer 2 (o + t) + 1.
#pragma once

#include "jbound/arith/primes.hpp"
#include "jbound/windows/lane_filter.hpp"

namespace jbound {

/// The places begin <= t < end.
struct Span {
  Int begin = 0;
  Int end = 0;
};

class SieveBits {
 public:
  using Word = std::uint64_t;
  static constexpr Int kWordBits = 64;

  SieveBits() = default;

  /// The survivors of p_2 .. p_depth, at the places up to `last`. origin >= 0.
  SieveBits(const Primes& primes, Int depth, Int origin, Int last);

  /// Within the span, becomes `from` without the places that are `residue` modulo p < 64.
  void strike(const SieveBits& from, const Span& span, Int p, Int residue);

  /// The bits from place t on.
  [[nodiscard]] Word at(Int t) const {
    const Word* word = &words_[static_cast<Word>(t) / kWordBits];
    const auto shift = static_cast<Word>(t) % kWordBits;
    return (word[0] >> shift) | (word[1] << 1 << (kWordBits - 1 - shift));
  }

  /// The span's survivors between two guards, which stand just outside it.
  void list(const Span& span, std::vector<Place>& places) const;

 private:
  std::vector<Word> words_;  // two more than a span needs, so that its last row can be read whole
};

}  // namespace jbound
