#include "sweeps.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

constexpr Int kMostPieces = 256;

/// Each node that a split leaves costs some rounds to start, and a round about n / 2 for each
/// listed prime. So a piece gets a few thousand rounds at least. Exact values beyond k = 65 need
/// many ranks, and their splits leave more nodes, so there a larger budget spares the master.
Int usual_budget(const Question& question) {
  const Int seconds = question.depth < 7 ? 3 : std::max<Int>(3, question.k() - 62);
  return std::max(seconds * 1'000'000'000, 3000 * question.primes().count() * question.n);
}

}  // namespace

DatasetNames Sweeps::datasets() {
  DatasetNames names = Findings::datasets();
  names.insert(names.end(), {kSweepsPath, kAccountsPath});
  return names;
}

Sweeps::Sweeps(Guide& guide, const SweepOptions& options, const Document& document)
    : guide_(guide),
      options_(options),
      audit_(options.checked ? Audit(document) : Audit()),
      findings_(Findings::read(document, options.function)) {}

void Sweeps::add(Int k) {
  if (!sweeps_.contains(k)) unbegun_.insert(k);
}

void Sweeps::hold_back(Int k) {
  held_back_.insert(unbegun_.extract(k));
  to_estimate_ = nullptr;
}

void Sweeps::save(Document& document,
                  const std::function<void(Record&, const Sweep&)>& append) const {
  Findings findings = findings_;
  Record& state = document.datasets[kSweepsPath] = {};
  for (const auto& [k, sweep] : sweeps_) {
    state.insert(state.end(), {k, options_.checked ? 1 : 0});
    append(state, sweep);
    if (sweep.question().scouting) continue;
    const ProofRecord& record = sweep.record();
    if (options_.checked) audit_.vouch_for(record, false);
    if (guide_.has_value(k)) continue;
    ProofRecord& kept = findings.records.try_emplace(record.division.problem, record).first->second;
    if (kept.is_divided_like(sweep.question()) && kept.closed_count() <= record.closed_count()) {
      kept = record;
    }
  }
  findings.save(document);
  if (options_.checked) audit_.save(document);
}

void Sweeps::read_under_way(const Document& document, const Reader& read) {
  const Record state = document.optional_dataset(kSweepsPath);
  for (RecordReader reader(state); !reader.done();) {
    const Int k = reader.number();
    read(reader, k, reader.flag());
  }
}

bool Sweeps::admits(const Sweep& sweep, bool was_checked,
                    const std::optional<Question>& refuted_before) {
  if (!options_.checked || sweep.question().scouting) return true;
  if (was_checked && audit_.resume(sweep, refuted_before)) return true;
  findings_.forget_records(sweep.question().k());
  if (!was_checked) return false;
  news_ +=
      fmt::format("{}the search at k = {} disagrees with the referee's account, and begins again",
                  news_.empty() ? "" : "; ", sweep.question().k());
  return false;
}

void Sweeps::restore(Sweep sweep) {
  const Int k = sweep.question().k();
  unbegun_.erase(k);
  prepare(sweeps_.emplace(k, std::move(sweep)).first->second);
}

const ProofRecord* Sweeps::record_to_build_on(const Question& question) const {
  const auto found = findings_.records.find(question.problem);
  if (question.scouting || guide_.has_value(question.k()) || found == findings_.records.end()) {
    return nullptr;
  }
  const ProofRecord& record = found->second;
  return record.is_divided_like(question) && (record.checked || !options_.checked) ? &record
                                                                                   : nullptr;
}

referee::Account Sweeps::opening_account(const Question& question) const {
  if (const ProofRecord* earlier = record_to_build_on(question))
    return earlier->account(question.n);
  return {question.moduli(), question.depth, question.referees_arc()};
}

/// The account begins from the record, and so takes nothing on the sweep's word.
void Sweeps::prepare(Sweep& sweep) {
  const Question& question = sweep.question();
  if (sweep.is_fresh() && !question.scouting) {
    const ProofRecord* const earlier = record_to_build_on(question);
    if (earlier != nullptr) sweep.build_on(*earlier);
    if (options_.checked) audit_.open(question.k(), opening_account(question));
  }
  sweep.set_terms(options_.budget > 0 ? options_.budget : usual_budget(question), options_.checked);
}

