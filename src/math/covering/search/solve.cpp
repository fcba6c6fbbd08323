// The tree of the weighted search. Up to 32 open nodes sit in the lanes, and the rest wait on a
// stack. After each round a node is closed, or stays for another round, or branches: it goes on in
// its lane with the class taken, and its sibling goes on the stack. Both inherit its weights.
#include "solve.hpp"

#include <algorithm>
#include <utility>

#include "arith/interruption.hpp"
#include "lanes.hpp"
#include "matching.hpp"

namespace jbound {
namespace weighted {
namespace {

constexpr Int kIdle = -1;
constexpr Int kMostListed = 4000;

/// A Choice, in the numbers of the board.
struct Move {
  std::int32_t listed;
  std::int16_t prime;
  bool forbidden;
};

struct Saved {
  std::int16_t level;
  std::int16_t speed;
};

struct Node {
  std::vector<Move> moves = {};   // from the board's node
  Int open = 0;                   // positions
  Int unused = 0;                 // primes that a covering may still use
  Int slack = 0;                  // its own in the last round, or else its parent's
  Int rounds = 0;                 // that it has had
  std::vector<Saved> saved = {};  // by position, while it is on the stack
};

const Pool& checked(const Pool& pool, const Primes& primes) {
  require_range("the pool's count", pool.count, 0, kMaxPoolCount);
  require_range("the number of listed primes", std::ssize(pool.indices), 0, kMostListed);
  for (Int last = 1; const Int index : pool.indices) {
    last = require_range("a listed prime's index", index, last + 1, primes.count());
  }
  return pool;  // NOLINT(bugprone-return-const-ref-from-parameter)
}

/// What sets the kinds of search apart.
struct Manner {
  bool scouting = false;
  std::vector<Int> open_ends = Problem{}.open_ends();
  Tuning tuning = {};
};

class Search {
 public:
  Search(const Primes& primes, const Pool& pool, Int n, const Path& root,
         const SearchOptions& options, const Manner& manner)
      : pool_(checked(pool, primes)),
        root_(root),
        options_(options),
        scouting_(manner.scouting),
        ends_(manner.open_ends),
        round_(round_function(options.code)),
        board_(primes, pool, require_range("the length", n, 0, kMaxSearchLength), root, ends_),
        state_(board_, manner.tuning),
        count_(std::ssize(board_.positions)) {
    in_lane_.fill(kIdle);
    if (options.tracer != nullptr) traced_.resize(n);
  }

  PoolOutcome run() {
    const Int round_work =
        std::ssize(board_.members) + 2 * std::ssize(board_.residues) + 16 * count_;
    PoolOutcome outcome{.work = 8 * count_ * (std::ssize(pool_.indices) + 1)};
    Node& root =
        nodes_.emplace_back(Node{.open = count_, .unused = board_.left, .rounds = -kFirstRounds});
    outcome.covered = finished(root);
    if (outcome.covered) return outcome;
    root.saved.assign(count_, {state_.tuning.first_level, 0});
    stack_.push_back(0);

    while (fill_lanes()) {
      if (outcome.work >= options_.budget && nodes_.size() > 1) break;
      interruption_point();
      round_(state_);
      outcome.work += round_work;
      for (int lane = 0; lane < kLanes; ++lane) {
        if (in_lane_[lane] == kIdle) continue;
        const Node* const taken = settle(lane);
        if (taken == nullptr || taken->open > taken->unused) continue;
        outcome.covered = finished(*taken);
        if (outcome.covered) return outcome;
      }
    }
    outcome.rest = open_nodes();
    return outcome;
  }

 private:
  /// False if no node is open.
  bool fill_lanes() {
    for (int lane = 0; lane < kLanes && !stack_.empty(); ++lane) {
      if (in_lane_[lane] != kIdle) continue;
      const Node& node = nodes_[in_lane_[lane] = stack_.back()];
      stack_.pop_back();
      for (LaneState::Position* position = state_.positions.data();
           const auto [level, speed] : node.saved) {
        position->level[lane] = level;
        position++->speed[lane] = speed;
      }
      for (LaneState::Prime& prime : state_.primes) prime.unused[lane] = -1;
      for (const Move& move : node.moves) {
        if (move.forbidden) {
          set_allowed(move, lane, false);
        } else {
          state_.primes[move.prime].unused[lane] = 0;
        }
      }
    }
    return std::ranges::count(in_lane_, kIdle) < kLanes;
  }

