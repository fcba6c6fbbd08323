// What is being covered: by which primes and how many, which classes are forbidden, and what a
// length proves. The search, the witnesses and the jobs all ask here. The referee has its own view.
//
// For example, h(4) is the problem {4}. The classes of 3, 5 and 7 cover at most the 4 positions
// 0 to 3 while they leave -1 open, and value_of(4) is 10. docs/methods/coverings.md has the proofs.
#pragma once

#include <array>
#include <span>

#include "jbound/covering/selection.hpp"

namespace jbound {

enum class Among { kFirstPrimes, kAnyPrimes };

/// Of the n whose g is sought. An even n has the prime 2, so only the odd integers are positions.
enum class Parity { kEven, kOdd };

/// Any covering can be moved until it leaves position -1 open, so a search seldom needs the others.
enum class Start { kAfterOpen, kAnywhere };

/// Far above h(kMaxExactK).
inline constexpr Int kMaxGap = 4000;

/// The greatest g(n) over the n with k prime factors of that kind; or whether a gap occurs.
struct Problem {
  Int k = 1;
  Among among = Among::kFirstPrimes;
  Parity parity = Parity::kEven;  ///< kOdd only among any primes
  Start start = Start::kAfterOpen;
  /// If it is not 0, a covering has just the length length_of(gap): the next position stays open.
  Int gap = 0;

  /// Whether two consecutive integers coprime to the first k primes differ by that even number.
  static constexpr Problem of_gap(Int k, Int gap) { return {.k = k, .gap = gap}; }

  /// For 'h' or 'H'. The witness of either is for an even n.
  static constexpr Problem of(char function, Int k) {
    return {k, function == 'H' ? Among::kAnyPrimes : Among::kFirstPrimes};
  }
  [[nodiscard]] constexpr char function() const { return has_choice() ? 'H' : 'h'; }

  /// What must be refuted too before a bound holds for the function: for H(k), the odd n.
  [[nodiscard]] constexpr std::optional<Problem> sequel() const {
    if (!has_choice() || parity == Parity::kOdd) return std::nullopt;
    return Problem{k, among, Parity::kOdd};
  }

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
  auto operator<=>(const Problem&) const = default;

  // The moduli.

  /// Whether a covering may leave a prime out. Its residue is then kLeftOut.
  [[nodiscard]] constexpr bool has_choice() const { return among == Among::kAnyPrimes; }
  [[nodiscard]] constexpr Int odd_primes() const { return parity == Parity::kOdd ? k : k - 1; }

  /// All that a search at the length n can name, as a table and as a pool. For k up to kMaxSearchK,
  /// and with a choice for 0 <= n <= kMaxSearchLength.
  [[nodiscard]] Primes primes(Int n) const { return Primes(last_index(n)); }
  [[nodiscard]] Pool pool(Int n) const { return pool_to(last_index(n), odd_primes()); }

  // The forbidden classes.

  /// The positions that no class may hold.
  [[nodiscard]] std::vector<Int> open_ends() const {
    if (gap > 0) return {-1, length_of(gap)};
    return start == Start::kAnywhere ? std::vector<Int>{} : std::vector<Int>{-1};
  }
  static constexpr Int class_of(Int position, Int p) { return (position % p + p) % p; }

  /// The classes of p that leave position -1 open are those below this.
  static constexpr Int classes_of(Int p) { return class_of(-1, p); }

  // Lengths and values.

  /// What g is at most if no covering has the length n, and the length to refute for a bound.
  [[nodiscard]] constexpr Int bound_by(Int n) const { return spacing() * n; }
  [[nodiscard]] constexpr Int length_to_refute(Int bound) const { return bound / spacing(); }

  /// What g is at least if a covering has that length, and back.
  [[nodiscard]] constexpr Int value_of(Int length) const { return bound_by(length + 1); }
  [[nodiscard]] constexpr Int length_of(Int value) const { return length_to_refute(value) - 1; }

  /// A gap has one length only.
  [[nodiscard]] constexpr bool asks_about(Int n) const { return gap == 0 || value_of(n) == gap; }

  // Witnesses.

  /// The classes with their primes, and what they cover. Both throw InputError unless there is one
  /// class for each odd prime, from 0 to p - 1.
  [[nodiscard]] Selection selection(const Residues& residues) const;
  [[nodiscard]] Covering covering(Residues residues) const;

 private:
  [[nodiscard]] constexpr Int spacing() const { return parity == Parity::kEven ? 2 : 1; }
  [[nodiscard]] Int last_index(Int n) const;
};

/// For the classes of p_2, p_3, ... Both throw InputError unless the primes reach that far, and the
/// first unless each class is from 0 to p - 1.
void require_residues(const Primes& primes, const Residues& residues);
Selection with_primes(const Primes& primes, const Residues& residues);

/// covered_length() and run_start(), unchecked, and so for primes of any size. For the second, the
/// residues may be any integers.
Int sieved_length(const Selection& selection);
BigInt start_of(const Selection& selection);

}  // namespace jbound
