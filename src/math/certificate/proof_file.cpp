#include "proof_file.hpp"

#include <algorithm>
#include <array>

#include "covering/search/solve.hpp"
#include "proof_tracer.hpp"

namespace jbound::certificate {
namespace {

/// The index of the last prime that a subtree settles. A round is quicker in a small subtree, but
/// each subtree takes a leaf at least. Near h(k) these are about the best for both time and
/// size; far above it the trees are small.
Int subtree_depth_of(const Block& block) {
  constexpr std::array kDeeperFrom{16, 31, 36, 46, 56};
  const Int k = block.problem.k;
  Int depth = 1 + (std::ranges::upper_bound(kDeeperFrom, k) - kDeeperFrom.begin());
  if (block.n > k * k / 9 + 2 * k + 10) depth = std::min<Int>(depth, 4);
  return std::min(depth, block.greatest_depth());
}

Path followed_by(Path path, const Path& more) {
  path.insert(path.end(), more.begin(), more.end());
  return path;
}

class BlockProof {
 public:
  BlockProof(const Block& block, ProofSteps& steps)
      : block_(block), steps_(steps), tracer_(block, steps), depth_(subtree_depth_of(block)) {}

  std::optional<Covering> write() {
    for (const Case& one : block_.cases) {
      if (!exclude(one, one.path, block_.case_depth + 1)) break;
    }
    return found_;
  }

 private:
  /// The number of the clause that excludes a node which settles the primes before that index. None
  /// if it holds a covering.
  std::optional<Int> exclude(const Case& within, const Path& node, Int index) {
    if (index > depth_) {
      tracer_.begin(within, node);
      found_ = prove_briefly(block_.problem, block_.primes, block_.n, node, {.tracer = &tracer_})
                   .covering;
      return found_ ? std::nullopt : std::optional(tracer_.clause());
    }
    std::vector<Int> premises;
    for (const Path& choice : block_.choices(index)) {
      const std::optional<Int> clause = exclude(within, followed_by(node, choice), index + 1);
      if (!clause) return std::nullopt;
      premises.push_back(*clause);
    }
    return steps_.exclude(block_, within, std::span(node).subspan(within.path.size()), premises);
  }

  const Block& block_;
  ProofSteps& steps_;
  ProofTracer tracer_;
  Int depth_;
  std::optional<Covering> found_;
};

}  // namespace

std::optional<Counterexample> write_proof(const Formula& formula, TextStream& out) {
  ProofSteps steps(formula, out);
  for (const Block& block : formula.blocks) {
    if (auto found = BlockProof(block, steps).write()) return {{block.problem, std::move(*found)}};
  }
  steps.conclude();
  return std::nullopt;
}

std::vector<Subtree> subtrees_of(const Block& block) {
  std::vector<Subtree> subtrees;
  subtrees.reserve(block.cases.size());
  for (const Case& one : block.cases) subtrees.push_back({&one, one.path});
  for (Int index = block.case_depth + 1; index <= subtree_depth_of(block); ++index) {
    const std::vector<Path> choices = block.choices(index);
    std::vector<Subtree> deeper;
    for (const auto& [within, node] : subtrees) {
      for (const Path& choice : choices) deeper.push_back({within, followed_by(node, choice)});
    }
    subtrees = std::move(deeper);
  }
  return subtrees;
}

}  // namespace jbound::certificate