  void set_allowed(const Move& move, int lane, bool allowed) {
    LaneState::Prime& prime = state_.primes[move.prime];
    const Board::Prime& listing = board_.primes[move.prime];
    if (prime.allowed.empty()) {
      Lanes all;
      all.fill(-1);
      prime.allowed.assign(listing.classes, all);
    }
    prime.allowed[move.listed - listing.first_class][lane] = allowed ? -1 : 0;
    prime.forbidden += allowed ? -1 : 1;
  }

  /// Acts on the last round. Returns the lane's node if it has taken a class.
  const Node* settle(int lane) {
    Node& node = nodes_[in_lane_[lane]];
    const Int fall = std::exchange(node.slack, state_.slack[lane]) - state_.slack[lane];
    const bool is_spent = node.unused == 0 && has_weight(lane);
    if (node.slack < 0 || is_spent || (scouting_ && is_unlikely(node))) {
      close(lane);
    } else if (!is_due(node, fall)) {
      ++node.rounds;
    } else if (state_.favorite[lane] >= 0 && node.unused > 0) {
      return &branch(lane);
    } else if (node.open <= node.unused && has_full_weights(lane, node.open)) {
      close_by_crowd(lane);
    } else {
      raise_levels(lane);
    }
    return nullptr;
  }

  /// For a node at which no class outweighs a position. With every weight at `one` some class does,
  /// or else the node closes. Wide classes would weigh far too much then, so they try less first.
  void raise_levels(int lane) {
    const Tuning& tuning = state_.tuning;
    const Int rounds = std::exchange(nodes_[in_lane_[lane]].rounds, tuning.more_rounds + 1);
    const bool begins_again = tuning.is_wide && rounds <= tuning.more_rounds;
    for (LaneState::Position& position : state_.positions) {
      if (position.level[lane] == kHeld) continue;
      position.level[lane] = begins_again ? tuning.first_level : kFullLevel;
      if (begins_again) position.speed[lane] = 0;
    }
  }

  /// What is left at a node: its unused primes and its open positions, by their places on the
  /// board.
  struct Rest {
    std::vector<Int> primes;
    std::vector<Int> places;
    Matching matching;
  };

  [[nodiscard]] Rest matched(const Node& node) const {
    std::vector<char> is_used(board_.primes.size());
    std::vector<char> is_held(count_);
    for (const Move& move : node.moves) {
      if (move.forbidden) continue;
      is_used[move.prime] = 1;
      for (const std::uint16_t x : board_.members_of(move.listed)) is_held[x] = 1;
    }
    Rest rest;
    std::vector<Int> values;
    std::vector<Int> positions;
    for (Int i = 0; i < std::ssize(is_used); ++i) {
      if (is_used[i] != 0) continue;
      rest.primes.push_back(i);
      values.push_back(board_.primes[i].value);
    }
    for (Int x = 0; x < count_; ++x) {
      if (is_held[x] != 0) continue;
      rest.places.push_back(x);
      positions.push_back(board_.positions[x]);
    }
    rest.matching = match(values, positions, ends_);
    return rest;
  }

  /// The node's path, if its unused primes can take one open position each. With one end it is no
  /// matter which, as a longer run will do. With two, the path goes on to give each its class.
  [[nodiscard]] std::optional<Path> finished(const Node& node) const {
    if (node.open > node.unused) return std::nullopt;
    Path path = path_of(node);
    if (ends_.size() < 2) return path;
    const auto [primes, places, matching] = matched(node);
    if (!matching.crowd.empty()) return std::nullopt;
    for (auto residue = matching.residues.begin(); const Int i : primes) {
      path.push_back({board_.primes[i].index, *residue++});
    }
    return path;
  }

  /// For a node with no matching, where no allowed class holds two open positions. A weight on
  /// each position of a crowd then closes it.
  void close_by_crowd(int lane) {
    const auto [primes, places, matching] = matched(nodes_[in_lane_[lane]]);
    if (matching.crowd.empty()) throw std::logic_error("a node with a matching is left open");
    for (Lanes& weight : state_.weights) weight[lane] = 0;
    for (const Int place : matching.crowd) state_.weights[places[place]][lane] = 1;
    close(lane);
  }

