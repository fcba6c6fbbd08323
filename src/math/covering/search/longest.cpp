#include "jbound/covering/longest.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "subtrees.hpp"

namespace jbound {
namespace {

class Lister {
 public:
  Lister(Int k, Int n) : primes_(k), pool_(pool_to(k, k - 1)), n_(n) {}

  /// Unless its mirror image comes first, or it holds position n, as no longest covering does.
  void list_subtree(const Subtrees& subtrees, Int subtree) {
    const Path taken = subtrees.node(primes_, subtree);
    Path mirrored = taken;
    for (Choice& choice : mirrored) {
      if (choice.residue == n_ % primes_[choice.index]) return;
      choice.residue = mirror(choice.index, choice.residue);
    }
    if (mirrored < taken) return;
    Path node = taken;
    for (Int i = std::ssize(taken) + 2; i <= primes_.count(); ++i)
      node.push_back({i, n_ % primes_[i], true});
    list(std::move(node));
  }

  std::set<Residues> found() && {
    if (found_.empty()) refuse();
    return std::move(found_);
  }

 private:
  [[nodiscard]] Int mirror(Int i, Int residue) const {
    return (n_ - 1 + primes_[i] - residue) % primes_[i];
  }

  /// While the node holds a covering: list those with one of its classes, and forbid that class.
  void list(Path node) {
    while (const std::optional<Path> covered = pool_search(primes_, pool_, n_, node).covered) {
      const auto taken = std::find_if(covered->begin() + std::ssize(node), covered->end(),
                                      [](const Choice& choice) { return !choice.forbidden; });
      if (taken == covered->end()) return hand_out(node);
      node.push_back(*taken);
      list(node);
      node.back().forbidden = true;
    }
  }

  /// As many positions are open as primes are unused. Each takes one, in any order.
  void hand_out(const Path& node) {
    Residues residues(pool_.count, kLeftOut);
    for (const Choice& choice : node) {
      if (!choice.forbidden) residues[choice.index - 2] = choice.residue;
    }
    std::vector<Int> open = open_positions(primes_, n_, node);
    if (std::ssize(open) != std::ranges::count(residues, kLeftOut)) refuse();
    do {
      Residues whole = residues;
      auto position = open.begin();
      for (Int i = 2; i <= primes_.count(); ++i) {
        if (whole[i - 2] == kLeftOut) whole[i - 2] = *position++ % primes_[i];
      }
      add_with_mirror(std::move(whole));
    } while (std::next_permutation(open.begin(), open.end()));
  }

  void add_with_mirror(Residues residues) {
    if (run_around(primes_, residues, 0).length != n_) refuse();
    found_.insert(residues);
    for (Int i = 2; i <= primes_.count(); ++i) residues[i - 2] = mirror(i, residues[i - 2]);
    found_.insert(std::move(residues));
  }

  [[noreturn]] void refuse() const {
    throw InputError(
        fmt::format("{} is not the length of a longest covering for k = {}", n_, primes_.count()));
  }

  Primes primes_;
  Pool pool_;
  Int n_;
  std::set<Residues> found_;
};

}  // namespace

std::set<Residues> longest_coverings(Int k, Int n, const ShareListener& listener) {
  const Subtrees subtrees({k}, Subtrees::usual_depth({k}));
  const Int count = subtrees.count();
  Lister lister(k, require_range("the length", n, 0, kMaxSubtreeLength));
  for (Int subtree = 0; subtree < count; ++subtree) {
    lister.list_subtree(subtrees, subtree);
    if (listener) listener(static_cast<double>(subtree + 1) / static_cast<double>(count));
  }
  return std::move(lister).found();
}

BigInt least_run_start(Int k, Int n, const ShareListener& listener) {
  const std::set<Residues> coverings = longest_coverings(k, n, listener);
  const Primes primes(k);
  BigInt least = run_start(primes, *coverings.begin());
  for (const Residues& residues : coverings) least = std::min(least, run_start(primes, residues));
  return least;
}

}  // namespace jbound
