#include "listing.hpp"

#include <algorithm>

#include "subtrees.hpp"

namespace jbound {
namespace {

class Lister {
 public:
  Lister(const Primes& primes, const Pool& pool, Int n, const Listing& listing)
      : primes_(primes), pool_(pool), n_(n), listing_(listing) {}

  bool run() {
    const std::vector<Path> subtrees =
        first_classes(primes_, pool_.indices, listing_.most_subtrees);
    for (Int done = 0; const Path& subtree : subtrees) {
      list_subtree(subtree);
      share_ = static_cast<double>(++done) / static_cast<double>(subtrees.size());
      if (!goes_on(0)) return false;
    }
    return true;
  }

 private:
  bool goes_on(Int work) { return goes_on_ = goes_on_ && listing_.goes_on(work, share_); }

  [[nodiscard]] Path mirrored(Path classes) const {
    for (auto& [index, residue, forbidden] : classes) {
      residue = Problem::class_of(n_ - 1 - residue, primes_[index]);
    }
    return classes;
  }

  /// Unless its mirror image comes first, or it holds position n, as no longest covering does.
  void list_subtree(const Path& taken) {
    const auto holds_end = [&](const Choice& one) {
      return one.residue == n_ % primes_[one.index];
    };
    const Path image = mirrored(taken);
    if (image < taken || std::ranges::any_of(taken, holds_end)) return;
    stands_for_image_ = image != taken;
    Path node = taken;
    for (const Int index : std::span(pool_.indices).subspan(taken.size())) {
      node.push_back({index, n_ % primes_[index], true});
    }
    list(std::move(node));
  }

  /// While the node holds a covering: list those with one of its classes, and forbid that class.
  void list(Path node) {
    while (goes_on_) {
      PoolOutcome outcome = pool_search(primes_, pool_, n_, node, {listing_.slice});
      goes_on(outcome.work);
      for (OpenNode& rest : outcome.rest) list(std::move(rest.path));
      if (!outcome.covered) return;
      const auto taken =
          std::find_if(outcome.covered->begin() + std::ssize(node), outcome.covered->end(),
                       [](const Choice& choice) { return !choice.forbidden; });
      if (taken == outcome.covered->end()) return hand_out(node);
      node.push_back(*taken);
      list(node);
      node.back().forbidden = true;
    }
  }

  /// As many positions are open as primes are unused. A prime to which one of them is forbidden
  /// takes each of the others in turn. Once there is no such prime, the node is a bundle.
  void hand_out(Path& node) {
    if (!goes_on(20 * (n_ + std::ssize(node) * pool_.count))) return;
    Bundle bundle{node, open_positions(primes_, n_, node)};
    std::erase_if(bundle.classes, [](const Choice& choice) { return choice.forbidden; });
    if (std::ssize(bundle.classes) + std::ssize(bundle.open) != pool_.count) {
      throw InputError(std::to_string(n_) + " is not the length of a longest covering");
    }
    const auto barred = std::ranges::find_if(node, [&](const Choice& choice) {
      const auto is_held = [&](Int x) { return x % primes_[choice.index] == choice.residue; };
      return std::ranges::count(bundle.classes, choice.index, &Choice::index) == 0 &&
             std::ranges::any_of(bundle.open, is_held);
    });
    if (barred == node.end()) return deliver(std::move(bundle));
    const Int index = barred->index;
    for (const Int x : bundle.open) {
      if (std::ranges::count(node, Choice{index, x % primes_[index], true}) > 0) continue;
      node.push_back({index, x % primes_[index]});
      hand_out(node);
      node.pop_back();
    }
  }

  void deliver(Bundle bundle) {
    if (stands_for_image_) {
      Bundle image{mirrored(bundle.classes), {bundle.open.rbegin(), bundle.open.rend()}};
      for (Int& x : image.open) x = n_ - 1 - x;
      listing_.take(std::move(image));
    }
    listing_.take(std::move(bundle));
  }

  const Primes& primes_;
  const Pool& pool_;
  Int n_;
  const Listing& listing_;
  double share_ = 0;
  bool goes_on_ = true;
  bool stands_for_image_ = false;  // the subtree in hand, for its mirror image
};

}  // namespace

bool list_longest(const Primes& primes, const Pool& pool, Int n, const Listing& listing) {
  return Lister(primes, pool, n, listing).run();
}

}  // namespace jbound
