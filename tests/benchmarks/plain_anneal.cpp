// plain_anneal M K SECONDS: the baseline for `window`. One run of plain annealing, with no pattern
// and no race, that reduces each open position mod p. It prints the count that it reaches, the time
// of a draw, and the time of PartialCovering's draws from the same state.
#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <numeric>

#include "jbound/covering/partial_covering.hpp"

using namespace jbound;

namespace {

class PlainAnnealer {
 public:
  PlainAnnealer(const Primes& primes, Int n)
      : classes(primes.count() - 1, -1), open(n), primes_(primes), holders_(n) {
    std::iota(open.begin(), open.end(), 0);
  }

  void choose(Int i, double odds, std::mt19937_64& random) {
    const auto p = static_cast<std::uint32_t>(primes_[i]);
    Int& residue = classes[i - 2];
    for (Int x = residue; x >= 0 && x < std::ssize(holders_); x += p) {
      if (--holders_[x] == 0) open.push_back(static_cast<std::uint32_t>(x));
    }
    sizes_.assign(p, 0);
    for (const std::uint32_t x : open) ++sizes_[x % p];
    const int most = std::ranges::max(sizes_);
    const auto weight = [&](int size) {
      return size == most ? 1 : size == most - 1 ? odds : size == most - 2 ? odds * odds : 0;
    };
    double total = 0;
    for (const int size : sizes_) total += weight(size);
    double left = std::uniform_real_distribution(0.0, total)(random);
    for (residue = 0; residue < p - 1 && (left -= weight(sizes_[residue])) >= 0;) ++residue;
    for (Int x = residue; x < std::ssize(holders_); x += p) ++holders_[x];
    std::erase_if(open, [&](std::uint32_t x) { return holders_[x] > 0; });
  }

  Residues classes;
  std::vector<std::uint32_t> open;

 private:
  const Primes& primes_;
  std::vector<int> holders_;
  std::vector<int> sizes_;
};

/// Sweeps for so long, with odds that fall from 1/20 to 1/10000. Returns the nanoseconds of a draw.
double sweep_for(double seconds, Int k, const auto& choose) {
  const auto start = std::chrono::steady_clock::now();
  double passed = 0;
  double draws = 0;
  for (; passed < seconds; draws += static_cast<double>(k - 1)) {
    const double odds = std::pow(500, -passed / seconds) / 20;
    for (Int i = 2; i <= k; ++i) choose(i, odds);
    passed = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
  return 1e9 * passed / draws;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 4) throw InputError("usage: plain_anneal M K SECONDS");
  const Int n = std::stoll(argv[1]) / 2;
  const Primes primes(std::stoll(argv[2]));
  const Int k = primes.count();
  std::mt19937_64 random(1);

  PlainAnnealer plain(primes, n);
  const double plain_draw =
      sweep_for(std::stod(argv[3]), k, [&](Int i, double odds) { plain.choose(i, odds, random); });
  PartialCovering state(primes, k, n);
  state.reset(n, plain.classes);
  const double tuned_draw = sweep_for(1, k, [&](Int i, double odds) {
    state.choose(i, static_cast<Odds>(odds * kEvenOdds), random);
  });
  fmt::print("{} {:.0f} {:.0f}\n", plain.open.size(), plain_draw, tuned_draw);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
