// What is known of h(k) and H(k). Every command asks here, so all give the same answer.
//
// A fact bounds one function at one k, from one side, and has a source. Two rules carry it further:
// one more prime adds at least 2 to either function, and h(k) <= H(k). So a lower bound v at k says
// that f(j) - 2j >= v - 2k at every j >= k, and an upper bound says the like at every j <= k.
// docs/methods/known.md has the proofs.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <span>
#include <tuple>

#include "columns/columns.hpp"
#include "columns/gap_table.hpp"
#include "induction/stored_proof.hpp"
#include "jbound/jbound.hpp"

namespace jbound {

/// Of two facts that say the same, the one from the earlier of these is cited.
enum class Origin { kPublished, kUsersFile, kShippedFile, kComputed, kClassical };

struct Source {
  Origin origin;
  std::string text;       ///< such as "lower in FILE"
  bool is_exact = false;  ///< whether it gives the value itself
};

struct Fact {
  char function = 'h';
  bool upper = false;
  Int k = 0;
  Int value = 0;
  std::shared_ptr<const Source> source = {};
};

using Facts = std::vector<Fact>;

/// The upper bound where there is none.
inline constexpr Int kUnbounded = INT64_MAX;

/// Such as "h(24) <= 234 (SOURCE)".
std::string cited(char function, Int k, const char* sign, const Bound& bound);

/// A proof of the theorem for every k. beyond.hpp has what follows above kMaxK.
struct CitedProof {
  StoredProof proof;
  Origin origin;
  std::string path;

  /// Of a bound from one of its stages.
  [[nodiscard]] std::string source(const std::string& stage) const;
};

/// The gaps at one k, with their source.
struct CitedGaps {
  GapRow row;
  std::string source;
};

class Knowledge {
 public:
  void add(Facts facts);

  /// Its columns, what its unfinished searches have reached, its gaps, and its proof for every k.
  void add(const ResultFile& file, Origin origin);

  /// Two facts that cannot both be true, with their sources, if there are any.
  [[nodiscard]] std::optional<std::string> contradiction() const;

  /// What follows at k from these facts and the `further` ones. Throws Contradiction, which ends a
  /// command with the status 1, if nothing is left between the bounds.
  [[nodiscard]] Range range(char function, Int k, std::span<const Fact> further = {}) const;

  /// Whether a file holds, at this very k, a bound as sharp as inquiry.hpp would compute.
  [[nodiscard]] bool has_usual(char function, bool upper, Int k) const {
    return usual_.contains({function, upper, k});
  }

  /// The upper bounds that no other implies, on h and on H.
  [[nodiscard]] Facts upper_facts() const;

  [[nodiscard]] const std::vector<CitedProof>& proofs() const { return proofs_; }

  /// By k, from the first file that has it.
  [[nodiscard]] const std::map<Int, CitedGaps>& gaps() const { return gaps_; }

 private:
  /// The strongest that bears on the function at k; null if none does.
  [[nodiscard]] const Fact* strongest(char function, bool upper, Int k,
                                      std::span<const Fact> further) const;

  /// By function and side: those that no other implies, in the order in which they reach on.
  std::map<std::pair<char, bool>, Facts> stairs_;
  std::set<std::tuple<char, bool, Int>> usual_;
  std::vector<CitedProof> proofs_;
  std::map<Int, CitedGaps> gaps_;
  std::optional<std::string> on_gaps_;  // the first contradiction
};

}  // namespace jbound
