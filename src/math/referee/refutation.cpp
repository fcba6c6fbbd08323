#include "jbound/verify/refutation.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "jbound/arith/dispatch.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound::referee {
namespace {

using Weight = std::uint16_t;
constexpr Weight kAllOnes = 0xffff;
constexpr Weight kTooHeavy = 0x8000;  // a sum stops here, so adding a smaller weight cannot wrap
constexpr Int kAtOnce = 32;           // classes are added up this many at a time, for speed

/// The greatest weight of an allowed class modulo p, or kTooHeavy if that is less.
JBOUND_VECTORISED Weight heaviest_class(const Weight* weights, Int n, Int p,
                                        const Weight* allowed) {
  std::array<Weight, kAtOnce> heaviest{};
  for (Int first = 0; first < p; first += kAtOnce) {
    std::array<Weight, kAtOnce> sums{};
    for (Int x = first; x < n; x += p) {
#pragma GCC unroll 1
      for (Int j = 0; j < kAtOnce; ++j) {
        sums[j] = std::min(Weight(sums[j] + weights[x + j]), kTooHeavy);
      }
    }
#pragma GCC unroll 1
    for (Int j = 0; j < kAtOnce; ++j) {
      heaviest[j] = std::max(heaviest[j], Weight(sums[j] & allowed[first + j]));
    }
  }
  Weight most = 0;
#pragma GCC unroll 1
  for (const Weight weight : heaviest) most = std::max(most, weight);
  return most;
}

struct Weighed {
  Weight single = 0;  // the greatest weight of one position
  Int total = 0;
};

/// Sets the weights to 0 where `open` is, and sums up the rest.
JBOUND_VECTORISED Weighed weigh(Weight* weights, const Weight* open, Int n) {
  constexpr Int kFitting = 1 << 16;  // so many weights add up in 32 bits
  Weight single = 0;
  Int total = 0;
  for (Int first = 0; first < n; first += kFitting) {
    std::uint32_t sum = 0;
    for (Int x = first, end = std::min(n, first + kFitting); x < end; ++x) {
      weights[x] &= open[x];
      single = std::max(single, weights[x]);
      sum += weights[x];
    }
    total += sum;
  }
  return {single, total};
}

/// The first count + 1 primes, and with a choice any others below n. Each of the rest holds one
/// position at most.
std::vector<Int> primes_that_matter(const Moduli& moduli, Int n) {
  const Int k = require_range("the number of odd primes", moduli.count, 0, 999) + 1;
  if (!moduli.any) return first_primes(k);
  std::vector<Int> p = first_primes(k + require_range("the length", n, 0, 100'000) / 2);
  while (std::ssize(p) > k + 1 && p.back() >= n) p.pop_back();
  return p;
}

/// The most that `count` primes can hold together, of those whose heaviest classes are given and of
/// any others, each of which holds one position.
Int greatest_reach(std::vector<Weight>& heaviest, Int count, Weight single) {
  std::erase_if(heaviest, [=](Weight weight) { return weight <= single; });
  if (count < std::ssize(heaviest)) {
    std::ranges::sort(heaviest, std::greater{});
    heaviest.resize(count);
  }
  return std::accumulate(heaviest.begin(), heaviest.end(), (count - std::ssize(heaviest)) * single);
}

}  // namespace

Int first_case_count(Int depth) {
  const std::vector<Int> p = first_primes(require_range("the depth", depth, 1, 10));
  Int count = 1;
  for (Int i = 2; i <= depth; ++i) count *= p[i] - 1;
  return count;
}

/// The digits of the number are the residues. Position -1 has the residue p - 1.
Case first_case(Int depth, Int number) {
  require_range("the case", number, 0, first_case_count(depth) - 1);
  const std::vector<Int> p = first_primes(depth);
  Case conditions;
  for (Int i = 2; i <= depth; ++i) {
    conditions.push_back({i, number % (p[i] - 1), true});
    number /= p[i] - 1;
  }
  return conditions;
}

Int any_case_count(Int depth) {
  const std::vector<Int> p = first_primes(require_range("the depth", depth, 1, 10));
  return std::accumulate(p.begin() + 2, p.end(), Int{1}, std::multiplies{});
}

/// The digit p - 1 leaves p out.
Case any_case(Int depth, Int number) {
  require_range("the case", number, 0, any_case_count(depth) - 1);
  const std::vector<Int> p = first_primes(depth);
  Case conditions;
  for (Int i = 2; i <= depth; ++i) {
    const Int digit = number % p[i];
    number /= p[i];
    if (digit < p[i] - 1) {
      conditions.push_back({i, digit, true});
    } else {
      for (Int residue = 0; residue < digit; ++residue) conditions.push_back({i, residue, false});
    }
  }
  return conditions;
}

Refutation::Refutation(Int k, Int n, const Case& whole)
    : Refutation(Moduli{false, require_range("k", k, 1, 1000) - 1}, n, whole) {}

Refutation::Refutation(AnyPrimes primes, Int n, const Case& whole)
    : Refutation(Moduli{true, primes.count}, n, whole) {}

Refutation::Refutation(const Moduli& moduli, Int n, const Case& whole)
    : moduli_(moduli),
      p_(primes_that_matter(moduli, n)),
      n_(require_range("the length", n, 0, 1'000'000)),
      whole_(whole),
      any_start_(!whole.empty() && whole[0] == kAnyStart),
      cases_{whole},
      weights_(n + kAtOnce),
      open_(n, kAllOnes),
      allowed_(p_.size()) {
  if (moduli.gap != 0 && (moduli.any || any_start_ || moduli.gap != 2 * n + 2)) {
    throw Rejection("a search is not about its gap");
  }
  for (const auto& [i, residue, equal] : std::span(whole).subspan(any_start_ ? 1 : 0)) {
    require_class(i, residue);
    for (Int x = residue; x < n && equal; x += p_[i]) open_[x] = 0;
  }
  for (Int i = 2; i < std::ssize(p_); ++i) {
    allowed_[i].resize(p_[i] + kAtOnce);
    std::fill_n(allowed_[i].begin(), p_[i], kAllOnes);
    for (const Int end : {p_[i] - 1, n % p_[i]})
      allowed_[i][end] = spares_ends(i, end) ? kAllOnes : 0;
  }
}

/// The class of position -1 is the last.
bool Refutation::spares_ends(Int index, Int residue) const {
  if (moduli_.gap != 0 && residue == n_ % p_[index]) return false;
  return any_start_ || residue != p_[index] - 1;
}

void Refutation::branch(Int number, Int other, Int index, Int residue) {
  require_class(index, residue);
  if (other < 0 || other >= 1 << 24) throw Rejection("a case has a number out of range");
  if (other >= std::ssize(cases_)) cases_.resize(other + 1);
  if (cases_[other]) throw Rejection("a branch overwrites an open case");
  Case& conditions = open_case(number);
  conditions.push_back({index, residue, false});
  cases_[other] = conditions;
  conditions.back().equal = true;
}

void Refutation::leaf(Int number, std::span<const Weight> weights) {
  const std::span<const Condition> all = open_case(number);
  const std::span<const Condition> conditions = all.subspan(any_start_ ? 1 : 0);
  if (std::ssize(weights) != n_) throw Rejection("a leaf lacks a weight for each position");
  std::ranges::copy(weights, weights_.begin());
  used_.assign(p_.size(), 0);
  for (const auto& [i, residue, equal] : conditions) {
    used_[i] |= equal ? 1 : 0;
    allowed_[i][residue] = 0;  // if the class is taken, nothing reads this
  }
  for (const auto& [i, residue, equal] : all.subspan(whole_.size())) {
    Weight* const weight = weights_.data();
    for (Int x = equal ? residue : n_, n = n_, p = p_[i]; x < n; x += p) weight[x] = 0;
  }
  const auto [single, total] = weigh(weights_.data(), open_.data(), n_);

  heaviest_.clear();
  for (Int i = 2; i < std::ssize(p_); ++i) {
    if (used_[i] != 0) continue;
    heaviest_.push_back(heaviest_class(weights_.data(), n_, p_[i], allowed_[i].data()));
  }
  for (const auto& [i, residue, equal] : conditions) {
    if (spares_ends(i, residue)) allowed_[i][residue] = kAllOnes;
  }

  if (single >= kTooHeavy || std::ranges::count(heaviest_, kTooHeavy) > 0) {
    throw Rejection("a leaf's weights are too large to add up");
  }
  Int reach = std::accumulate(heaviest_.begin(), heaviest_.end(), Int{0});
  if (moduli_.any) {
    const Int left = std::max<Int>(0, moduli_.count - std::ranges::count(used_, 1));
    reach = greatest_reach(heaviest_, left, single);
  }
  if (reach >= total) throw Rejection("a leaf's weights do not rule out a covering");
  cases_[number].reset();
}

void Refutation::end(std::vector<Case> left) const {
  std::vector<Case> open = receipt().left;
  std::ranges::sort(open);
  std::ranges::sort(left);
  if (open != left) throw Rejection("the search has left a case out");
}

Receipt Refutation::receipt() const {
  Receipt receipt{moduli_, n_, whole_, {}};
  for (const std::optional<Case>& conditions : cases_) {
    if (conditions) receipt.left.push_back(*conditions);
  }
  return receipt;
}

Case& Refutation::open_case(Int number) {
  if (number < 0 || number >= std::ssize(cases_) || !cases_[number]) {
    throw Rejection("a step names a case that is not open");
  }
  return *cases_[number];
}

void Refutation::require_class(Int index, Int residue) const {
  if (index < 2 || index >= std::ssize(p_) || residue < 0 || residue >= p_[index]) {
    throw Rejection("a condition names no class");
  }
}

}  // namespace jbound::referee
