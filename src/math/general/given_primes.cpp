// The schedule of jacobsthal(). Nobody knows beforehand whether the value is within reach, so four
// activities take turns, in rounds that each get more work than the last:
//   scouting and annealing raise the longest covering;
//   settling tries to show that none is longer;
//   the descent refutes lengths well above it, which is cheaper.
#include "jbound/general/given_primes.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "given_anneal.hpp"
#include "given_search.hpp"
#include "jbound/arith/congruences.hpp"
#include "jbound/general/given_sieve.hpp"
#include "jbound/windows/built_in.hpp"

namespace jbound {
namespace given {
namespace {

constexpr Int kFirstWork = 1'000'000;

/// A value that needs less work than this does without the sieve and its tables.
constexpr Int kSieveAfter = 100'000'000;

constexpr Int kFirstPatience = 600'000'000;
constexpr Int kGrowth = 5;

using Aim = GivenSearch::Aim;

/// The descent reaches other lengths from another start, and a lower start may end higher. So it
/// always starts from the same tables, and deeper ones can only narrow a range.
Int descent_start(const GivenPrimes& given) {
  static const GivenSieve sieve({.deep = deep_part(built_in_tables(), kFirstBuiltInDepth)});
  return sieve.bound(given);
}

class Narrowing {
 public:
  Narrowing(const GivenPrimes& given, const Effort& effort)
      : given_(given),
        primes_(given),
        meter_(effort),
        best_(primes_.cover_of({})),
        annealer_(primes_, meter_, best_) {}

  Bracket run() {
    for (Int work = kFirstWork; !is_settled(); work = next_round(work)) {
      const bool settles = primes_.may_search(next_length(), kMostToSettle);
      annealer_.attempt(work / (settles ? 16 : 4));
      if (settles) settle(work);
      if (meter_.spent() >= kSieveAfter) start_descent();
      if (is_descending_) descend(work / (settles ? 3 : 1));
      if (meter_.is_out()) break;
    }
    sieve();
    if (uncovered_ <= best_.length) throw std::logic_error("a covered length is marked refuted");
    const Int scale = primes_.scale();
    return {scale * next_length(), scale * uncovered_, by_search_, best_.classes};
  }

 private:
  [[nodiscard]] Int next_length() const { return best_.length + 1; }
  [[nodiscard]] bool is_settled() const { return uncovered_ <= next_length(); }

  void start_descent() {
    if (is_settled() || std::exchange(is_descending_, true)) return;
    if (!primes_.may_search(next_length(), kMostToRefute))
      return sieve();  // it will find nothing to try
    uncovered_ = descent_start(given_) / primes_.scale();
  }

  void sieve() {
    if (is_settled() || std::exchange(has_sieved_, true)) return;
    const Int sieved = sieve_bound(given_) / primes_.scale();
    by_search_ = by_search_ && sieved >= uncovered_;
    uncovered_ = std::min(uncovered_, sieved);
  }

  void refuted(Int n) {
    uncovered_ = n;
    by_search_ = true;
  }

  /// Carries one search on just above the longest covering.
  void climb(GivenSearch& search, Int work) {
    const Int end = meter_.spent() + work;
    while (!is_settled() && next_length() <= kMaxSearchLength) {
      std::optional<Cover> found = search.run(next_length(), end - meter_.spent(), meter_);
      if (!found) return;
      best_ = std::move(*found);
    }
  }

  /// The proof is much cheaper from the longest covering, so it waits for the scout.
  void settle(Int work) {
    if (!scout_) scout_.emplace(primes_, next_length(), Aim::kScout);
    climb(*scout_, work);
    if (!scout_->is_done() || is_settled() || next_length() > kMaxSearchLength) return;
    if (!proof_) proof_.emplace(primes_, next_length(), Aim::kSettle);
    climb(*proof_, work);
    if (proof_->is_done()) refuted(next_length());
  }

  /// Each length may take several times the work of the last. The step halves when the work rises
  /// steeply, or a length is given up.
  void descend(Int work) {
    const Int end = meter_.spent() + work;
    while (!is_settled() && meter_.spent() < end && !meter_.is_out()) {
      if (!attempt_ && !begin_attempt()) return;
      auto& [search, n, spent] = *attempt_;
      const Int before = meter_.spent();
      std::optional<Cover> found = search.run(n, std::min(end - before, patience_ - spent), meter_);
      spent += meter_.spent() - before;
      if (found) {
        if (found->length > best_.length) best_ = std::move(*found);
      } else if (search.is_done()) {
        if (n < uncovered_) refuted(n);
        if (2 * spent > patience_) step_ /= 2;
        patience_ = std::max(patience_, kGrowth * spent);
      } else if (spent >= patience_) {
        step_ /= 2;
        patience_ += patience_ / 2;
      } else {
        return;
      }
      attempt_.reset();
    }
  }

  bool begin_attempt() {
    step_ = std::max<Int>(1, std::min(step_, (uncovered_ - best_.length) * 7 / 20));
    const Int n = std::min(uncovered_ - step_, kMaxSearchLength);
    if (n <= best_.length || n >= uncovered_ || !primes_.may_search(n, kMostToRefute)) return false;
    attempt_.emplace(Attempt{GivenSearch(primes_, n, Aim::kRefute), n});
    return true;
  }

  struct Attempt {
    GivenSearch search;
    Int n = 0;
    Int spent = 0;
  };

  const GivenPrimes& given_;
  OddPrimes primes_;
  Meter meter_;
  Cover best_;
  GivenAnnealer annealer_;
  Int uncovered_ = INT64_MAX;  // a length that has no covering
  bool by_search_ = false;
  bool is_descending_ = false;
  bool has_sieved_ = false;
  std::optional<GivenSearch> scout_;
  std::optional<GivenSearch> proof_;
  std::optional<Attempt> attempt_;  // of the descent
  Int step_ = INT64_MAX;
  Int patience_ = kFirstPatience;  // the work after which an attempt is given up
};

}  // namespace
}  // namespace given

Bracket jacobsthal(const GivenPrimes& primes, const Effort& effort) {
  require_range("the work", effort.work, 0, INT64_MAX);
  return given::Narrowing(primes, effort).run();
}

Run run_of(const std::vector<BigInt>& known, const std::vector<BigInt>& cofactors,
           const Bracket& bracket) {
  Int last = 1;
  for (const Choice& choice : bracket.classes) last = std::max(last, choice.index);
  const Primes table(require_range("a class's index", last, 1, kMaxK));
  const Int scale = std::count(known.begin(), known.end(), 2) > 0 ? 2 : 1;
  const Int length = require_range("the lower bound", bracket.lower, scale, INT32_MAX) / scale - 1;
  const std::vector<Int> open = open_positions(table, length, bracket.classes);

  // For even n, the position x stands at start + 2x + 1, and else at start + x.
  const auto offset = [&](Int x) { return scale * x + scale - 1; };
  std::map<BigInt, Int> offsets;
  if (scale == 2) offsets[2] = 0;
  for (const Choice& choice : bracket.classes)
    offsets[table[choice.index]] = offset(choice.residue);
  auto next = open.begin();
  for (const std::vector<BigInt>* moduli : {&known, &cofactors}) {
    for (const BigInt& modulus : *moduli) {
      if (!offsets.contains(modulus) && next != open.end()) offsets[modulus] = offset(*next++);
    }
  }
  std::vector<Multiple> multiples;
  multiples.reserve(offsets.size());
  for (const auto& [modulus, at] : offsets) multiples.push_back({modulus, at});
  return {least_start(multiples), offset(next != open.end() ? *next : length)};
}

}  // namespace jbound
