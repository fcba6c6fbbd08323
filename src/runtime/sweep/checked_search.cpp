#include "checked_search.hpp"

#include "jbound/verify/referee.hpp"

namespace jbound {
namespace {

class ToReferee final : public Tracer {
 public:
  explicit ToReferee(referee::Refutation& refutation) : refutation_(refutation) {}

  void branch(Int node, Int sibling, Int index, Int residue) override {
    refutation_.branch(node, sibling, index, residue);
  }
  void leaf(Int node, std::span<const std::uint16_t> weights) override {
    refutation_.leaf(node, weights);
  }

 private:
  referee::Refutation& refutation_;
};

SearchOutcome run(const Searcher& search, const Primes& primes, const Question& question,
                  const Piece& piece, const SearchOptions& options) {
  Path node = question.subtrees().node(primes, piece.subtree);
  const Int above = std::ssize(node);
  node.insert(node.end(), piece.below.begin(), piece.below.end());
  SearchOutcome outcome = search(question.problem, primes, question.n, node, options);
  for (OpenNode& open : outcome.rest) open.path.erase(open.path.begin(), open.path.begin() + above);
  return outcome;
}

}  // namespace

bool is_covered(const Problem& problem, const Residues& witness, Int n) {
  if (!problem.has_choice()) {
    return std::ssize(witness) == problem.odd_primes() && referee::covers(witness, n);
  }
  const auto [primes, residues] = selection_of(witness);
  return std::ssize(primes) == problem.odd_primes() && referee::covers(primes, residues, n);
}

SearchOutcome search_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget) {
  return run(question.scouting ? scout : solve, primes, question, piece, {.budget = budget});
}

referee::Case narrowed(referee::Case whole, const Path& path) {
  for (const auto& [index, residue, forbidden] : path)
    whole.push_back({index, residue, !forbidden});
  return whole;
}

CheckedOutcome check_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget, const Searcher& search) {
  const auto [any, count] = question.moduli();
  const referee::Case subtree =
      (any ? referee::any_case : referee::first_case)(question.depth, piece.subtree);
  const referee::Case whole = narrowed(subtree, piece.below);
  referee::Refutation refutation =
      any ? referee::Refutation(referee::AnyPrimes{count}, question.n, whole)
          : referee::Refutation(count + 1, question.n, whole);
  ToReferee tracer(refutation);
  SearchOutcome outcome =
      run(search, primes, question, piece, {.budget = budget, .tracer = &tracer});
  if (const auto& found = outcome.covering) {
    if (!is_covered(question.problem, found->residues, std::max(question.n, found->length))) {
      throw referee::Rejection("a covering leaves a position open");
    }
    return {std::move(outcome)};
  }
  std::vector<referee::Case> left;
  left.reserve(outcome.rest.size());
  for (const OpenNode& open : outcome.rest) left.push_back(narrowed(subtree, open.path));
  refutation.end(std::move(left));
  return {std::move(outcome), refutation.receipt()};
}

}  // namespace jbound
