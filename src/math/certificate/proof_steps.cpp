#include "proof_steps.hpp"

#include <cstring>

namespace jbound::certificate {

ProofSteps::ProofSteps(const Formula& formula, TextStream& out)
    : out_(out), last_id_(formula.constraints()), numerals_(std::max(kFactors, last_id_ + 1)) {
  for (Int number = 0; auto& [text, size] : numerals_) {
    text[0] = ' ';
    const char* const end = std::to_chars(&text[1], text.data() + text.size(), number++).ptr;
    size = static_cast<std::uint8_t>(end - text.data());
  }
  out_ << "pseudo-Boolean proof version 3.0\nf " << last_id_ << ";\n";
}

/// Most of a proof is made here. A wrong guess at a branch would cost more than a term does. So
/// each word is copied whether it is wanted or not, and the end moves past it only if it is.
Int ProofSteps::add_up(std::span<const Term> terms) {
  constexpr std::size_t kRoomPerTerm = 5 * sizeof(Numeral);
  out_ << "pol";
  out_.put(kRoomPerTerm * terms.size(), [terms, numerals = numerals_.data()](char* end) {
    constexpr Numeral kPlus{{' ', '+'}, 2};
    constexpr Numeral kTimes{{' ', '*'}, 2};
    const auto append = [&](const Numeral& word, bool is_wanted) {
      std::memcpy(end, &word, sizeof word);
      end += word.size * Int{is_wanted};
    };
    bool is_in_group = false;
    bool has_a_group = false;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const auto [id, factor] = terms[i];
      const bool ends_group = i + 1 == terms.size() || terms[i + 1].factor != factor;
      append(numerals[id], true);
      append(kPlus, is_in_group);
      append(numerals[factor], ends_group);
      append(kTimes, ends_group);
      append(kPlus, ends_group && has_a_group);
      is_in_group = !ends_group;
      has_a_group |= ends_group;
    }
    return end;
  });
  out_ << ";\n";
  return ++last_id_;
}

Int ProofSteps::exclude(const Block& block, const Case& within, std::span<const Choice> choices,
                        std::span<const Int> premises) {
  out_ << "rup";
  for (const std::string_view variable : {block.guard(), std::string_view(within.variable)}) {
    if (!variable.empty()) out_ << " 1 ~" << variable;
  }
  for (const auto& [index, residue, forbidden] : choices) {
    block.name_class(out_ << (forbidden ? " 1 " : " 1 ~"), index, residue);
  }
  out_ << " >= 1;\ndel id";
  for (const Int id : premises) out_ << " " << id;
  out_ << ";\n";
  return ++last_id_;
}

void ProofSteps::conclude() {
  out_ << "rup >= 1;\noutput NONE;\nconclusion UNSAT : " << ++last_id_
       << ";\nend pseudo-Boolean proof;\n";
  out_.flush();
}

}  // namespace jbound::certificate
