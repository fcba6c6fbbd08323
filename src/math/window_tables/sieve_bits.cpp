#include "sieve_bits.hpp"

#include <bit>

#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

using Word = SieveBits::Word;

/// The masks of the words repeat after p of them. `to` may be `from`.
JBOUND_VECTORISED void apply_masks(const Word* from, Word* to, Int size, const Word* masks, Int p) {
  for (Int first = 0; first < size; first += p) {
    const Int count = std::min(p, size - first);
    for (Int i = 0; i < count; ++i) to[first + i] = from[first + i] & masks[i];
  }
}

}  // namespace

SieveBits::SieveBits(const Primes& primes, Int depth, Int origin, Int last)
    : words_(last / kWordBits + 3, ~Word{0}) {
  for (Int i = 2; i <= depth; ++i) {
    const Int p = primes[i];
    strike(*this, {0, last}, p, (p / 2 + p - origin % p) % p);
  }
}

void SieveBits::strike(const SieveBits& from, const Span& span, Int p, Int residue) {
  words_.resize(from.words_.size());
  const Int first = span.begin / kWordBits;
  const Int size = span.end / kWordBits + 3 - first;
  Word comb = 0;
  for (Int bit = 0; bit < kWordBits; bit += p) comb |= Word{1} << bit;
  std::array<Word, kWordBits> masks;
  const Int step = p - kWordBits % p;
  Int offset = (residue + first * step) % p;
  for (Int i = 0; i < std::min(p, size); ++i) {
    masks[i] = ~(comb << offset);
    offset += offset + step < p ? step : step - p;
  }
  apply_masks(&from.words_[first], &words_[first], size, masks.data(), p);
}

void SieveBits::list(const Span& span, std::vector<Place>& places) const {
  places.assign(1, static_cast<Place>(span.begin - 1));
  for (Int t = span.begin; t < span.end; t += kWordBits) {
    Word bits = at(t);
    if (span.end - t < kWordBits) bits &= (Word{1} << (span.end - t)) - 1;
    for (; bits != 0; bits &= bits - 1)
      places.push_back(static_cast<Place>(t + std::countr_zero(bits)));
  }
  places.push_back(static_cast<Place>(span.end));
}

}  // namespace jbound
