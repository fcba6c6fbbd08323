#include "jbound/sweep/checked_search.hpp"

#include "jbound/covering/any_exact.hpp"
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
  const auto path_of = question.is_of_any_primes() ? any_subtree_path : subtree_path;
  Path node = path_of(primes, question.depth, piece.subtree);
  const Int above = std::ssize(node);
  node.insert(node.end(), piece.below.begin(), piece.below.end());
  SearchOutcome outcome = search(primes, question.odd_primes() + 1, question.n, node, options);
  for (OpenNode& open : outcome.rest) open.path.erase(open.path.begin(), open.path.begin() + above);
  return outcome;
}

Searcher searcher_for(const Question& question, bool scouting) {
  return [any = question.is_of_any_primes(), scouting](
             const Primes& primes, Int k, Int n, const Path& node, const SearchOptions& options) {
    if (scouting) {
      return any ? any_scouting(primes, k - 1, n, node, options.budget)
                 : scouting_search(primes, k, n, node, options.budget);
    }
    return any ? any_search(primes, k - 1, n, node, options)
               : weighted_search(primes, k, n, node, options);
  };
}

bool is_long_enough(const Covering& found, const Question& question) {
  const Int n = std::max(question.n, found.length);
  if (!question.is_of_any_primes()) {
    return std::ssize(found.residues) == question.odd_primes() &&
           referee::covers(found.residues, n);
  }
  const auto [primes, residues] = selection_of(found.residues);
  return std::ssize(primes) == question.odd_primes() && referee::covers(primes, residues, n);
}

}  // namespace

Primes Question::primes() const {
  return is_of_any_primes() ? any_search_primes(odd_primes(), n) : Primes(k);
}

Int exact_depth(Int k, Family family) {
  constexpr Int kOddDepth = 3;  // that search is far above the longest covering, and short
  if (family == Family::kFirst) return subtree_depth(k);
  return std::min(any_subtree_depth(k), family == Family::kOdd ? kOddDepth : INT64_MAX);
}

SearchOutcome search_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget) {
  return run(searcher_for(question, question.scouting), primes, question, piece,
             {.budget = budget});
}

referee::Case narrowed(referee::Case whole, const Path& path) {
  for (const auto& [index, residue, forbidden] : path)
    whole.push_back({index, residue, !forbidden});
  return whole;
}

CheckedOutcome check_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget, const Searcher& search) {
  const bool any = question.is_of_any_primes();
  const referee::Case subtree =
      (any ? referee::any_case : referee::first_case)(question.depth, piece.subtree);
  const referee::Case whole = narrowed(subtree, piece.below);
  referee::Refutation refutation =
      any ? referee::Refutation(referee::AnyPrimes{question.odd_primes()}, question.n, whole)
          : referee::Refutation(question.k, question.n, whole);
  ToReferee tracer(refutation);
  SearchOutcome outcome = run(search ? search : searcher_for(question, false), primes, question,
                              piece, {.budget = budget, .tracer = &tracer});
  if (const auto& found = outcome.covering) {
    if (!is_long_enough(*found, question)) {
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
