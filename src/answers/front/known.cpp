// h(k) and H(k): what is at hand, and then each bound that may improve on that, computed on a
// thread of its own.
#include <atomic>
#include <future>

#include "known/inquiry.hpp"
#include "known/literature.hpp"
#include "known/shipped.hpp"
#include "questions.hpp"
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

}  // namespace

Known known_at(const Knowledge& knowledge, Int k, const Watch& watch,
               const std::function<void(const Known&, Awaiting)>& so_far) {
  require_range("k", k, 1, kMaxK);
  const Watched watched(watch);
  Facts further{classical_fact(Primes(k), k)};
  const auto best = [&] {
    return Known{knowledge.range('h', k, further), knowledge.range('H', k, further)};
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
  return known_at(shipped_knowledge(), k, watch).h;
}

Range H(Int k, const Watch& watch) {
  return known_at(shipped_knowledge(), k, watch).H;
}

}  // namespace jbound
