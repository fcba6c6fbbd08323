#include "proof_steps.hpp"

#include <utility>

namespace jbound::certificate {

ProofSteps::ProofSteps(const Formula& formula, TextStream& out)
    : out_(out), last_id_(formula.constraints()), first_with_(1 << 16, -1) {
  out_ << "pseudo-Boolean proof version 3.0\nf " << last_id_ << ";\n";
}

Int ProofSteps::add_up(std::span<const Term> terms) {
  next_alike_.resize(terms.size());
  for (auto place = static_cast<std::int32_t>(terms.size()) - 1; place >= 0; --place) {
    next_alike_[place] = std::exchange(first_with_[terms[place].factor], place);
  }
  out_ << "pol";
  for (bool is_first = true; const Term& term : terms) {
    std::int32_t place = std::exchange(first_with_[term.factor], -1);
    if (place < 0) continue;
    out_ << " " << Int{term.id};
    while ((place = next_alike_[place]) >= 0) out_ << " " << Int{terms[place].id} << " +";
    if (term.factor > 1) out_ << " " << Int{term.factor} << " *";
    if (!std::exchange(is_first, false)) out_ << " +";
  }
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
