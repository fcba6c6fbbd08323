#include "checked_search.hpp"

#include "digest.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound {
namespace {

/// Digests each step of a search, and passes it on to the referee, if there is one.
class Follower final : public Tracer {
 public:
  explicit Follower(referee::Refutation* refutation) : refutation_(refutation) {}

  void branch(Int node, Int sibling, Int index, Int residue) override {
    for (const Int number : {node, index, residue}) digest_.add(number);
    if (refutation_ != nullptr) refutation_->branch(node, sibling, index, residue);
  }
  void leaf(Int node, std::span<const std::uint16_t> weights) override {
    digest_.add(-1 - node);
    if (refutation_ != nullptr) refutation_->leaf(node, weights);
  }

  std::uint32_t digest_with(Int work) {
    digest_.add(work);
    return digest_.value();
  }

 private:
  referee::Refutation* refutation_;
  Digest digest_;
};

PieceOutcome run(const Searcher& search, const Primes& primes, const Question& question,
                 const Piece& piece, Int budget, referee::Refutation* refutation) {
  const Subtrees subtrees = question.subtrees();
  Problem problem = question.problem;
  if (subtrees.is_pivot(piece.subtree)) problem.start = Start::kAnywhere;
  Path node = subtrees.node(primes, piece.subtree);
  const Int above = std::ssize(node);
  node.insert(node.end(), piece.below.begin(), piece.below.end());
  Follower follower(refutation);
  PieceOutcome outcome{
      search(problem, primes, question.n, node, {.budget = budget, .tracer = &follower})};
  outcome.digest = follower.digest_with(outcome.work);
  for (OpenNode& open : outcome.rest) open.path.erase(open.path.begin(), open.path.begin() + above);
  return outcome;
}

}  // namespace

bool is_covered(const Problem& problem, const Residues& witness, Int n) {
  if (problem.gap > 0) {
    const BigInt left = start_of(problem.selection(witness)) - 1;
    return problem.gap == 2 * n + 2 &&
           referee::are_consecutive_coprimes(left, left + problem.gap, problem.k, problem.k);
  }
  if (!problem.has_choice()) {
    return std::ssize(witness) == problem.odd_primes() && referee::covers(witness, n);
  }
  const auto [primes, residues] = selection_of(witness);
  return std::ssize(primes) == problem.odd_primes() && referee::covers(primes, residues, n);
}

PieceOutcome search_piece(const Primes& primes, const Question& question, const Piece& piece,
                          Int budget) {
  return run(question.scouting ? scout : prove, primes, question, piece, budget, nullptr);
}

referee::Case narrowed(referee::Case whole, const Path& path) {
  for (const auto& [index, residue, forbidden] : path)
    whole.push_back({index, residue, !forbidden});
  return whole;
}

PieceOutcome check_piece(const Primes& primes, const Question& question, const Piece& piece,
                         Int budget, const Searcher& search) {
  const referee::Case subtree = referee::subtree_case(question.moduli(), question.depth,
                                                      question.referees_arc(), piece.subtree);
  const referee::Case whole = narrowed(subtree, piece.below);
  referee::Refutation refutation(question.moduli(), question.n, whole);
  PieceOutcome outcome = run(search, primes, question, piece, budget, &refutation);
  if (const auto& found = outcome.covering) {
    if (!is_covered(question.problem, found->residues, std::max(question.n, found->length))) {
      throw referee::Rejection(question.problem.gap > 0 ? "a covering does not give its gap"
                                                        : "a covering leaves a position open");
    }
    return outcome;
  }
  std::vector<referee::Case> left;
  left.reserve(outcome.rest.size());
  for (const OpenNode& open : outcome.rest) left.push_back(narrowed(subtree, open.path));
  refutation.end(std::move(left));
  outcome.receipt = refutation.receipt();
  return outcome;
}

}  // namespace jbound
