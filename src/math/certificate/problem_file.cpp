#include "problem_file.hpp"

#include <fmt/format.h>

namespace jbound::certificate {
namespace {

constexpr const char* kOnPositions =
    R"(* Let the position i stand for a + 2i + 2, where a is odd. The multiples of an odd prime p are
* then one class of positions modulo p. The variable xP_R is 1 if that of the prime P is R.
)";

constexpr const char* kOnBound =
    R"(* The claim: any {0} consecutive integers hold one that is coprime to the first {1} primes.
* If not, some a is coprime to them, and none of the next {2} odd integers is.
)";

constexpr const char* kOnGap =
    R"(* The claim: no two consecutive integers coprime to the first {1} primes differ by {0}.
* If a and a + {0} do, then none of the {2} odd integers between them is coprime.
)";

constexpr const char* kOnAnyPrimes =
    R"(* The claim: if N has {1} distinct prime factors, any {0} consecutive integers hold one that is
* coprime to N. If not, N is even and some a is coprime to it, but none of the next {2} odd
* integers; or N is odd and some a is coprime to it, but none of the next {3} integers.
* Call those the positions 0, 1, ..., and a the position -1. The multiples of an odd prime p
* are one class of positions modulo p.
)";

constexpr const char* kOnOneParity =
    R"(*
* N is {0}. The variable {1}P_R is 1 if the odd prime P < {3} divides N and has the class R. Any
* larger one holds one position at most, and {2}I is 1 if one of those that divide N holds I.
)";

class BlockWriter {
 public:
  BlockWriter(const Block& block, TextStream& out) : block_(block), out_(out) {}

  void write(const Claim& claim) {
    if (block_.problem.has_choice()) {
      out_ << fmt::format(kOnOneParity, block_.guard(), is_odd() ? "u" : "x", single(), block_.n);
    }
    write_primes();
    if (block_.problem.has_choice()) write_count();
    write_positions();
    write_ends();
    if (block_.is_divided()) write_cases(claim);
  }

 private:
  [[nodiscard]] bool is_odd() const { return block_.problem.parity == Parity::kOdd; }
  [[nodiscard]] const char* single() const { return is_odd() ? "v" : "y"; }

  void write_term(const char* before, Int index, Int residue) {
    block_.name_class(out_ << before, index, residue);
    out_ << " ";
  }

  void write_classes(const char* factor, Int index) {
    for (Int residue = 0; residue < block_.primes[index]; ++residue) {
      write_term(factor, index, residue);
    }
  }

  void write_holders(const char* factor, Int position) {
    for (Int i = 2; i <= block_.last_index; ++i) {
      write_term(factor, i, Problem::class_of(position, block_.primes[i]));
    }
  }

  void write_guard() {
    if (!block_.guard().empty()) out_ << "1 ~" << block_.guard() << " ";
  }

  void write_guarded_comment(std::string_view text) {
    out_ << "* " << text << (block_.guard().empty() ? "" : ", if N is ") << block_.guard() << ".\n";
  }

  void write_primes() {
    const bool may_lack = block_.problem.has_choice();
    out_ << (may_lack ? "* Each prime has one class at most.\n"
                      : "* Each odd prime has one class.\n");
    for (Int i = 2; i <= block_.last_index; ++i) {
      write_classes(may_lack ? "-1 " : "1 ", i);
      out_ << (may_lack ? ">= -1 ;\n" : "= 1 ;\n");
    }
  }

  void write_count() {
    out_ << "* N has " << block_.problem.odd_primes() << " odd primes.\n";
    for (Int i = 2; i <= block_.last_index; ++i) write_classes("-1 ", i);
    for (Int x = 0; x < block_.n; ++x) out_ << "-1 " << single() << x << " ";
    out_ << ">= " << -block_.problem.odd_primes() << " ;\n";
  }

  void write_positions() {
    write_guarded_comment(fmt::format("Each position from 0 to {} is in a class", block_.n - 1));
    for (Int x = 0; x < block_.n; ++x) {
      write_holders("1 ", x);
      if (block_.problem.has_choice()) out_ << "1 " << single() << x << " ";
      write_guard();
      out_ << ">= 1 ;\n";
    }
  }

  void write_ends() {
    for (const Int end : block_.problem.open_ends()) {
      out_ << "* The position " << end << ", which is a";
      if (end >= 0) out_ << " + " << block_.problem.gap;
      out_ << ", is in none.\n";
      write_holders("-1 ", end);
      out_ << ">= 0 ;\n";
    }
  }

  void write_cases(const Claim& claim) {
    out_ << fmt::format(
        "* THE ASSUMPTIONS OF PART {0}/{1}. A case gives each odd prime up to {2} a class that "
        "holds no\n"
        "* position which must be in none{3}. The cases are numbered from 1, in dictionary order.\n"
        "* This part has the numbers that are {0} modulo {1}. A case that is 1 sets its classes.\n",
        claim.part, claim.parts, block_.primes[block_.case_depth],
        block_.problem.has_choice() ? ", or lastly no class" : "");
    for (const auto& [variable, path] : block_.cases) {
      for (const auto& [index, residue, forbidden] : path) {
        write_term(forbidden ? "1 ~" : "1 ", index, residue);
      }
      out_ << -std::ssize(path) << " " << variable << " >= 0 ;\n";
    }
    write_guarded_comment("One of these cases is 1");
    for (const Case& one : block_.cases) out_ << "1 " << one.variable << " ";
    write_guard();
    out_ << ">= 1 ;\n";
  }

  const Block& block_;
  TextStream& out_;
};

/// The first line of the format counts the variables, and the lines that are constraints.
void write_counts(const Formula& formula, TextStream& out) {
  Int variables = 0;
  Int lines = formula.constraints();
  for (const Block& block : formula.blocks) {
    for (Int i = 2; i <= block.last_index; ++i) variables += block.primes[i];
    if (block.is_divided()) variables += std::ssize(block.cases);
    if (block.problem.has_choice()) {
      variables += block.n + 1;
    } else {
      lines -= block.last_index - 1;
    }
  }
  out << "* #variable= " << variables << " #constraint= " << lines << "\n";
}

}  // namespace

void write_problem(const Formula& formula, TextStream& out) {
  const Claim& claim = formula.claim;
  const Problem& problem = claim.problem;
  write_counts(formula, out);
  if (claim.parts == 1) {
    out << "* If these constraints have no solution, then " << claim.text() << ".\n";
  } else {
    out << fmt::format("* Part {0} of {1}. If none of the {1} parts has a solution, then {2}.\n",
                       claim.part, claim.parts, claim.text());
  }
  const char* const meaning = problem.has_choice() ? kOnAnyPrimes
                              : problem.gap > 0    ? kOnGap
                                                   : kOnBound;
  out << fmt::format(fmt::runtime(meaning), claim.value, problem.k, formula.blocks.front().n,
                     formula.blocks.back().n);
  if (!problem.has_choice()) out << kOnPositions;
  for (const Block& block : formula.blocks) BlockWriter(block, out).write(claim);
  if (formula.blocks.size() > 1) out << "*\n* N is even or odd.\n1 even 1 odd >= 1 ;\n";
  out.flush();
}

}  // namespace jbound::certificate