void Sweeps::keep(const Sweep& sweep) {
  if (options_.checked) audit_.vouch_for(sweep.record(), sweep.is_refuted());
  findings_.records.insert_or_assign(sweep.question().problem, sweep.record());
}

bool Sweeps::has_refuted_part(const Question& question) const {
  const ProofRecord* const record = record_to_build_on(question);
  return record != nullptr &&
         std::ranges::all_of(options_.part.subtrees_of(question), [&](Int subtree) {
           return record->subtrees[subtree].is_refuted_at(question.n);
         });
}

bool Sweeps::has_refuted(const Question& question) const {
  const bool has_account = options_.checked && options_.part.is_whole();
  return has_account ? audit_.has_refuted(question) : has_refuted_part(question);
}

bool Sweeps::certify(const Problem& problem, Int bound) {
  if (options_.checked) audit_.certify(problem, bound);
  return options_.checked;
}

std::optional<SweepUnit> Sweeps::next() {
  if (const auto question = std::exchange(to_estimate_, nullptr)) {
    return EstimateUnit{question(), options_.checked};
  }
  for (auto& [k, sweep] : sweeps_) {
    if (auto batch = batch_of(sweep)) return std::move(*batch);
  }
  if (unbegun_.empty()) return std::nullopt;
  const Int k = *unbegun_.begin();
  const bool is_next = (sweeps_.empty() || k < sweeps_.begin()->first) &&
                       (held_back_.empty() || k < *held_back_.begin());
  if (guide_.goes_in_order() && !is_next) return std::nullopt;
  unbegun_.erase(k);
  Sweep& sweep = sweeps_.emplace(k, guide_.begin(k)).first->second;
  prepare(sweep);
  return batch_of(sweep).value();
}

/// A sweep with no work left gets an empty batch, whose result brings it before the guide.
std::optional<Batch> Sweeps::batch_of(Sweep& sweep) const {
  const Question& question = sweep.question();
  Batch batch{question, options_.checked && !question.scouting, sweep.record().budget};
  while (std::ssize(batch.pieces) < batch_size_) {
    std::optional<Piece> piece = sweep.next();
    if (!piece) break;
    batch.pieces.push_back(std::move(*piece));
  }
  if (batch.pieces.empty() && !sweep.is_refuted()) return std::nullopt;
  return batch;
}

void Sweeps::adapt_batch_size(const BatchResult& results) {
  if (results.empty()) return;
  Int work = 1;
  for (const PieceResult& one : results) work += one.work;
  const Int searched = std::ssize(results);
  batch_size_ =
      std::clamp<Int>(searched * kBatchWork / work, 1, std::min(2 * searched, kMostPieces));
}

void Sweeps::merge(const SweepUnit& unit, const SweepResult& result) {
  const Batch* const batch = std::get_if<Batch>(&unit);
  if (batch == nullptr) {
    const auto& estimate = std::get<Estimate>(result);
    estimate_ = estimate.seconds;
    findings_.microseconds[std::get<EstimateUnit>(unit).question.k()] +=
        estimate.microseconds_taken;
    return;
  }
  const auto& results = std::get<BatchResult>(result);
  const Int k = batch->question.k();
  adapt_batch_size(results);
  for (const PieceResult& one : results) findings_.microseconds[k] += one.microseconds;

  const auto found = sweeps_.find(k);
  if (found == sweeps_.end()) return;
  Sweep& sweep = found->second;
  for (Int i = 0; const Piece& piece : batch->pieces) {
    const PieceResult* const one = i < std::ssize(results) ? &results[i++] : nullptr;
    const bool is_taken = sweep.merge(piece, batch->question, one);
    if (is_taken && batch->checked) audit_.enter(batch->question, piece, results[i - 1]);
  }
  const Question before = sweep.question();
  if (guide_.follow(sweep)) {
    audit_.drop(k);
    sweeps_.erase(found);
    return;
  }
  if (sweep.question() != before) audit_.reopen(k);
  if (sweep.question() != before || sweep.record().budget == 0) prepare(sweep);
}

}  // namespace jbound
