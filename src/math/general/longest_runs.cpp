#include "longest_runs.hpp"

#include <algorithm>
#include <map>

#include "arith/product.hpp"
#include "covering/search/listing.hpp"
#include "given_search.hpp"

namespace jbound {
namespace given {
namespace {

/// Limits for the least start, whatever the effort: on its memory, and about a minute of work.
constexpr Int kMostBundles = 100'000;
constexpr Int kMostStartWork = 60'000'000'000;

/// The least start of the runs of a bundle.
///
/// By the Chinese remainder theorem, start - 1 is a sum of one term for each prime, modulo their
/// product. The unused primes are split in two halves. For each way to deal the open positions to
/// those, all sums of the one half are sorted, and each sum of the other looks up its best partner.
class LeastStart {
 public:
  LeastStart(const std::vector<BigInt>& all, BigInt period, const OddPrimes& primes,
             const Meter& meter)
      : primes_(primes), meter_(meter), period_(std::move(period)) {
    for (const BigInt& p : all) {
      if (p == 2) continue;
      BigInt& unit = units_[p] = period_ / p;
      BigInt inverse;
      mpz_invert(inverse.get_mpz_t(), unit.get_mpz_t(), p.get_mpz_t());
      unit *= inverse;
    }
  }

  /// For a bundle, where the primes have that product.
  static double work_for(const Bundle& bundle, const BigInt& period) {
    double sums = 2;
    for (std::size_t u = bundle.open.size(); u > bundle.open.size() / 2; --u) sums *= double(u);
    return sums * (300 + 10 * static_cast<double>(mpz_size(period.get_mpz_t())));
  }

  /// Of all those bundles; nothing if the time ends first.
  std::optional<BigInt> of(const std::vector<Bundle>& bundles) {
    least_ = period_;
    for (const Bundle& bundle : bundles) {
      if (!try_all(bundle)) return std::nullopt;
    }
    return least_ + 1;
  }

 private:
  using Numbers = std::vector<BigInt>;

  /// The sum when the prime with that unit also holds position x.
  [[nodiscard]] BigInt with(BigInt sum, const BigInt& unit, Int x) const {
    mpz_submul_ui(sum.get_mpz_t(), unit.get_mpz_t(), primes_.scale() * (x + 1) - 1);
    mpz_mod(sum.get_mpz_t(), sum.get_mpz_t(), period_.get_mpz_t());
    return sum;
  }

  /// Adds the sum for each way to give the positions to as many primes.
  void add_sums(const BigInt& sum, std::span<const BigInt> units, std::span<Int> positions,
                Numbers& sums) const {
    if (units.empty()) return sums.push_back(sum);
    for (Int& x : positions) {
      std::swap(x, positions[0]);
      add_sums(with(sum, units[0], positions[0]), units.subspan(1), positions.subspan(1), sums);
      std::swap(x, positions[0]);
    }
  }

  bool try_all(const Bundle& bundle) {
    BigInt common = period_ - 1;
    std::map<BigInt, BigInt> unused = units_;
    for (const Choice& choice : bundle.classes) {
      common = with(common, unused.extract(primes_.table[choice.index]).mapped(), choice.residue);
    }
    Numbers units;
    for (auto& [p, unit] : unused) units.push_back(std::move(unit));
    const std::size_t half = units.size() / 2;
    std::vector<int> hands(units.size(), 1);
    std::fill_n(hands.begin(), half, 0);
    do {
      if (meter_.is_late()) return false;
      std::vector<Int> dealt[2];
      for (std::size_t i = 0; i < hands.size(); ++i) dealt[hands[i]].push_back(bundle.open[i]);
      Numbers firsts;
      Numbers seconds;
      add_sums(0, std::span(units).first(half), dealt[0], firsts);
      add_sums(common, std::span(units).subspan(half), dealt[1], seconds);
      pair_up(firsts, seconds);
    } while (std::next_permutation(hands.begin(), hands.end()));
    return true;
  }

  /// The best partner is the least that reaches the period, or else the least of all.
  void pair_up(Numbers& firsts, const Numbers& seconds) {
    std::sort(firsts.begin(), firsts.end());
    for (const BigInt& second : seconds) {
      const BigInt lack = period_ - second;
      const auto first = std::lower_bound(firsts.begin(), firsts.end(), lack);
      least_ = std::min(least_,
                        first != firsts.end() ? BigInt(*first - lack) : BigInt(firsts[0] + second));
    }
  }

  const OddPrimes& primes_;
  const Meter& meter_;
  BigInt period_;
  std::map<BigInt, BigInt> units_;  // by odd prime: 1 modulo that one, and 0 modulo the others
  BigInt least_;                    // start - 1
};

/// Whether, at the pace so far, the work would end long before the listing.
bool is_hopeless(const Meter& meter, double share) {
  const auto spent = static_cast<double>(meter.spent());
  const double all = spent + static_cast<double>(meter.left());
  return share > 0 && spent > all / 10 && spent > 4 * share * all;
}

}  // namespace
}  // namespace given

LongestRuns longest_runs(const std::vector<BigInt>& primes, Int g, const Effort& effort) {
  const given::OddPrimes odd({primes});
  const Int n = g / odd.scale() - 1;
  if (!odd.may_search(n, given::kMostToSettle)) return {};
  const Pool pool = odd.pool(n);

  given::Meter meter(effort);
  BigInt count = 0;
  std::vector<Bundle> bundles;
  double start_work = 0;
  const BigInt period = product_of(primes);
  const auto take = [&](Bundle bundle) {
    count += BigInt::factorial(bundle.open.size());
    start_work += given::LeastStart::work_for(bundle, period);
    if (std::ssize(bundles) <= given::kMostBundles) bundles.push_back(std::move(bundle));
  };
  const auto goes_on = [&](Int work, double share) {
    meter.spend(work);
    return share == 1 || (!meter.is_out() && !given::is_hopeless(meter, share));
  };
  const Int subtrees =
      given::most_subtrees(std::ssize(pool.indices), given::GivenSearch::Aim::kSettle);
  if (!list_longest(odd.table, pool, n, {subtrees, take, goes_on})) return {};
  if (count == 0) throw InputError("no run is as long as that value of g says");
  const auto affordable = static_cast<double>(std::min(meter.left(), given::kMostStartWork));
  if (std::ssize(bundles) > given::kMostBundles || start_work > affordable) return {count};

  const std::optional<BigInt> start = given::LeastStart(primes, period, odd, meter).of(bundles);
  for (Int i = 0; start && i < g - 1; ++i) {
    const auto divides = [x = BigInt(*start + i)](const BigInt& p) { return x % p == 0; };
    if (std::ranges::none_of(primes, divides)) throw std::logic_error("the least start has no run");
  }
  return {count, start};
}

}  // namespace jbound