  [[nodiscard]] bool has_full_weights(int lane, Int open) const {
    const auto is_full = [&](const Lanes& weight) { return weight[lane] == state_.one; };
    return std::ranges::count_if(state_.weights, is_full) == open;
  }

  [[nodiscard]] bool has_weight(int lane) const {
    return std::ranges::any_of(state_.weights, [=](const Lanes& one) { return one[lane] > 0; });
  }

  [[nodiscard]] bool is_unlikely(const Node& node) const {
    const Int k = pool_.count + 1;
    const Int taken = pool_.count - node.unused;
    const Int wanted = (kScoutedPercent * k - 100 * taken) * state_.one / (100 * kTakenPerSlack);
    return node.rounds >= 0 && node.slack < wanted;
  }

  /// Whether more rounds are unlikely to close the node, whose slack has just fallen by so much.
  [[nodiscard]] bool is_due(const Node& node, Int fall) const {
    if (node.rounds < 0) return false;
    const Tuning& tuning = state_.tuning;
    if (node.rounds >= tuning.more_rounds) return true;
    const Int hopeless = tuning.hopeless[std::min(node.rounds, std::ssize(tuning.hopeless) - 1)];
    const Int hope = node.rounds > 0 ? tuning.trend * std::max<Int>(0, fall) : 0;
    return (100 * node.slack - hope) * 10'000 > hopeless * count_ * state_.one;
  }

  void close(int lane) {
    const Int number = std::exchange(in_lane_[lane], kIdle);
    if (options_.tracer != nullptr) {
      for (Int x = 0; x < count_; ++x) traced_[board_.positions[x]] = state_.weights[x][lane];
      options_.tracer->leaf(number, traced_);
    }
    for (const Move& move : nodes_[number].moves) {
      if (move.forbidden) set_allowed(move, lane, true);
    }
    if (stack_.empty()) {
      for (LaneState::Prime& prime : state_.primes) prime.unused[lane] = 0;
    }
    spare_.push_back(number);
  }

  /// A heaviest allowed class of the lane's favorite prime.
  [[nodiscard]] Move favorite_move(int lane) const {
    const std::int32_t i = state_.favorite[lane];
    const LaneState::Prime& prime = state_.primes[i];
    const Board::Prime& listing = board_.primes[i];
    for (Int c = 0; c < listing.classes; ++c) {
      if (!prime.allowed.empty() && prime.allowed[c][lane] == 0) continue;
      int weight = 0;
      for (const std::uint16_t x : board_.members_of(listing.first_class + c)) {
        weight += state_.weights[x][lane];
      }
      if (weight == prime.best[lane]) {
        return {std::int32_t(listing.first_class + c), std::int16_t(i), false};
      }
    }
    throw std::logic_error("no class has the greatest weight");
  }

  const Node& branch(int lane) {
    const Move move = favorite_move(lane);
    if (spare_.empty()) {
      spare_.push_back(std::ssize(nodes_));
      nodes_.emplace_back().saved.resize(count_);
    }
    stack_.push_back(spare_.back());
    spare_.pop_back();
    if (options_.tracer != nullptr) {
      const Choice choice = choice_of(move);
      options_.tracer->branch(in_lane_[lane], stack_.back(), choice.index, choice.residue);
    }

    Node& node = nodes_[in_lane_[lane]];
    Node& sibling = nodes_[stack_.back()];
    node.moves.push_back(move);
    sibling.moves = node.moves;
    sibling.moves.back().forbidden = true;
    sibling.open = node.open;
    sibling.unused = node.unused--;
    sibling.slack = node.slack;
    sibling.rounds = node.rounds = 0;
    for (auto* saved = sibling.saved.data();
         const LaneState::Position& position : state_.positions) {
      *saved++ = {position.level[lane], position.speed[lane]};
    }

    state_.primes[move.prime].unused[lane] = 0;
    for (const std::uint16_t x : board_.members_of(move.listed)) {
      if (std::exchange(state_.positions[x].level[lane], kHeld) == kHeld) continue;
      --node.open;
      sibling.saved[x].level =
          std::min(kFullLevel, std::int16_t(sibling.saved[x].level + state_.tuning.forbidden_rise));
    }
    return node;
  }

