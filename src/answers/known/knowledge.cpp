#include "knowledge.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

/// Where k lies along the way that a fact reaches: upwards for a lower bound, down for an upper.
Int place(bool upper, Int k) {
  return upper ? -k : k;
}

/// Of two facts that both reach some k, the one with more of this says more there.
Int strength(const Fact& fact) {
  return (fact.upper ? -1 : 1) * (fact.value - 2 * fact.k);
}

/// Of equally strong facts, the nearer is cited, and then an exact value before a bound.
bool is_cited_before(const Fact& one, const Fact& other) {
  const auto rank = [](const Fact& fact) {
    return std::tuple(-strength(fact), -place(fact.upper, fact.k), fact.source->origin,
                      !fact.source->is_exact);
  };
  return rank(one) < rank(other);
}

/// A lower bound on h is one on H, and an upper bound on H is one on h.
bool bears_on(char function, bool upper, char function_of_fact) {
  return function_of_fact == function || function_of_fact == (upper ? 'H' : 'h');
}

Int value_at(const Fact& fact, Int k) {
  return fact.value + 2 * (k - fact.k);
}

/// Keeps those that are cited somewhere.
void make_stairs(Facts& facts) {
  std::ranges::stable_sort(facts, {}, [](const Fact& fact) { return place(fact.upper, fact.k); });
  Facts stairs;
  for (Fact& fact : facts) {
    if (!stairs.empty() && !is_cited_before(fact, stairs.back())) continue;
    if (!stairs.empty() && stairs.back().k == fact.k) stairs.pop_back();
    stairs.push_back(std::move(fact));
  }
  facts = std::move(stairs);
}

/// "h(5) >= 14".
std::string statement(const Fact& fact) {
  const char* sign = fact.upper ? "<=" : ">=";
  return fmt::format("{}({}) {} {}", fact.function, fact.k, fact.source->is_exact ? "=" : sign,
                     fact.value);
}

std::string with_source(const Fact& fact) {
  return fmt::format("{} ({})", statement(fact), fact.source->text);
}

std::string contradiction_text(const Fact& below, const Fact& above) {
  const auto against_published = [](const Fact& claim, const Fact& published) {
    return fmt::format("{} contradicts the published {}", with_source(claim), statement(published));
  };
  if (above.source->origin == Origin::kPublished) return against_published(below, above);
  switch (below.source->origin) {
    case Origin::kPublished:
      return against_published(above, below);
    case Origin::kClassical:
      return fmt::format("{} contradicts the classical h({}) >= 2 p_(k-1) = {}", with_source(above),
                         below.k, below.value);
    case Origin::kComputed:
      return fmt::format("{} contradicts {}", with_source(above), with_source(below));
    default:
      return fmt::format("the results contradict each other at k = {}: {}, but {}", above.k,
                         with_source(below), with_source(above));
  }
}

Bound bound_at(const Fact& fact, char function, Int k) {
  if (!fact.upper && fact.function != function) return {value_at(fact, k), "at least h"};
  return {value_at(fact, k),
          fact.source->text + (fact.k != k ? fmt::format(", at k = {}", fact.k) : "")};
}

std::string source_text(Origin origin, const std::string& what, const std::string& path) {
  return fmt::format("{}{} in {}", origin == Origin::kShippedFile ? "shipped: " : "", what, path);
}

std::shared_ptr<const Source> source_in(const ResultFile& file, Origin origin, const char* what,
                                        bool is_exact) {
  return std::make_shared<const Source>(
      Source{origin, source_text(origin, what, file.path), is_exact});
}

/// The grid's samples, as far as they bear on k <= kMaxK.
void add_grid_facts(const StoredProof& proof, const std::shared_ptr<const Source>& source,
                    Facts& facts) {
  for (const GridSample& sample : proof.samples) {
    const BigInt bound = edge_floor(proof.cells, sample.cell);
    if (bound > kMaxLength) return;
    facts.push_back({'H', true, std::min(sample.k, kMaxK), bound.get_si(), source});
    if (sample.k >= kMaxK) return;
  }
}

/// A gap that occurs at one k, and is missing at the next that is known.
std::optional<std::string> lost_gap(const std::map<Int, CitedGaps>& gaps) {
  for (const auto& [k, earlier] : gaps) {
    const auto later = gaps.upper_bound(k);
    if (later == gaps.end()) break;
    for (const Int gap : earlier.row.occurring()) {
      if (!std::ranges::binary_search(later->second.row.missing, gap)) continue;
      return fmt::format("the gap {} occurs at k = {} ({}), but is missing at k = {} ({})", gap, k,
                         earlier.source, later->first, later->second.source);
    }
  }
  return std::nullopt;
}

}  // namespace

