// One round of the weighted search, for 32 nodes at once:
//   1. Add up each class, and find each prime's heaviest. That gives the slack, on which the proof
//      rests. All that follows only guesses better weights.
//   2. Each prime shares one unit among the classes near its heaviest, as if it could take a
//      fraction of each.
//   3. A position that gets less than one unit in all is hard to cover, so its weight rises. One
//      that gets more falls.
//
// V is 32 lanes of 16 bits, with the operations that lane_round_portable.cpp spells out. Each file
// that includes this one does so after choosing its instruction set, so this includes nothing.
// No lambda here may touch a V: Clang would compile it for the default instruction set.
#pragma once

namespace jbound::weighted {

template <typename V>
class Round {
 public:
  static void run(LaneState& state) {
    Round round(state);
    round.set_weights();
    for (Int i = 0; i < std::ssize(state.primes); ++i) round.play(i);
    round.move_levels();
  }

 private:
  explicit Round(LaneState& state) : s_(state) {}

  void set_weights() {
    constexpr Int kAtOnce = 16;  // so many weights fit 16 bits
    s_.favorite.fill(-1);
    const Int count = std::ssize(s_.positions);
    const LaneState::Position* const positions = s_.positions.data();
    Lanes* const weights = s_.weights.data();
    const int shift = s_.shift;
    for (Int first = 0; first < count; first += kAtOnce) {
      V sum = V::all(0);
      for (Int x = first; x < first + kAtOnce && x < count; ++x) {
        const V weight = V::load(positions[x].level).max(V::all(0)).shifted(shift);
        weight.store(weights[x]);
        sum = sum + weight;
      }
      Lanes total;
      sum.store(total);
      for (int lane = 0; lane < kLanes; ++lane) totals_[lane] += total[lane];
    }
    // play() adds the best of every listed prime, but only `one` for each that may be used is due,
    // with what the listed ones have above that.
    const auto due = std::int32_t((s_.board.left - std::ssize(s_.primes)) * s_.one);
    for (int lane = 0; lane < kLanes; ++lane) s_.slack[lane] = due - totals_[lane];
  }

  void play(Int i) {
    LaneState::Prime& prime = s_.primes[i];
    const V unused = V::load(prime.unused);
    if (!V::all(0).any_above(unused)) return;
    const Board::Prime& listing = s_.board.primes[i];
    const V best = prime.forbidden > 0 ? add_classes<true>(listing, prime.allowed.data())
                                       : add_classes<false>(listing, nullptr);
    (best & unused).store(prime.best);
    const Lanes sharpness = share_out(listing, best, unused, prime.band);
    const std::int32_t one = s_.one;
    for (int lane = 0; lane < kLanes; ++lane) {
      s_.slack[lane] += prime.best[lane];
      // Branch where a class is far above one position, and has few rivals.
      const std::int32_t excess = prime.best[lane] - one;
      const std::int32_t merit =
          kExcessPower * rough_log(excess) + rough_log(std::uint16_t(sharpness[lane]));
      const bool better = (excess > 0) & (merit > merits_[lane]);
      merits_[lane] = better ? merit : merits_[lane];
      s_.favorite[lane] = better ? std::int32_t(i) : s_.favorite[lane];
    }
  }

  /// Rises with log x, for 0 < x < 2^24: the exponent and leading bits of x as a float.
  static std::int32_t rough_log(std::int32_t x) {
    return __builtin_bit_cast(std::int32_t, static_cast<float>(x)) >> 16;
  }

  /// Where add_classes() has got to.
  struct Cursor {
    const std::uint16_t* member;
    const Lanes* allowed;
    Lanes* sum;
    V best;
  };

  /// kSize is the run's size, or 0 for any.
  template <bool kSomeForbidden, int kSize>
  [[gnu::always_inline]] static void add_run(const Lanes* weights, Board::Run run, Cursor& at) {
    const int size = kSize > 0 ? kSize : run.size;
    for (int left = run.count; left > 0; --left, at.member += size) {
      V sum = V::load(weights[at.member[0]]);
#pragma GCC unroll 8
      for (int j = 1; j < size; ++j) sum = sum + V::load(weights[at.member[j]]);
      if constexpr (kSomeForbidden) sum = sum & V::load(*at.allowed++);
      sum.store(*at.sum++);
      at.best = at.best.max(sum);
    }
  }

