// h(k) and H(k): what is at hand, and then each bound that may improve on that, computed on a
// thread of its own.
#include <atomic>
#include <future>

#include "known/beyond.hpp"
#include "known/inquiry.hpp"
#include "known/literature.hpp"
#include "known/shipped.hpp"
#include "questions.hpp"
#include "text/text.hpp"
#include "watched.hpp"

namespace jbound {
namespace {

class Computing {
 public:
  Computing() = default;
  Computing(const Computing&) = delete;
  Computing& operator=(const Computing&) = delete;

  /// The futures then wait for their threads.
  ~Computing() { is_abandoned_ = true; }

  void start(const Computation& computation) {
    const auto work = [this, computation] {
      const Interruptible interruptible([this] {
        if (is_abandoned_) throw Interrupted();
      });
      return compute(computation);
    };
    futures_.emplace(computation.upper, std::async(std::launch::async, work));
  }

  [[nodiscard]] bool is_idle() const { return futures_.empty(); }

  void await(bool upper, Facts& facts) {
    for (auto one = futures_.find(upper); one != futures_.end(); one = futures_.find(upper)) {
      while (one->second.wait_for(Watched::kPause) != std::future_status::ready)
        interruption_point();
      facts.push_back(one->second.get());
      futures_.erase(one);
    }
  }

 private:
  std::atomic<bool> is_abandoned_ = false;
  std::multimap<bool, std::future<Fact>> futures_;  // by side
};

BigRange widened(const Range& range) {
  return {{range.lower.value, range.lower.source}, {range.upper.value, range.upper.source}};
}

Range narrowed(const BigRange& range) {
  return {{range.lower.value.get_si(), range.lower.source},
          {range.upper.value.get_si(), range.upper.source}};
}

}  // namespace

BigInt parse_k(const std::string& text) {
  const BigInt k = parse_big("K", text);
  if (k < 1) throw InputError("K must be at least 1, not " + excerpt(k.get_str()));
  return k;
}

Known known_at(const Knowledge& knowledge, const BigInt& any_k, const Watch& watch,
               const std::function<void(const Known&, Awaiting)>& so_far) {
  if (any_k < 1) throw InputError("k must be at least 1");
  const Watched watched(watch);
  if (any_k > kMaxK) {
    return {range_beyond(knowledge, 'h', any_k), range_beyond(knowledge, 'H', any_k)};
  }
  const Int k = any_k.get_si();
  Facts further{classical_fact(Primes(k), k)};
  const auto gaps =
      knowledge.gaps().contains(k) ? std::optional(knowledge.gaps().at(k)) : std::nullopt;
  const auto best = [&] {
    return Known{widened(knowledge.range('h', k, further)),
                 widened(knowledge.range('H', k, further)), gaps};
  };
  Computing computing;
  for (const char function : {'h', 'H'}) {
    for (const Computation& one : computations_for(knowledge, function, k)) computing.start(one);
  }
  if (computing.is_idle()) return best();
  if (so_far) so_far(best(), Awaiting::kAll);
  watched.begin("looking for a longer covering");
  computing.await(false, further);
  if (so_far) so_far(best(), Awaiting::kUpperBounds);
  watched.begin("computing the upper bounds near this k");
  computing.await(true, further);
  return best();
}

Range h(Int k, const Watch& watch) {
  return narrowed(big_h(require_range("k", k, 1, kMaxK), watch));
}

Range H(Int k, const Watch& watch) {
  return narrowed(big_H(require_range("k", k, 1, kMaxK), watch));
}

BigRange big_h(const BigInt& k, const Watch& watch) {
  return known_at(shipped_knowledge(), k, watch).h;
}

BigRange big_H(const BigInt& k, const Watch& watch) {
  return known_at(shipped_knowledge(), k, watch).H;
}

}  // namespace jbound
