#include "jbound/sweep/checked_search.hpp"

#include "jbound/covering/exact.hpp"
#include "jbound/verify/referee.hpp"
#include "jbound/verify/refutation.hpp"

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

referee::Case narrowed(referee::Case whole, const Path& path) {
  for (const auto& [index, residue, forbidden] : path)
    whole.push_back({index, residue, !forbidden});
  return whole;
}

SearchOutcome run(const Searcher& search, const Primes& primes, const Question& question,
                  const Piece& piece, const SearchOptions& options) {
  Path node = subtree_path(primes, question.depth, piece.subtree);
  node.insert(node.end(), piece.below.begin(), piece.below.end());
  SearchOutcome outcome = search(primes, question.k, question.n, node, options);
  for (OpenNode& open : outcome.rest) {
    open.path.erase(open.path.begin(), open.path.begin() + (question.depth - 1));
  }
  return outcome;
}

}  // namespace

SearchOutcome search_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget) {
  const auto scout = [](const Primes& all, Int k, Int n, const Path& node,
                        const SearchOptions& options) {
    return scouting_search(all, k, n, node, options.budget);
  };
  return run(question.scouting ? Searcher(scout) : weighted_search, primes, question, piece,
             {.budget = budget});
}

SearchOutcome check_piece(const Primes& primes, const Question& question, const Piece& piece,
                          Int budget, const Searcher& search) {
  const referee::Case subtree = referee::first_case(question.depth, piece.subtree);
  referee::Refutation refutation(question.k, question.n, narrowed(subtree, piece.below));
  ToReferee tracer(refutation);
  SearchOutcome outcome =
      run(search, primes, question, piece, {.budget = budget, .tracer = &tracer});
  if (const auto& found = outcome.covering) {
    if (std::ssize(found->residues) != question.k - 1 ||
        !referee::covers(found->residues, std::max(question.n, found->length))) {
      throw referee::Rejection("a covering leaves a position open");
    }
    return outcome;
  }
  std::vector<referee::Case> left;
  left.reserve(outcome.rest.size());
  for (const OpenNode& open : outcome.rest) left.push_back(narrowed(subtree, open.path));
  refutation.end(std::move(left));
  return outcome;
}

}  // namespace jbound
