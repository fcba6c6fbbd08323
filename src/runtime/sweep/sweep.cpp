#include "sweep.hpp"

#include <algorithm>

#include "stored.hpp"

namespace jbound {
namespace {

Question read_question(RecordReader& reader, const Problem& problem, Int depth) {
  const Int n = require_range("a search's length", reader.number(), 0, kMaxSearchLength);
  return {problem, n, depth, reader.flag()};
}

}  // namespace

Sweep::Sweep(const Question& question)
    : question_(question),
      ranking_(question),
      refuted_at_(referee::case_count(question.moduli(), question.depth)),
      left_(std::ssize(refuted_at_)) {
  if (!question.scouting) return;
  for (Int rank = ceil_div(left_, 4); rank < std::ssize(refuted_at_); ++rank) {
    take_as_refuted(ranking_.order[rank]);
  }
}

Sweep::Sweep(const Problem& problem, Int depth, RecordReader& reader)
    : Sweep(read_question(reader, problem, depth)) {
  work_ = require_range("a search's work", reader.number(), 0, INT64_MAX / 2);
  const Int subtrees = std::ssize(refuted_at_);
  refuted_at_ = reader.list();
  require_range("the number of subtrees", std::ssize(refuted_at_), subtrees, subtrees);
  for (const Int n : refuted_at_) require_range("a refuted length", n, 0, kMaxSearchLength);
  const Primes primes = question_.primes();
  for (Int i = require_range("the subtrees under way", reader.number(), 0, subtrees); i > 0; --i) {
    const Int subtree = require_range("a subtree", reader.number(), 0, subtrees - 1);
    if (is_refuted(subtree)) throw InputError("a subtree is both refuted and under way");
    Begun& begun = begun_[subtree];
    begun.longest = require_range("a refuted length", reader.number(), 0, question_.n);
    for (Int j = require_range("a subtree's pieces", reader.number(), 1, INT64_MAX); j > 0; --j) {
      begun.pieces[read_path(reader, primes, question_)] = kWaiting;
    }
  }
  put_in_order();
  if (is_refuted()) throw no_work_left(problem.k);
}

void Sweep::append_to(Record& record) const {
  record.insert(record.end(), {question_.n, question_.scouting ? 1 : 0, work_});
  append_list(record, refuted_at_);
  record.push_back(std::ssize(begun_));
  for (const auto& [subtree, begun] : begun_) {
    record.insert(record.end(), {subtree, begun.longest, std::ssize(begun.pieces)});
    for (const auto& [below, out_at] : begun.pieces) append_path(record, below);
  }
}

void Sweep::aim_at(Int n) {
  if (n < question_.n && !is_refuted()) throw std::logic_error("a sweep steps back too early");
  question_.n = n;
  ranking_ = Ranking(question_);
  found_.reset();
  put_in_order();
}

void Sweep::put_in_order() {
  unbegun_ = 0;
  left_ = std::ranges::count_if(ranking_.order, [&](Int subtree) { return !is_refuted(subtree); });
  waiting_.clear();
  for (const auto& [subtree, begun] : begun_) {
    for (const auto& [below, out_at] : begun.pieces) {
      if (out_at == kWaiting) waiting_.emplace(ranking_.ranks[subtree], below);
    }
  }
}

void Sweep::take_as_refuted(Int subtree) {
  left_ -= is_refuted(subtree) ? 0 : 1;
  refuted_at_[subtree] = question_.n;
}

/// Begins the next subtree that needs it, unless a piece that waits comes first.
void Sweep::begin_subtree() {
  for (; unbegun_ < std::ssize(ranking_.order); ++unbegun_) {
    if (!waiting_.empty() && waiting_.begin()->first < unbegun_) return;
    const Int subtree = ranking_.order[unbegun_];
    if (!is_refuted(subtree) && !begun_.contains(subtree)) wait(subtree, {});
  }
}

void Sweep::wait(Int subtree, const Path& below) {
  begun_[subtree].pieces[below] = kWaiting;
  waiting_.emplace(ranking_.ranks[subtree], below);
}

std::optional<Piece> Sweep::next() {
  begin_subtree();
  if (waiting_.empty() || (found_ && found_->place <= *waiting_.begin())) return std::nullopt;
  auto [rank, below] = std::move(waiting_.extract(waiting_.begin()).value());
  Piece piece{ranking_.order[rank], std::move(below)};
  begun_.at(piece.subtree).pieces.at(piece.below) = question_.n;
  return piece;
}

bool Sweep::merge(const Piece& piece, const Question& asked, const PieceResult* result) {
  const Int n = asked.n;
  const auto subtree = begun_.find(piece.subtree);
  if (asked.scouting != question_.scouting || asked.problem != question_.problem) return false;
  if (subtree == begun_.end()) return false;
  Begun& begun = subtree->second;
  const auto open = begun.pieces.find(piece.below);
  if (open == begun.pieces.end() || open->second != n) return false;

  if (result == nullptr || result->covering) {
    wait(piece.subtree, piece.below);
    if (result == nullptr || result->covering->length < question_.n) return false;
    Place place{ranking_.ranks[piece.subtree], piece.below};
    if (!found_ || place < found_->place) found_ = {std::move(place), *result->covering};
    return false;
  }
  begun.pieces.erase(open);
  begun.longest = std::max(begun.longest, n);
  work_ += result->work;
  for (const Path& below : result->rest) wait(piece.subtree, below);
  if (!begun.pieces.empty()) return true;
  refuted_at_[piece.subtree] = begun.longest;
  begun_.erase(subtree);
  --left_;
  return true;
}

bool Sweep::is_fresh() const {
  const Int subtrees = std::ssize(refuted_at_);
  return begun_.empty() && left_ == subtrees && std::ranges::count(refuted_at_, 0) == subtrees;
}

referee::Account Sweep::as_account() const {
  referee::Account::OpenCases open;
  Int length = 0;
  for (const auto& [subtree, begun] : begun_) {
    if (refuted_at_[subtree] > 0) continue;  // it is searched again, at a shorter length
    for (const auto& [below, out_at] : begun.pieces) open[subtree].insert(narrowed({}, below));
    length = std::max(length, begun.longest);
  }
  for (Int subtree = 0; const Int refuted_at : refuted_at_) {
    if (refuted_at > 0) open[subtree] = {};
    length = std::max(length, refuted_at);
    ++subtree;
  }
  return {question_.moduli(), question_.depth, length, open};
}

bool Sweep::has_first_covering() const {
  if (!found_) return false;
  const auto& [rank, below] = found_->place;
  const auto refuted = [&](Int subtree) { return is_refuted(subtree); };
  return std::all_of(ranking_.order.begin(), ranking_.order.begin() + rank, refuted) &&
         begun_.at(ranking_.order[rank]).pieces.begin()->first == below;
}

double Sweep::share_of_subtrees() const {
  return 1 - static_cast<double>(left_) / static_cast<double>(refuted_at_.size());
}

double Sweep::share_of_work() const {
  double share = 0;
  for (const Int subtree : ranking_.order) {
    if (is_refuted(subtree)) share += ranking_.shares[subtree];
  }
  return share;
}

}  // namespace jbound