  [[nodiscard]] Choice choice_of(const Move& move) const {
    return {board_.primes[move.prime].index, board_.residues[move.listed], move.forbidden};
  }

  [[nodiscard]] Path path_of(const Node& node) const {
    Path path = root_;
    for (const Move& move : node.moves) path.push_back(choice_of(move));
    return path;
  }

  [[nodiscard]] std::vector<OpenNode> open_nodes() const {
    std::vector<Int> numbers = stack_;
    std::ranges::remove_copy(in_lane_, std::back_inserter(numbers), kIdle);
    std::vector<OpenNode> open;
    open.reserve(numbers.size());
    for (const Int number : numbers) {
      open.push_back({path_of(nodes_[number]), nodes_[number].slack * 1000 / state_.one});
    }
    std::ranges::sort(open, {}, &OpenNode::path);
    return open;
  }

  const Pool& pool_;
  const Path& root_;
  const SearchOptions& options_;
  bool scouting_;
  std::vector<Int> ends_;
  RoundFunction round_;
  Board board_;
  LaneState state_;
  Int count_;                // of the board's positions
  std::vector<Node> nodes_;  // by the number that the tracer knows
  std::vector<Int> spare_;   // the numbers of closed nodes
  std::vector<Int> stack_;
  std::array<Int, kLanes> in_lane_{};
  std::vector<std::uint16_t> traced_;  // a leaf's weights
};

Tuning fitted(const Tuning& tuning, const Problem& problem, const Primes& primes, Int n) {
  if (!problem.has_choice() || problem.k < tuning.first_wide_k) return tuning;
  const Int class_size = 100 * n / primes[std::min(problem.k, primes.count())];
  return class_size >= kWideClass ? widened(tuning, class_size) : tuning;
}

SearchOutcome search(const Problem& problem, const Primes& primes, Int n, const Path& node,
                     const SearchOptions& options, bool scouting, const Tuning& tuning = {}) {
  if (!problem.asks_about(n)) throw InputError("a search for a gap has another length");
  const Pool pool = problem.pool(n);
  const Manner manner{scouting, problem.open_ends(), fitted(tuning, problem, primes, n)};
  return completed(primes, pool.count, n, Search(primes, pool, n, node, options, manner).run());
}

}  // namespace
}  // namespace weighted

PoolOutcome pool_search(const Primes& primes, const Pool& pool, Int n, const Path& node,
                        const SearchOptions& options) {
  return weighted::Search(primes, pool, n, node, options, {}).run();
}

PoolOutcome pool_scouting(const Primes& primes, const Pool& pool, Int n, const Path& node,
                          Int budget) {
  return weighted::Search(primes, pool, n, node, {.budget = budget}, {.scouting = true}).run();
}

SearchOutcome solve(const Problem& problem, const Primes& primes, Int n, const Path& node,
                    const SearchOptions& options) {
  return weighted::search(problem, primes, n, node, options, false);
}

SearchOutcome prove(const Problem& problem, const Primes& primes, Int n, const Path& node,
                    const SearchOptions& options) {
  return weighted::search(problem, primes, n, node, options, false, weighted::kProofTuning);
}

SearchOutcome prove_briefly(const Problem& problem, const Primes& primes, Int n, const Path& node,
                            const SearchOptions& options) {
  return weighted::search(problem, primes, n, node, options, false, weighted::kWrittenTuning);
}

SearchOutcome scout(const Problem& problem, const Primes& primes, Int n, const Path& node,
                    const SearchOptions& options) {
  return weighted::search(problem, primes, n, node, {.budget = options.budget}, true);
}

std::vector<Int> open_positions(const Primes& primes, Int n, const Path& node) {
  std::vector<char> held(require_range("the length", n, 0, kMaxEntries));
  for (const auto& [index, residue, forbidden] : node) {
    const Int p = primes[require_range("a choice's index", index, 2, primes.count())];
    require_range("a choice's residue", residue, 0, INT64_MAX);
    for (Int x = residue; x < n && !forbidden; x += p) held[x] = 1;
  }
  std::vector<Int> open;
  for (Int x = 0; x < n; ++x) {
    if (held[x] == 0) open.push_back(x);
  }
  return open;
}

}  // namespace jbound
