// What a whole search would cost, from a little of it. A sample of subtrees is searched on a small
// budget, then a sample of the nodes that this leaves, and so on down. Each node stands for all
// those that were passed over for it. Nodes that look costly are likelier to be drawn.
#pragma once

#include "checked_search.hpp"

namespace jbound {

struct Sampled {
  Piece piece;
  double stands_for = 1;  ///< so many nodes
  double guess = 1;       ///< at its work, relative to the others'
};

/// What the search of a piece on a budget has cost, and the nodes that it leaves. Their paths begin
/// below the subtree.
struct Probe {
  double cost = 0;
  std::vector<OpenNode> rest;
};

/// The cost of all those nodes, from probes of about `count` at each level.
double sampled_cost(std::vector<Sampled> nodes, Int count, Int seed,
                    const std::function<Probe(const Piece&)>& probe);

}  // namespace jbound
