// The one table of columns. A column holds a value for each of some k, and its row here says what
// such a value claims. Merging, the consistency checks, export, show, plot and verify all go by
// this table, and know no column by name.
#pragma once

#include <array>
#include <string_view>

#include "covering/problem.hpp"
#include "store/document.hpp"

namespace jbound {

/// How the function at k compares with the stored value.
enum class Relation { kAtLeast, kEqual, kAtMost };

/// What stands behind each value, in the words of `verify`.
struct Proof {
  bool witnessed;  ///< the file holds a covering for each k
  bool searched;   ///< an exhaustive search found none longer; only `verify --full` repeats it
  const char* items;
  const char* check;
};

inline constexpr Proof kByWitness{true, false, "witnesses", "direct sieving"};
inline constexpr Proof kByWitnessAndSearch{true, true, "witnesses", "direct sieving"};
inline constexpr Proof kBySearch{false, true, "bounds", "a new search"};
inline constexpr Proof kByRecursion{
    false, false, "bounds", "a plain recursion with its own primes and whole-period tables"};
inline constexpr Proof kBySieveOrSearch{
    false, false, "bounds", "a plain recursion, or for k <= 9 a new search under the referee"};

struct ColumnKind {
  const char* name;
  char function;  ///< 'h' for primorials, 'H' for any k primes
  Relation side;
  std::array<std::string_view, 2> jobs;  ///< one or two that write it, and judge it for `verify`
  Proof proof;
  const char* title;   ///< in a LaTeX table
  const char* legend;  ///< in the figures
  const char* line;    ///< gnuplot's; its own dashes or marks as well as colour, for grey print
  bool on_request = false;  ///< its job settles the values that it is asked about, however weak

  [[nodiscard]] constexpr Problem problem(Int k) const { return Problem::of(function, k); }

  [[nodiscard]] constexpr bool is_of(std::string_view job) const {
    return jobs[0] == job || jobs[1] == job;
  }

  /// Whether it bounds the function from that side. An exact value does from both.
  [[nodiscard]] constexpr bool bounds_from(bool above) const {
    return side != (above ? Relation::kAtLeast : Relation::kAtMost);
  }
};

/// In their order in an export. That must stay, so a new one goes last.
inline constexpr ColumnKind kColumns[] = {
    {"lower",
     'h',
     Relation::kAtLeast,
     {"cover", "refute"},
     kByWitness,
     "$h(k) \\ge$",
     "lower bound",
     "linespoints pt 6 ps 0.8 lc '#884488'"},
    {"exact",
     'h',
     Relation::kEqual,
     {"exact", "gaps"},
     kByWitnessAndSearch,
     "$h(k)$",
     "h(k)",
     "points pt 7 ps 0.6 lc '#000000'"},
    {"refutation",
     'h',
     Relation::kAtMost,
     {"refute"},
     kBySearch,
     "$h(k) \\le$ (search)",
     "b(k), by refutation",
     "linespoints pt 9 ps 0.9 lc '#b8860b'",
     true},
    {"buchstab",
     'h',
     Relation::kAtMost,
     {"bounds"},
     kByRecursion,
     "$h(k) \\le$ (Buchstab)",
     "b(k), Buchstab",
     "lines lw 3 lc '#003f7f'"},
    {"costello_watts",
     'h',
     Relation::kAtMost,
     {"bounds"},
     kByRecursion,
     "$h(k) \\le$ (Costello--Watts)",
     "b(k), Costello-Watts",
     "lines lw 3 dt (5,3) lc '#d55e00'"},
    {"any_exact",
     'H',
     Relation::kEqual,
     {"exact"},
     kByWitnessAndSearch,
     "$H(k)$",
     "H(k)",
     "points pt 7 ps 0.6 lc '#000000'"},
    {"any_upper",
     'H',
     Relation::kAtMost,
     {"bounds", "iwaniec"},
     kBySieveOrSearch,
     "$H(k) \\le$",
     "upper bound on H(k), by the sieve",
     "lines lw 3 lc '#003f7f'"},
    {"any_lower",
     'H',
     Relation::kAtLeast,
     {"cover", "refute"},
     kByWitness,
     "$H(k) \\ge$",
     "lower bound on H(k)",
     "linespoints pt 6 ps 0.8 lc '#884488'"},
    {"any_refutation",
     'H',
     Relation::kAtMost,
     {"refute"},
     kBySearch,
     "$H(k) \\le$ (search)",
     "upper bound on H(k), by refutation",
     "linespoints pt 9 ps 0.9 lc '#b8860b'",
     true},
};

/// For a name in the table. In a constant, any other fails to compile.
constexpr const ColumnKind& column_named(std::string_view name) {
  for (const ColumnKind& column : kColumns) {
    if (column.name == name) return column;
  }
  throw std::logic_error("there is no such column");
}

/// The column of the coverings that bound 'h' or 'H' from below.
constexpr const ColumnKind& witnessed_lower(char function) {
  return column_named(function == 'H' ? "any_lower" : "lower");
}

/// Some rows of the table, in its order.
using ColumnKinds = std::vector<const ColumnKind*>;

ColumnKinds columns_in(const Document& document);
ColumnKinds columns_on(Relation side, char function = 'h');

/// The datasets that hold the columns of one job.
DatasetNames column_datasets(std::string_view job);
DatasetNames all_column_datasets();

}  // namespace jbound
