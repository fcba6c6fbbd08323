#include "proof_tracer.hpp"

#include <numeric>

namespace jbound::certificate {

void ProofTracer::begin(const Case& within, const Path& node) {
  case_ = &within;
  clause_ = kNone;
  spare_.resize(chains_.size());
  std::iota(spare_.begin(), spare_.end(), 0);
  chain_of_ = {new_chain(kNone)};
  chains_[chain_of_[0]].start_at(node, {});
}

Int ProofTracer::new_chain(Int parent) {
  if (spare_.empty()) {
    spare_.push_back(std::ssize(chains_));
    chains_.emplace_back();
  }
  const Int number = spare_.back();
  spare_.pop_back();
  chains_[number].parent = parent;
  return number;
}

void ProofTracer::Chain::start_at(const Path& node, const std::optional<Choice>& taken) {
  path = node;
  if (taken) path.push_back(*taken);
  needed.clear();
  for (const Choice& choice : path) needed.push_back(choice.forbidden ? 0 : 1);
  premises.clear();
  unfinished = 1;
}

void ProofTracer::branch(Int node, Int sibling, Int index, Int residue) {
  if (sibling >= std::ssize(chain_of_)) chain_of_.resize(sibling + 1);
  const Int old = chain_of_[sibling] = chain_of_[node];
  const Int started = chain_of_[node] = new_chain(old);
  chains_[started].start_at(chains_[old].path, Choice{index, residue});
  chains_[old].path.push_back({index, residue, true});
  ++chains_[old].unfinished;
}

void ProofTracer::leaf(Int node, std::span<const std::uint16_t> weights) {
  Chain& chain = chains_[chain_of_[node]];
  sum_.find(chain.path, weights);
  for (Int i = 0; i < std::ssize(chain.needed); ++i) {
    if (chain.needed[i] == 0 && sum_.rests_on(chain.path[i])) chain.needed[i] = 1;
  }
  Int derived = steps_.add_up(sum_.terms());
  for (Int number = chain_of_[node]; number != kNone; number = chains_[number].parent) {
    chains_[number].premises.push_back(derived);
    if (--chains_[number].unfinished > 0) return;
    derived = exclude(number);
  }
  clause_ = derived;
}

Int ProofTracer::exclude(Int number) {
  const Chain& chain = chains_[number];
  named_.clear();
  for (Int i = std::ssize(case_->path); i < std::ssize(chain.needed); ++i) {
    if (chain.needed[i] != 0) named_.push_back(chain.path[i]);
  }
  if (chain.parent != kNone) {
    for (auto own = chain.needed.begin(); char& needed : chains_[chain.parent].needed) {
      needed = std::max(needed, *own++);
    }
  }
  spare_.push_back(number);
  return steps_.exclude(block_, *case_, named_, chain.premises);
}

Int ProofTracer::clause() const {
  if (clause_ == kNone) throw std::logic_error("the search has left a node open");
  return clause_;
}

}  // namespace jbound::certificate
