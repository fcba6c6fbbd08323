#include <bit>
#include <map>

#include "descent.hpp"
#include "lift.hpp"
#include "row_screen.hpp"

namespace jbound {
namespace {

/// So many starts are screened at a time, which keeps the scores small and the rows in cache.
constexpr Int kStartsAtOnce = 1 << 18;

class ScreenDescent {
 public:
  ScreenDescent(const ScreenedBand& band, const Base& base, Comparison& comparison)
      : base_(base), comparison_(comparison) {
    const Int last = base.depth + std::ssize(band.band.filters);
    for (const Screen& screen : band.screens) {
      const Int p =
          base.primes[require_range("a screen's depth", screen.depth, base.depth + 1, last)];
      if (((screen.remaining >> screen.depth) & 1) == 0) {
        throw InputError("a screen's prime must be one that remains");
      }
      stages_[screen.remaining].ways[screen.weight].push_back(
          {RowScreen(p, band.band.side, screen), screen.depth});
    }
    for (Int d = base.depth + 1; d <= last; ++d) lifts_.emplace_back(base.primes, d);
  }

  /// `remaining` is the set of the primes that `bits` lacks.
  void descend(Int remaining, const SieveBits& bits, const Span& span) {
    if (remaining == 0) return compare(bits, span);
    Stage& stage = stages_[remaining];
    if (stage.ways.empty()) throw InputError("the band lacks a screen");
    choose_branches(stage, bits, span);
    SieveBits& kept = kept_[std::popcount(static_cast<std::uint64_t>(remaining)) - 1];
    for (const Branch& branch : stage.branches) {
      residues_[branch.depth] = branch.residue;
      kept.strike(bits, branch.span, base_.primes[branch.depth], branch.residue);
      descend(remaining - (Int{1} << branch.depth), kept, branch.span);
    }
  }

 private:
  struct Test {
    RowScreen screen;
    Int depth;
  };

  /// A residue of p_depth, and a region in which it is followed.
  struct Branch {
    Int depth;
    Int residue;
    Span span;
  };

  /// What happens while one set of primes remains.
  struct Stage {
    std::map<Int, std::vector<Test>> ways;  // by weight; each misses no window
    std::vector<Branch> branches;
  };

  /// Takes the way that leaves the fewest places.
  void choose_branches(Stage& stage, const SieveBits& bits, const Span& span) {
    Int fewest = INT64_MAX;
    for (auto way = stage.ways.rbegin(); way != stage.ways.rend() && fewest > span.end - span.begin;
         ++way) {
      branches_.clear();
      for (const Test& test : way->second) add_branches(test, bits, span);
      Int places = 0;
      for (const Branch& branch : branches_) places += branch.span.end - branch.span.begin;
      if (places >= fewest) continue;
      fewest = places;
      stage.branches.swap(branches_);
    }
  }

  /// The regions in which each lane raises an alarm. Those that overlap become one.
  void add_branches(const Test& test, const SieveBits& bits, const Span& span) {
    std::array<Int, kColumns> latest;
    latest.fill(-1);
    for (Int block = -1; std::uint64_t alarm : scorer_.alarms(test.screen, bits, span)) {
      for (++block; alarm != 0; alarm &= alarm - 1) {
        const Span region = test.screen.windows_of(span, block);
        const int column = std::countr_zero(alarm);
        if (latest[column] >= 0 && region.begin < branches_[latest[column]].span.end) {
          branches_[latest[column]].span.end = region.end;
        } else {
          latest[column] = std::ssize(branches_);
          branches_.push_back({test.depth, (span.begin + column) % test.screen.p, region});
        }
      }
    }
  }

  void compare(const SieveBits& bits, const Span& span) {
    Int origin = base_.origin;
    for (Int d = base_.depth; const Lift& lift : lifts_)
      origin = lift.origin(origin, residues_[++d]);
    bits.list(span, places_);
    comparison_.compare(places_, origin);
  }

  Base base_;
  Comparison& comparison_;
  std::map<Int, Stage> stages_;  // by the set that remains
  std::vector<Lift> lifts_;
  std::array<Int, kMaxScanDepth + 1> residues_{};  // those chosen, by depth
  std::array<SieveBits, kMaxScanDepth> kept_;      // by the number of primes that they lack

  RowScorer scorer_;
  std::vector<Branch> branches_;
  std::vector<Place> places_;
};

}  // namespace

void descend_by_screens(const ScreenedBand& band, const Base& base, const SieveBits& bits,
                        Int starts, Comparison& comparison) {
  ScreenDescent descent(band, base, comparison);
  const Int all = depths_between(base.depth, base.depth + std::ssize(band.band.filters));
  for (Int done = 0; done < starts; done += kStartsAtOnce) {
    descent.descend(all, bits,
                    {done + 1, std::min(starts, done + kStartsAtOnce) + band.band.longest + 1});
  }
}

}  // namespace jbound
