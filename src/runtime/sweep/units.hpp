// The units of an exhaustive search, their results, and the worker that turns one into the other.
#pragma once

#include <variant>

#include "cluster/engine.hpp"
#include "estimate.hpp"
#include "stored.hpp"
#include "sweep.hpp"

namespace jbound {
namespace referee {

void serialize(auto& archive, Condition& condition, unsigned) {
  auto& [index, residue, equal] = condition;
  carry(archive, index, residue, equal);
}

void serialize(auto& archive, Receipt& receipt, unsigned) {
  auto& [moduli, length, closed, left] = receipt;
  carry(archive, moduli.any, moduli.count, moduli.gap, length, closed, left);
}

}  // namespace referee

void serialize(auto& archive, Arc& arc, unsigned) {
  auto& [first, last] = arc;
  carry(archive, first, last);
}

void serialize(auto& archive, Question& question, unsigned) {
  auto& [problem, n, depth, scouting, arc] = question;
  auto& [k, among, parity, start, gap] = problem;
  carry(archive, k, among, parity, start, gap, n, depth, scouting, arc);
}

void serialize(auto& archive, Piece& piece, unsigned) {
  auto& [subtree, below] = piece;
  carry(archive, subtree, below);
}

void serialize(auto& archive, PieceResult& result, unsigned) {
  auto& [covering, rest, work, receipt, digest, microseconds] = result;
  carry(archive, covering, rest, work, receipt, digest, microseconds);
}

/// Most pieces take a millisecond or less, so they travel together. A rank stops after the piece
/// that takes its work past this, or that holds a covering.
inline constexpr Int kBatchWork = 100'000'000;

struct Batch {
  Question question;
  bool checked = false;
  Int budget = 0;  ///< for each piece
  std::vector<Piece> pieces = {};

  void serialize(auto& archive, unsigned) { carry(archive, question, checked, budget, pieces); }
};

/// For the first pieces of a batch: one at least, if it has any.
using BatchResult = std::vector<PieceResult>;

void serialize(auto& archive, Estimate& estimate, unsigned) {
  auto& [work, seconds, microseconds_taken] = estimate;
  carry(archive, work, seconds, microseconds_taken);
}

struct EstimateUnit {
  Question question;
  bool checked = false;

  void serialize(auto& archive, unsigned) { carry(archive, question, checked); }
};

using SweepUnit = std::variant<Batch, EstimateUnit>;
using SweepResult = std::variant<BatchResult, Estimate>;

SweepResult compute_sweep_unit(const SweepUnit& unit);

/// That function, between messages.
Worker sweep_worker();

}  // namespace jbound
