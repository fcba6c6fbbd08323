#include "proof_size.hpp"

#include <algorithm>
#include <cmath>

#include "certificate/proof_tracer.hpp"
#include "sweep/ranking.hpp"
#include "sweep/sampling.hpp"

namespace jbound::certificate {
namespace {

/// A sample begins with so many probes at each level, and grows by a factor for as long as it is
/// cheap: beside the proof, and in counted work.
constexpr Int kFirstProbes = 4;
constexpr Int kGrowth = 4;
constexpr double kCheapShare = 0.02;
constexpr Int kCheapWork = 1'000'000'000;

class Sampler {
 public:
  Sampler(const Formula& formula, const Block& block)
      : block_(block),
        subtrees_(subtrees_of(block)),
        steps_(formula, text_),
        tracer_(block, steps_) {}

  ProofSize estimate() {
    const std::vector<Sampled> nodes = guessed();
    for (Int probes = kFirstProbes;; probes *= kGrowth) {
      const double bytes =
          sampled_cost(nodes, probes, block_.n, [&](const Piece& piece) { return probe(piece); });
      if (found_) return {0, found_};
      if (static_cast<double>(text_.size()) >= kCheapShare * bytes || work_ >= kCheapWork)
        return {bytes};
    }
  }

 private:
  [[nodiscard]] std::vector<Sampled> guessed() const {
    std::vector<Int> open;
    open.reserve(subtrees_.size());
    for (const Subtree& subtree : subtrees_) {
      open.push_back(std::ssize(open_positions(block_.primes, block_.n, subtree.node)));
    }
    const Int fewest = std::ranges::min(open);
    const double slope = work_slope({block_.problem, block_.n});
    std::vector<Sampled> nodes;
    nodes.reserve(open.size());
    for (Int i = 0; i < std::ssize(open); ++i) {
      nodes.push_back({{i}, 1, 0.01 + std::exp(slope * static_cast<double>(fewest - open[i]))});
    }
    return nodes;
  }

  Probe probe(const Piece& piece) {
    if (found_) return {};
    const Subtree& subtree = subtrees_[piece.subtree];
    Path node = subtree.node;
    node.insert(node.end(), piece.below.begin(), piece.below.end());
    const Int before = text_.size();
    tracer_.begin(*subtree.within, node);
    const Int budget = std::max<Int>(1'000'000, 200 * block_.n * block_.last_index);
    SearchOutcome outcome =
        prove_briefly(block_.problem, block_.primes, block_.n, node, {budget, &tracer_});
    work_ += outcome.work;
    if (outcome.covering) found_ = {block_.problem, std::move(*outcome.covering)};
    for (auto& [path, slack] : outcome.rest)
      path.erase(path.begin(), path.begin() + std::ssize(subtree.node));
    return {static_cast<double>(text_.size() - before), std::move(outcome.rest)};
  }

  const Block& block_;
  std::vector<Subtree> subtrees_;
  TextStream text_;
  ProofSteps steps_;
  ProofTracer tracer_;
  Int work_ = 0;
  std::optional<Counterexample> found_;
};

}  // namespace

ProofSize estimate_proof(const Formula& formula) {
  ProofSize whole;
  for (const Block& block : formula.blocks) {
    ProofSize size = Sampler(formula, block).estimate();
    if (size.found) return size;
    whole.bytes += size.bytes;
  }
  return whole;
}

}  // namespace jbound::certificate
