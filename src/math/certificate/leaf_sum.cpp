#include "leaf_sum.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "jbound/arith/dispatch.hpp"

namespace jbound::certificate {
namespace {

/// What the greatest weight is rounded to, in turn. The last try leaves the weights as they are.
constexpr std::array<Int, 3> kScales{60, 130, 300};

/// So many classes are weighed side by side.
constexpr Int kSideBySide = 32;
constexpr std::uint16_t kAllowed = 0xFFFF;

/// Multiplies by factor / 2^16, to the nearest. Returns the sum.
JBOUND_VECTORISED Int scale_weights(std::span<const std::uint16_t> weights, std::uint32_t factor,
                                    std::uint16_t* scaled) {
  std::uint32_t total = 0;
  for (const std::uint16_t weight : weights) {
    total += * scaled++ = static_cast<std::uint16_t>((weight * factor + 0x8000) >> 16);
  }
  return total;
}

/// Both lists go on with kSideBySide zeros. The sum of a class that is not allowed may wrap round.
JBOUND_VECTORISED Int best_class(const std::uint16_t* weights, Int n, Int p,
                                 const std::uint16_t* allowed) {
  using Row = std::array<std::uint16_t, kSideBySide>;
  Row best{};
  for (Int residue = 0; residue < std::min(p, n); residue += kSideBySide) {
    Row sums{};
    for (const std::uint16_t* row = weights + residue; row < weights + n; row += p) {
#pragma GCC unroll 1
      for (Int j = 0; j < kSideBySide; ++j) sums[j] = std::uint16_t(sums[j] + row[j]);
    }
#pragma GCC unroll 1
    for (Int j = 0; j < kSideBySide; ++j) {
      best[j] = std::max<std::uint16_t>(best[j], sums[j] & allowed[residue + j]);
    }
  }
  std::uint16_t greatest = 0;
#pragma GCC unroll 1
  for (const std::uint16_t one : best) greatest = std::max(greatest, one);
  return greatest;
}

}  // namespace

LeafSum::LeafSum(const Block& block)
    : block_(block),
      allowed_(block.last_index + 1),
      rounded_(block.n + kSideBySide),
      best_(block.last_index + 1),
      ungrouped_(block.n + block.last_index + 1),
      factors_(ungrouped_.size()),
      places_(kFactors) {
  for (Int i = 2; i <= block.last_index; ++i) {
    const Int p = block.primes[i];
    allowed_[i].assign(p, kAllowed);
    allowed_[i].resize(p + kSideBySide);
    for (const Int end : block.problem.open_ends()) allowed_[i][Problem::class_of(end, p)] = 0;
  }
}

void LeafSum::find(const Path& node, std::span<const Weight> weights) {
  is_used_.assign(best_.size(), 0);
  left_ = block_.problem.odd_primes();
  for (const auto& [index, residue, forbidden] : node) {
    if (forbidden) {
      allowed_[index][residue] = 0;
    } else {
      is_used_[index] = 1;
      --left_;
    }
  }
  const Int heaviest = std::ranges::max(weights);
  const auto closes_at = [&](Int scale) {
    return scale < heaviest && closes_with(weights, heaviest, scale);
  };
  const bool is_closed = std::ranges::any_of(kScales, closes_at) ||
                         (heaviest > 0 && closes_with(weights, heaviest, heaviest));
  for (const auto& [index, residue, forbidden] : node) {
    if (forbidden) allowed_[index][residue] = kAllowed;
  }
  if (!is_closed) throw std::logic_error("a leaf's weights do not close it");
  list_terms();
}

bool LeafSum::closes_with(std::span<const Weight> weights, Int heaviest, Int scale) {
  const auto factor = static_cast<std::uint32_t>((scale << 16) / heaviest);
  single_ = scale;
  const Int total = scale_weights(weights, factor, rounded_.data());
  for (Int i = 2; i <= block_.last_index; ++i) {
    best_[i] = is_used_[i] != 0
                   ? 0
                   : best_class(rounded_.data(), block_.n, block_.primes[i], allowed_[i].data());
  }
  price_ = block_.problem.has_choice() ? price_of_a_prime() : 0;
  Int reach = left_ * price_;
  for (const Int best : best_) reach += std::max<Int>(0, best - price_);
  return reach < total;
}

/// The one that gives the least reach: only as many primes outweigh it as may be used. It must be
/// no less than a single position's weight, which any large prime can have.
Int LeafSum::price_of_a_prime() {
  if (left_ >= std::ssize(best_)) return single_;
  ranked_ = best_;
  std::ranges::nth_element(ranked_, ranked_.begin() + left_, std::greater{});
  return std::max(single_, ranked_[left_]);
}

void LeafSum::list_terms() {
  Term* const first = ungrouped_.data();
  Term* end = first;
  const auto add = [&](Int id, Int factor) {
    *end = {static_cast<std::int32_t>(id), static_cast<std::int32_t>(factor)};
    end += factor > 0 ? 1 : 0;
  };
  for (Int id = block_.position_id(0); const Weight weight : std::span(rounded_).first(block_.n)) {
    add(id++, weight);
  }
  for (Int i = 2; i <= block_.last_index; ++i) add(block_.prime_id(i), best_[i] - price_);
  add(block_.count_id(), price_);
  group_by_factor({first, end});
}

/// A counting sort, which visits only the factors that occur.
void LeafSum::group_by_factor(std::span<const Term> terms) {
  std::int32_t* end = factors_.data();
  for (const Term& term : terms) {
    *end = term.factor;
    end += places_[term.factor]++ == 0 ? 1 : 0;
  }
  const std::span<const std::int32_t> factors(factors_.data(), end);
  for (std::int32_t place = 0; const std::int32_t factor : factors) {
    place += std::exchange(places_[factor], place);
  }
  terms_.resize(terms.size());
  for (const Term& term : terms) terms_[places_[term.factor]++] = term;
  for (const std::int32_t factor : factors) places_[factor] = 0;
}

bool LeafSum::rests_on(const Choice& forbidden) const {
  if (is_used_[forbidden.index] != 0) return false;
  Int weight = 0;
  for (Int x = forbidden.residue; x < block_.n; x += block_.primes[forbidden.index]) {
    weight += rounded_[x];
  }
  return weight > std::max(best_[forbidden.index], price_);
}

}  // namespace jbound::certificate
