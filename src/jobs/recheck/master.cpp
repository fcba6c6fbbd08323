// The master of "recheck": one sweep for each claim, for H(k) a second one for the odd n, and then
// one for each gap that is claimed to be missing.
#include "job.hpp"
#include "sweep/estimate.hpp"

namespace jbound {
namespace {

std::vector<Int> ks_in(const Column& claims) {
  std::vector<Int> ks;
  for (const auto& [k, bound] : claims) ks.push_back(k);
  return ks;
}

class RecheckPlan final : public DividedPlan {
 public:
  RecheckPlan(const RecheckParameters& parameters, const Document& document)
      : DividedPlan(ks_in(parameters.claims),
                    {.checked = true, .part = parameters.part, .function = parameters.function},
                    document),
        claims_(parameters.claims),
        gaps_(parameters.gaps),
        proven_(Rechecked::read(document, claims_).proven) {
    take_up(document, std::bind_front(&RecheckPlan::restore, this));
  }

  void save(Document& document) const override {
    document.datasets[kProvenPath].assign(proven_.begin(), proven_.end());
    sweeps_.save(document, [&](Record& state, const Sweep& sweep) {
      state.push_back(stage_of(sweep));
      sweep.append_to(state);
    });
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    return {kRecheckGroup, kRecordsGroup};
  }

 private:
  [[nodiscard]] bool needs_search(Int k) const override {
    return claims_.contains(k) && !proven_.contains(k) &&
           !sweeps_.findings().false_claims.contains(k);
  }

  [[nodiscard]] std::vector<Question> divided_at(Int k) const override {
    const Problem problem = Problem::of(options().function, k);
    std::vector questions{Question::proving(problem, claims_.at(k))};
    if (const auto sequel = problem.sequel()) {
      questions.push_back(Question::proving(*sequel, claims_.at(k)));
    }
    for (const Problem& gap : gaps_) {
      if (gap.k == k) questions.push_back(Question::of_gap(k, gap.gap));
    }
    return questions;
  }

  /// Its place among those of its k.
  [[nodiscard]] Int stage_of(const Sweep& sweep) const {
    const std::vector<Question> questions = divided_at(sweep.question().k());
    return std::ranges::find(questions, sweep.question().problem, &Question::problem) -
           questions.begin();
  }

  [[nodiscard]] double likely_seconds(Int k) const override {
    return usual_seconds(Problem::of(options().function, k), claims_.at(k), true);
  }

  void restore(RecordReader& reader, Int k, bool was_checked) {
    const std::vector<Question> questions = divided_at(k);
    const Int stage =
        require_range("a search's stage", reader.number(), 0, std::ssize(questions) - 1);
    const Question& question = questions[stage];
    Sweep sweep = Sweep::read(question.problem, question.depth, reader, options().part);
    if (sweep.question().n != question.n || sweep.question().scouting)
      throw InputError("its search is not for its claim");
    const bool is_later = stage > 0 && options().part.is_whole();
    const bool counts = sweeps_.admits(
        sweep, was_checked, is_later ? std::optional(questions[stage - 1]) : std::nullopt);
    sweeps_.restore(counts ? std::move(sweep) : begin(k));
  }

  Sweep begin(Int k) override { return Sweep(divided_at(k).front(), options().part); }

  bool follow(Sweep& sweep) override {
    const Int k = sweep.question().k();
    if (sweep.covering() != nullptr) {
      sweeps_.findings().false_claims.insert(k);
      const Problem& problem = sweep.question().problem;
      if (problem.gap > 0) {
        sweeps_.findings().gap_finds.offer(problem, FoundCovering{*sweep.covering(), false});
      }
      return true;
    }
    if (!sweep.is_refuted()) return false;
    sweeps_.keep(sweep);
    const std::vector<Question> questions = divided_at(k);
    if (const Int next = stage_of(sweep) + 1; next < std::ssize(questions)) {
      sweep = Sweep(questions[next], options().part);
      return false;
    }
    if (!options().part.is_whole()) {
      sweeps_.audit().count_as_checked(k);
      return true;
    }
    for (const Problem& gap : gaps_) {
      if (gap.k == k) sweeps_.audit().certify_missing(k, gap.gap);
    }
    if (sweeps_.certify(questions[0].problem, claims_.at(k))) proven_.insert(k);
    return true;
  }

  Column claims_;
  std::set<Problem> gaps_;
  std::set<Int> proven_;
};

}  // namespace

std::unique_ptr<JobPlan> RecheckJob::plan(const Document& document) const {
  return std::make_unique<RecheckPlan>(parameters(), document);
}

}  // namespace jbound