std::string CitedProof::source(const std::string& stage) const {
  return source_text(origin, stage, path);
}

std::string cited(char function, Int k, const char* sign, const Bound& bound) {
  return fmt::format("{}({}) {} {} ({})", function, k, sign, bound.value, bound.source);
}

void Knowledge::add(Facts facts) {
  std::set<Facts*> changed;
  for (Fact& fact : facts) {
    Facts& stairs = stairs_[{fact.function, fact.upper}];
    stairs.push_back(std::move(fact));
    changed.insert(&stairs);
  }
  for (Facts* stairs : changed) make_stairs(*stairs);
}

void Knowledge::add(const ResultFile& file, Origin origin) {
  Facts facts;
  for (const ColumnKind* kind : columns_in(file.document)) {
    const auto source = source_in(file, origin, kind->name, kind->side == Relation::kEqual);
    const bool is_usual = kind->name == file.usual_column ||
                          (origin == Origin::kShippedFile && kind->proof.witnessed);
    for (const auto& [k, value] : file.document.column(kind->name)) {
      for (const bool upper : {false, true}) {
        if (!kind->bounds_from(upper)) continue;
        facts.push_back({kind->function, upper, k, value, source});
        if (is_usual) usual_.emplace(kind->function, upper, k);
      }
    }
  }
  const auto unfinished = source_in(file, origin, "the unfinished search", false);
  for (const auto& [function, upper, k, value] : file.interim) {
    facts.push_back({function, upper, k, value, unfinished});
  }
  if (std::optional<StoredProof> proof = StoredProof::finished_in(file.document)) {
    add_grid_facts(*proof, source_in(file, origin, "the grid", false), facts);
    proofs_.push_back({std::move(*proof), origin, file.path});
  }
  for (const auto& [k, row] : GapTable::read(file.document).rows) {
    const CitedGaps cited{row, source_text(origin, kGapGroup, file.path)};
    const CitedGaps& held = gaps_.try_emplace(k, cited).first->second;
    if (held.row == row || on_gaps_) continue;
    on_gaps_ = fmt::format("the gaps at k = {} differ: {} ({}), but {} ({})", k, held.row.text(),
                           held.source, row.text(), cited.source);
  }
  add(std::move(facts));
}

const Fact* Knowledge::strongest(char function, bool upper, Int k,
                                 std::span<const Fact> further) const {
  const Fact* best = nullptr;
  const auto offer = [&](const Fact& fact) {
    if (fact.upper != upper || !bears_on(function, upper, fact.function)) return;
    if (place(upper, fact.k) > place(upper, k)) return;
    if (best == nullptr || is_cited_before(fact, *best)) best = &fact;
  };
  for (const char own : {function, function == 'h' ? 'H' : 'h'}) {
    const auto stairs = stairs_.find({own, upper});
    if (stairs == stairs_.end()) continue;
    const auto beyond =
        std::ranges::upper_bound(stairs->second, place(upper, k), {},
                                 [=](const Fact& fact) { return place(upper, fact.k); });
    if (beyond != stairs->second.begin()) offer(beyond[-1]);
  }
  for (const Fact& fact : further) offer(fact);
  return best;
}

Facts Knowledge::upper_facts() const {
  Facts facts;
  for (const char function : {'h', 'H'}) {
    const auto stairs = stairs_.find({function, true});
    if (stairs == stairs_.end()) continue;
    facts.insert(facts.end(), stairs->second.rbegin(), stairs->second.rend());
  }
  return facts;
}

std::optional<std::string> Knowledge::contradiction() const {
  for (const Fact& above : upper_facts()) {
    const Fact* below = strongest(above.function, false, above.k, {});
    if (below != nullptr && value_at(*below, above.k) > above.value) {
      return contradiction_text(*below, above);
    }
  }
  return on_gaps_ ? on_gaps_ : lost_gap(gaps_);
}

Range Knowledge::range(char function, Int k, std::span<const Fact> further) const {
  const Fact* below = strongest(function, false, k, further);
  const Fact* above = strongest(function, true, k, further);
  Range range{{}, {kUnbounded}};
  if (below != nullptr) range.lower = bound_at(*below, function, k);
  if (above != nullptr) range.upper = bound_at(*above, function, k);
  if (below != nullptr && above != nullptr && range.lower.value > range.upper.value) {
    throw Contradiction(contradiction_text(*below, *above));
  }
  return range;
}

}  // namespace jbound
