// g(n) > m just if one length can be covered. A first bracket often tells. If not, the annealer and
// a scout look for such a covering, and a search at that very length tries to refute it.
#include "given_above.hpp"

#include <algorithm>

#include "given_anneal.hpp"
#include "given_search.hpp"

namespace jbound {
namespace given {
namespace {

constexpr Int kFirstLook = 50'000'000;

class Deciding {
 public:
  Deciding(Int m, const GivenPrimes& given, const Effort& effort)
      : primes_(given),
        meter_(effort),
        wanted_(m / primes_.scale()),
        bracket_(jacobsthal(given, {std::min(effort.work, kFirstLook), effort.is_over})),
        best_(primes_.cover_of(bracket_.classes)) {}

  Bracket run() {
    if (is_decided()) return bracket_;
    GivenAnnealer annealer(primes_, meter_, best_);
    const Int n = std::min(wanted_, kMaxSearchLength);
    const bool may_settle = primes_.may_search(n, kMostToSettle);
    std::optional<GivenSearch> scout;
    std::optional<GivenSearch> proof;
    if (may_settle) scout.emplace(primes_, n, GivenSearch::Aim::kScout);
    if (primes_.may_search(n, kMostToRefute)) {
      proof.emplace(primes_, n, may_settle ? GivenSearch::Aim::kSettle : GivenSearch::Aim::kRefute);
    }
    for (Int work = kFirstLook; !is_decided() && !meter_.is_out(); work = next_round(work)) {
      // With many primes, a length near the longest covering may be reached, but hardly refuted.
      const bool hopes_to_anneal = !may_settle && wanted_ < best_.length + best_.length / 5;
      annealer.attempt(hopes_to_anneal || !proof ? work : work / 16);
      if (scout) search(*scout, n, work);
      if (!proof) continue;
      search(*proof, n, hopes_to_anneal ? work / 16 : work);
      if (proof->is_done()) refuted(n);
    }
    bracket_.lower = primes_.scale() * (best_.length + 1);
    bracket_.classes = best_.classes;
    if (bracket_.lower > bracket_.upper)
      throw std::logic_error("a covered length is marked refuted");
    return bracket_;
  }

 private:
  [[nodiscard]] bool is_decided() const {
    return best_.length >= wanted_ || bracket_.upper / primes_.scale() <= wanted_;
  }

  void search(GivenSearch& search, Int n, Int work) {
    if (is_decided() || best_.length >= n) return;
    if (std::optional<Cover> found = search.run(n, work, meter_)) best_ = std::move(*found);
  }

  void refuted(Int n) {
    bracket_.upper = primes_.scale() * n;
    bracket_.upper_by_search = true;
  }

  OddPrimes primes_;
  Meter meter_;
  Int wanted_;  // the length in question
  Bracket bracket_;
  Cover best_;
};

}  // namespace
}  // namespace given

Bracket jacobsthal_beside(Int m, const GivenPrimes& primes, const Effort& effort) {
  return given::Deciding(require_range("m", m, 0, INT64_MAX), primes, effort).run();
}

}  // namespace jbound
