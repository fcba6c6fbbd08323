#include "spot_draw.hpp"

#include <bit>
#include <random>

namespace jbound {
namespace {

/// Items with weights, from which any may be taken. A Fenwick tree has their partial sums.
class Urn {
 public:
  explicit Urn(std::span<const Int> weights) : weights_(weights), sums_(weights.size() + 1) {
    for (Int item = 0; item < std::ssize(weights); ++item) change(item, weights[item]);
  }

  [[nodiscard]] Int pick(std::uint64_t random) const {
    auto point = static_cast<Int>(random % static_cast<std::uint64_t>(total_));
    Int before = 0;  // so many items end at or before the point
    for (auto step = static_cast<Int>(std::bit_floor(weights_.size())); step > 0; step /= 2) {
      if (before + step < std::ssize(sums_) && sums_[before + step] <= point) {
        before += step;
        point -= sums_[before];
      }
    }
    return before;
  }

  void remove(Int item) { change(item, -weights_[item]); }

 private:
  void change(Int item, Int by) {
    total_ += by;
    for (Int at = item + 1; at < std::ssize(sums_); at += at & -at) sums_[at] += by;
  }

  std::span<const Int> weights_;
  std::vector<Int> sums_;
  Int total_ = 0;
};

}  // namespace

std::vector<Int> drawn_by_turns(std::span<const Int> work, Int count, Int seed) {
  const std::vector<Int> ones(work.size(), 1);
  Urn by_work(work);
  Urn evenly(ones);
  std::mt19937_64 random(seed);
  std::vector<Int> drawn;
  while (std::ssize(drawn) < std::min(count, std::ssize(work))) {
    const Int item = (drawn.size() % 2 == 0 ? by_work : evenly).pick(random());
    by_work.remove(item);
    evenly.remove(item);
    drawn.push_back(item);
  }
  return drawn;
}

}  // namespace jbound
