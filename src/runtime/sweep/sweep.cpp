#include "sweep.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

/// A search that is not checked has only this to keep it from a false proof.
Question served(const Question& question) {
  if (!question.arc || question.arc->serves(question.depth, question.n)) return question;
  throw std::runtime_error(
      fmt::format("at k = {} the subtrees do not serve the length {}", question.k(), question.n));
}

}  // namespace

Sweep::Sweep(const Question& question, const Part& part)
    : Sweep(question, part.subtrees_of(question)) {}

Sweep::Sweep(const Question& question, std::vector<Int> subtrees)
    : question_(served(question)),
      ranking_(question, std::move(subtrees)),
      record_(question),
      left_(std::ssize(ranking_.order)) {
  if (!question.scouting) return;
  for (Int rank = ceil_div(left_, 4); rank < std::ssize(ranking_.order); ++rank) {
    take_as_refuted(ranking_.order[rank]);
  }
}

void Sweep::set_terms(Int budget, bool checked) {
  if (record_.version != kSearchVersion) {
    for (auto& [subtree, begun] : begun_) begun.has_tally = false;
  }
  record_.keep_tallies_for(kSearchVersion, record_.budget > 0 ? record_.budget : budget);
  record_.checked = checked;
}

void Sweep::aim_at(Int n) {
  if (n < question_.n && !is_refuted()) throw std::logic_error("a sweep steps back too early");
  if (n != question_.n) begun_.clear();
  question_.n = n;
  ranking_ = Ranking(served(question_), std::move(ranking_.order));
  found_.reset();
  put_in_order();
}

void Sweep::put_in_order() {
  unbegun_ = 0;
  left_ = std::ranges::count_if(ranking_.order, [&](Int subtree) { return !is_refuted(subtree); });
  waiting_.clear();
  for (const auto& [subtree, begun] : begun_) {
    for (const auto& [below, is_out] : begun.pieces) {
      if (!is_out) waiting_.emplace(ranking_.ranks[subtree], below);
    }
  }
}

void Sweep::take_as_refuted(Int subtree) {
  if (ranking_.ranks[subtree] == Ranking::kUnranked) return;
  left_ -= is_refuted(subtree) ? 0 : 1;
  record_.subtrees[subtree] = {question_.n};
}

void Sweep::build_on(const ProofRecord& earlier) {
  record_ = earlier;
  for (SubtreeRecord& subtree : record_.subtrees) {
    if (!subtree.is_refuted_at(question_.n)) subtree = {};
  }
  put_in_order();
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
  begun_[subtree].pieces[below] = false;
  waiting_.emplace(ranking_.ranks[subtree], below);
}

std::optional<Piece> Sweep::next() {
  begin_subtree();
  if (waiting_.empty() || (found_ && found_->place <= *waiting_.begin())) return std::nullopt;
  auto [rank, below] = std::move(waiting_.extract(waiting_.begin()).value());
  Piece piece{ranking_.order[rank], std::move(below)};
  begun_.at(piece.subtree).pieces.at(piece.below) = true;
  return piece;
}

bool Sweep::merge(const Piece& piece, const Question& asked, const PieceResult* result) {
  const auto subtree = begun_.find(piece.subtree);
  if (asked != question_ || subtree == begun_.end()) return false;
  Begun& begun = subtree->second;
  const auto open = begun.pieces.find(piece.below);
  if (open == begun.pieces.end() || !open->second) return false;

  if (result == nullptr || result->covering) {
    wait(piece.subtree, piece.below);
    if (result == nullptr || result->covering->length < question_.n) return false;
    Place place{ranking_.ranks[piece.subtree], piece.below};
    if (!found_ || place < found_->place) found_ = {std::move(place), *result->covering};
    return false;
  }
  begun.pieces.erase(open);
  begun.work += result->work;
  begun.digest += result->digest;
  work_ += result->work;
  microseconds_ += result->microseconds;
  for (const Path& below : result->rest) wait(piece.subtree, below);
  if (!begun.pieces.empty()) return true;
  record_.subtrees[piece.subtree] =
      begun.has_tally
          ? SubtreeRecord{question_.n, ceil_div(begun.work, kRecordedWork), begun.digest}
          : SubtreeRecord{question_.n};
  begun_.erase(subtree);
  --left_;
  return true;
}

referee::Account Sweep::as_account() const {
  referee::Account::OpenCases open;
  Int length = 0;
  for (const auto& [subtree, begun] : begun_) {
    for (const auto& [below, is_out] : begun.pieces) open[subtree].insert(narrowed({}, below));
    if (!begun.pieces.contains({})) length = question_.n;
  }
  // A subtree that is closed counts so even while it is searched again, at a shorter length.
  return record_.account(kMaxSearchLength, std::move(open), length);
}

bool Sweep::has_first_covering() const {
  if (!found_) return false;
  const auto& [rank, below] = found_->place;
  const auto refuted = [&](Int subtree) { return is_refuted(subtree); };
  return std::all_of(ranking_.order.begin(), ranking_.order.begin() + rank, refuted) &&
         begun_.at(ranking_.order[rank]).pieces.begin()->first == below;
}

double Sweep::share_of_subtrees() const {
  if (is_refuted()) return 1;
  return 1 - static_cast<double>(left_) / static_cast<double>(ranking_.order.size());
}

double Sweep::share_of_work() const {
  double share = 0;
  for (const Int subtree : ranking_.order) {
    if (is_refuted(subtree)) share += ranking_.shares[subtree];
  }
  return share;
}

/// The guess at the whole counts as much as a measurement of a small share of it.
double Sweep::seconds_left(double whole_seconds) const {
  constexpr double kWorthOfGuess = 0.002;
  constexpr double kUsualSecondsPerWork = 1.5e-9;
  const double rate = microseconds_ > 0 && work_ > 0
                          ? static_cast<double>(microseconds_) / 1e6 / static_cast<double>(work_)
                          : kUsualSecondsPerWork;
  double open = 0;
  double measured = kWorthOfGuess;
  double seconds = kWorthOfGuess * whole_seconds;
  for (const Int subtree : ranking_.order) {
    const SubtreeRecord& one = record_.subtrees[subtree];
    if (!is_refuted(subtree)) {
      open += ranking_.shares[subtree];
    } else if (one.has_tally() && one.length == question_.n) {  // shorter lengths cost more
      measured += ranking_.shares[subtree];
      seconds += rate * static_cast<double>(one.work * kRecordedWork);
    }
  }
  return open * seconds / measured;
}

}  // namespace jbound