  /// Leaves the weight of each class in `sums`, and returns the greatest, or `one` if that is more.
  template <bool kSomeForbidden>
  V add_classes(const Board::Prime& listing, const Lanes* allowed) {
    const Board& board = s_.board;
    const Lanes* const weights = s_.weights.data();
    Cursor at{board.members.data() + board.starts[listing.first_class], allowed, s_.sums.data(),
              V::all(s_.one)};
    const Board::Run* run = board.runs.data() + listing.first_run;
    for (const Board::Run* const end = run + listing.runs; run != end; ++run) {
      switch (run->size) {
        case 2:
          add_run<kSomeForbidden, 2>(weights, *run, at);
          break;
        case 3:
          add_run<kSomeForbidden, 3>(weights, *run, at);
          break;
        case 4:
          add_run<kSomeForbidden, 4>(weights, *run, at);
          break;
        case 5:
          add_run<kSomeForbidden, 5>(weights, *run, at);
          break;
        case 6:
          add_run<kSomeForbidden, 6>(weights, *run, at);
          break;
        default:
          add_run<kSomeForbidden, 0>(weights, *run, at);
      }
    }
    return at.best;
  }

  /// The square of how far a class lies above the floor, scaled to be below 512.
  static V claim_of(V sum, V floor, V stretch) {
    const V height = sum.excess_over(floor).times_low(stretch);
    return height.times_high(height).shifted(5);
  }

  static void add_to(Lanes& total, V share) {
    (V::load(total) + share).store(total);
  }

  /// In proportion to the claims above best - band. Holding one position, anywhere, claims like a
  /// class of weight `one`. Returns the share of a claim of 1, times 2^16.
  Lanes share_out(const Board::Prime& listing, V best, V unused, std::int16_t band) {
    const V floor = (best - V::all(band)).max(V::all(0)).max(V::all(INT16_MAX).without(unused));
    const V stretch = V::all(std::int16_t(INT16_MAX / band));

    Lanes* const sums = s_.sums.data();
    std::int32_t* const near_best = s_.near_best.data();
    Int count = 0;
#pragma GCC unroll 4
    for (std::int32_t c = 0, classes = std::int32_t(listing.classes); c < classes; ++c) {
      near_best[count] = c;
      count += V::load(sums[c]).any_above(floor) ? 1 : 0;
    }
    V claims = claim_of(V::all(s_.one), floor, stretch);
    for (Int j = 0; j < count; ++j) {
      const V claim = claim_of(V::load(sums[near_best[j]]), floor, stretch);
      claim.store(sums[near_best[j]]);
      claims = claims + claim;
    }

    Lanes sharpness;
    claims.max(V::all(kWholeShare + 1)).store(sharpness);
    for (std::int16_t& lane : sharpness) {  // a division of integers, in floats for speed
      lane = std::int16_t(std::int32_t(65536.0F * kWholeShare / static_cast<float>(lane)));
    }
    const V scale = V::load(sharpness);
    const std::int32_t* const starts = s_.board.starts.data() + listing.first_class;
    const std::uint16_t* const members = s_.board.members.data();
    Lanes* const shares = s_.shares.data();
    for (Int j = 0; j < count; ++j) {
      const std::int32_t c = near_best[j];
      const V share = V::load(sums[c]).times_high(scale);
      const std::uint16_t* member = members + starts[c];
      const std::uint16_t* const end = members + starts[c + 1];
      add_to(shares[*member++], share);
      do add_to(shares[*member++], share);
      while (member != end);
    }
    return sharpness;
  }

  /// On a large board the slack can stay high for many rounds. All levels would then sink until
  /// the weights are too coarse, so there a position is held against the mean share.
  [[nodiscard]] V wanted_shares() const {
    if (std::ssize(s_.positions) <= kLargeBoard) return V::all(s_.tuning.wanted_share);
    Lanes wanted;
    for (int lane = 0; lane < kLanes; ++lane) {
      const Int total = totals_[lane] + 1;
      const Int slack = std::clamp<Int>(s_.slack[lane], 0, total);
      wanted[lane] = std::int16_t(s_.tuning.wanted_share + kWholeShare * slack / total);
    }
    return V::load(wanted);
  }

  void move_levels() {
    const V wanted = wanted_shares();
    const V lowest = V::all(std::int16_t(-s_.tuning.most_surplus));
    const V rate = V::all(s_.tuning.rate);
    const V keep = V::all(s_.tuning.momentum);
    const V ahead = V::all(s_.tuning.look_ahead);
    Lanes* share = s_.shares.data();
    for (LaneState::Position& position : s_.positions) {
      const V push = (wanted - V::load(*share)).max(lowest).times_fraction(rate);
      V::all(0).store(*share++);
      const V speed = V::load(position.speed).times_fraction(keep) + push;
      speed.store(position.speed);
      const V level = V::load(position.level);
      const V moved = level + speed + push.times_fraction(ahead);
      (moved.max(V::all(0)).min(V::all(kFullLevel)) | level.signs()).store(position.level);
    }
  }

  LaneState& s_;
  PerLane<std::int32_t> totals_{};  // of the weights
  PerLane<std::int32_t> merits_{};  // of the favorites
};

}  // namespace jbound::weighted
