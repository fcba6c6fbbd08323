#include "units.hpp"

#include "run/typed.hpp"

namespace jbound {
namespace {

BatchResult search_batch(const Batch& batch) {
  const Primes primes = batch.question.primes();
  BatchResult results;
  for (Int work = 0; const Piece& piece : batch.pieces) {
    const Int start = thread_microseconds();
    PieceOutcome outcome = batch.checked
                               ? check_piece(primes, batch.question, piece, batch.budget)
                               : search_piece(primes, batch.question, piece, batch.budget);
    PieceResult& result = results.emplace_back(PieceResult{std::move(outcome.covering),
                                                           {},
                                                           outcome.work,
                                                           std::move(outcome.receipt),
                                                           outcome.digest,
                                                           thread_microseconds() - start});
    for (OpenNode& open : outcome.rest) result.rest.push_back(std::move(open.path));
    work += outcome.work;
    if (work > kBatchWork || result.covering) break;
  }
  return results;
}

}  // namespace

SweepResult compute_sweep_unit(const SweepUnit& unit) {
  if (const Batch* batch = std::get_if<Batch>(&unit)) return search_batch(*batch);
  const auto& [question, checked] = std::get<EstimateUnit>(unit);
  return estimate_refutation(question, checked);
}

Worker sweep_worker() {
  return worker_of<SweepUnit, SweepResult>(compute_sweep_unit);
}

}  // namespace jbound
