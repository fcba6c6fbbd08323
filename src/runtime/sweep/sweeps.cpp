#include "sweeps.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

constexpr Int kMostPieces = 256;

/// Each node that a split leaves costs some rounds to start, and a round about k n / 2. So a piece
/// gets a few thousand rounds at least. Exact values beyond k = 65 need many ranks, and their
/// splits leave more nodes, so there a larger budget spares the master.
Int usual_budget(const Question& question) {
  const Int seconds = question.depth < 7 ? 3 : std::max<Int>(3, question.k() - 62);
  return std::max(seconds * 1'000'000'000, 3000 * question.k() * question.n);
}

}  // namespace

Sweeps::Sweeps(Guide& guide, const SweepOptions& options, const Document& document)
    : guide_(guide), options_(options), audit_(options.checked ? Audit(document) : Audit()) {}

void Sweeps::add(Int k) {
  if (!sweeps_.contains(k)) unbegun_.insert(k);
}

bool Sweeps::admits(const Sweep& sweep, bool was_checked,
                    const std::optional<Question>& refuted_before) {
  if (!options_.checked || sweep.question().scouting) return true;
  if (!was_checked) return false;
  if (audit_.resume(sweep, refuted_before)) return true;
  news_ +=
      fmt::format("{}the search at k = {} disagrees with the referee's account, and begins again",
                  news_.empty() ? "" : "; ", sweep.question().k());
  return false;
}

void Sweeps::restore(Sweep sweep) {
  const Int k = sweep.question().k();
  if (unbegun_.erase(k) == 0) {
    throw InputError(fmt::format("it has a search at k = {}, which needs none", k));
  }
  open_account(sweeps_.emplace(k, std::move(sweep)).first->second);
}

void Sweeps::open_account(const Sweep& sweep) {
  if (options_.checked && sweep.is_fresh()) audit_.open(sweep.question());
}

void Sweeps::save_accounts(Document& document) const {
  if (options_.checked) audit_.save(document);
}

bool Sweeps::certify(const Problem& problem, Int bound) {
  if (options_.checked) audit_.certify(problem, bound);
  return options_.checked;
}

std::optional<SweepUnit> Sweeps::next() {
  if (const auto question = std::exchange(to_estimate_, std::nullopt)) {
    return EstimateUnit{*question, options_.checked};
  }
  for (auto& [k, sweep] : sweeps_) {
    if (auto batch = batch_of(sweep)) return std::move(*batch);
  }
  if (unbegun_.empty()) return std::nullopt;
  const Int k = unbegun_.extract(unbegun_.begin()).value();
  Sweep& sweep = sweeps_.emplace(k, guide_.begin(k)).first->second;
  open_account(sweep);
  return batch_of(sweep).value();
}

std::optional<Batch> Sweeps::batch_of(Sweep& sweep) const {
  const Question& question = sweep.question();
  Batch batch{question, options_.checked && !question.scouting,
              options_.budget > 0 ? options_.budget : usual_budget(question)};
  while (std::ssize(batch.pieces) < batch_size_) {
    std::optional<Piece> piece = sweep.next();
    if (!piece) break;
    batch.pieces.push_back(std::move(*piece));
  }
  if (batch.pieces.empty()) return std::nullopt;
  return batch;
}

void Sweeps::merge(const SweepUnit& unit, const SweepResult& result) {
  const Batch* const batch = std::get_if<Batch>(&unit);
  if (batch == nullptr) {
    estimate_ = std::get<double>(result);
    return;
  }
  const auto& results = std::get<BatchResult>(result);
  Int work = 1;
  for (const PieceResult& one : results) work += one.work;
  const Int searched = std::ssize(results);
  batch_size_ =
      std::clamp<Int>(searched * kBatchWork / work, 1, std::min(2 * searched, kMostPieces));

  const auto found = sweeps_.find(batch->question.k());
  if (found == sweeps_.end()) return;
  Sweep& sweep = found->second;
  for (Int i = 0; const Piece& piece : batch->pieces) {
    const bool is_taken = sweep.merge(piece, batch->question, i < searched ? &results[i] : nullptr);
    if (is_taken && batch->checked) audit_.enter(batch->question, piece, results[i]);
    ++i;
  }
  if (!guide_.follow(sweep)) return open_account(sweep);
  audit_.drop(found->first);
  sweeps_.erase(found);
}

double Sweeps::share_of(Int k) const {
  if (!sweeps_.contains(k)) return unbegun_.contains(k) ? 0 : 1;
  const Sweep& sweep = sweeps_.at(k);
  if (sweep.question().problem.parity == Parity::kOdd) return 1;  // next to nothing is left
  return guide_.share_at(sweep);
}

Status Sweeps::status(const std::vector<Int>& ks, double (*cost)(Int k)) const {
  double done = 0;
  double total = 0;
  for (const Int k : ks) {
    total += cost(k);
    done += cost(k) * share_of(k);
  }
  const std::string left = values_to_go(std::ssize(sweeps_) + std::ssize(unbegun_), std::ssize(ks));
  if (sweeps_.empty()) return {done / total, left};
  const auto& [k, sweep] = *sweeps_.begin();
  const Question& question = sweep.question();
  const char function = question.problem.function();
  if (question.scouting) {
    return {done / total, fmt::format("k = {}: scouting for {}(k) > {}; {}", k, function,
                                      question.bound(), left)};
  }
  return {done / total,
          fmt::format("k = {}: {:.1f}% of subtrees done for {}(k) <= {}{}; {}", k,
                      100 * sweep.share_of_subtrees(), function, question.bound(),
                      question.problem.parity == Parity::kOdd ? ", odd n" : "", left)};
}

}  // namespace jbound
