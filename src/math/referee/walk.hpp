// How the referee evaluates a recursion. Each method is two running sums, low and high, which lose
// one term at each level. The term is a value of the other kind at a quotient of the length.
//
// The walk goes up the levels. It holds both sums in rows for the short lengths, and in a node for
// each longer quotient that the recursion reaches. docs/methods/long-windows.md has an example.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <numeric>
#include <optional>
#include <vector>

#include "checked.hpp"

namespace jbound::referee {

enum Kind { kLow, kHigh };

/// A value is `whole`, plus the running sum at the length `rest` if there is one. A low value is
/// then raised to 0.
struct Parts {
  Int whole = 0;
  std::optional<Int> rest = {};
};

/// A rule gives first_level(), the sums there as start(kind, n), and parts(kind, n, level).
///   high(n,i) = high(n,i-1) - the low value at floor(n/p_i) and level i - 1.
///   low(n,i)  = low(n,i-1) - the high value at ceil(n/p_i) and level i - 1, if Rule::kRoundsUp;
///               otherwise it loses ceil(n/p_i) itself, and the high value at floor(n/p_i).
template <typename Rule>
class Walk {
 public:
  /// The value at n and level k. Its terms beyond the level `frozen` are those of that level.
  static Int value(const Rule& rule, const std::vector<Int>& p, Kind kind, Int n, Int k,
                   Int frozen) {
    const Parts parts = rule.parts(kind, n, k);
    if (!parts.rest) return parts.whole;
    return Walk(rule, p, frozen).climb(node_of(rule, kind, parts, k));
  }

 private:
  struct Node {
    Kind kind;
    Int length;
    Int level;           // at which it is wanted
    Int sum;             // with the whole part
    Int next_child = 0;  // the nodes of its terms stand together, in order
  };

  Walk(const Rule& rule, const std::vector<Int>& p, Int frozen)
      : rule_(rule), p_(p), frozen_(frozen) {}

  static Node node_of(const Rule& rule, Kind kind, const Parts& parts, Int level) {
    const Int rest = parts.rest.value_or(0);
    return {kind, rest, level, add(parts.whole, rule.start(kind, rest))};
  }

  Int climb(const Node& root) && {
    const Int k = root.level;
    size_ =
        2 + std::min(static_cast<Int>(std::sqrt(root.length)) / 2, Int{1} << std::min<Int>(k, 24));
    for (const Kind row : {kLow, kHigh}) {
      for (Int x = 0; x < size_; ++x) rows_[row].push_back(rule_.start(row, x));
    }
    list_nodes(root);
    std::vector<Node*> active;
    active.reserve(nodes_.size());
    for (Node& node : nodes_) active.push_back(&node);
    for (Int i = rule_.first_level() + 1; i <= k; ++i) {
      Int longest = size_;  // of the high sums that still change
      std::erase_if(active, [&](Node* node) {
        if (node->level < i || !take_term(*node, i)) return true;
        if (node->kind == kHigh) longest = std::max(longest, node->length);
        return false;
      });
      if (i <= frozen_) raise_rows(i, longest / p_.at(i) + 1);
    }
    return raised(root.kind, nodes_[0].sum);
  }

  static Kind other(Kind kind) { return kind == kLow ? kHigh : kLow; }
  static Int raised(Kind kind, Int value) { return kind == kLow ? std::max<Int>(0, value) : value; }

  [[nodiscard]] Int quotient(const Node& node, Int i) const {
    return node.kind == kLow && Rule::kRoundsUp ? divide_up(node.length, p_.at(i))
                                                : node.length / p_.at(i);
  }

  void list_nodes(const Node& root) {
    nodes_ = {root};
    for (std::size_t at = 0; at < nodes_.size(); ++at) {
      Node& node = nodes_[at];
      node.next_child = std::ssize(nodes_);
      const Kind kind = other(node.kind);
      for (Int i = rule_.first_level() + 1; i <= node.level && quotient(node, i) >= size_; ++i) {
        const Int level = std::min(i - 1, frozen_);
        const Parts parts = rule_.parts(kind, quotient(node, i), level);
        if (parts.rest >= size_) nodes_.push_back(node_of(rule_, kind, parts, level));
      }
    }
  }

  /// The rows must stand at this level. A long rest is the next child of `parent`.
  Int look_up(Kind kind, Int n, Int level, Node* parent = nullptr) {
    const auto [whole, rest] = rule_.parts(kind, n, level);
    if (!rest) return whole;
    if (parent != nullptr && *rest >= size_)
      return raised(kind, nodes_.at(parent->next_child++).sum);
    return raised(kind, add(whole, rows_[kind].at(*rest)));
  }

  /// False if the node needs no more terms. To leave some out of a high sum only weakens the bound,
  /// and 0 is a true low value.
  bool take_term(Node& node, Int i) {
    const Int y = quotient(node, i);
    if (node.kind == kHigh ? y < zeros_ : node.sum <= 0) return false;
    node.sum = add(node.sum, -look_up(other(node.kind), y, std::min(i - 1, frozen_), &node));
    if (node.kind == kLow && !Rule::kRoundsUp)
      node.sum = add(node.sum, -divide_up(node.length, p_[i]));
    return true;
  }

  /// Takes the rows to level i. No low value is wanted from `reach` on, so that row is cut there.
  void raise_rows(Int i, Int reach) {
    const Int p = p_[i];
    if (reach <= zeros_) return rows_[kLow].clear();
    std::array<std::vector<Int>, 2> values;  // at level i - 1
    for (Int y = 0; y <= (size_ - 1) / p; ++y) values[kLow].push_back(look_up(kLow, y, i - 1));
    for (Int y = 0; y <= divide_up(size_ - 1, p); ++y)
      values[kHigh].push_back(look_up(kHigh, y, i - 1));
    rows_[kLow].resize(std::min(reach, std::ssize(rows_[kLow])));
    subtract(rows_[kHigh], values[kLow], p, 0);
    subtract(rows_[kLow], values[kHigh], p, Rule::kRoundsUp ? p - 1 : 0);
    if (!Rule::kRoundsUp) {
      std::iota(values[kHigh].begin(), values[kHigh].end(), 0);
      subtract(rows_[kLow], values[kHigh], p, p - 1);
    }
    while (zeros_ < std::ssize(rows_[kLow]) && look_up(kLow, zeros_, i) == 0) ++zeros_;
  }

  /// row[x] loses values[floor((x + shift) / p)].
  static void subtract(std::vector<Int>& row, const std::vector<Int>& values, Int p, Int shift) {
    for (Int y = 0; y * p - shift < std::ssize(row); ++y) {
      const Int change = -values.at(y);
      const Int end = std::min(std::ssize(row), (y + 1) * p - shift);
      for (Int x = std::max<Int>(0, y * p - shift); change != 0 && x < end; ++x)
        row[x] = add(row[x], change);
    }
  }

  const Rule& rule_;
  const std::vector<Int>& p_;
  Int frozen_;
  Int size_ = 0;   // of the rows
  Int zeros_ = 0;  // the low values are 0 below this length
  std::array<std::vector<Int>, 2> rows_;
  std::deque<Node> nodes_;
};

}  // namespace jbound::referee
