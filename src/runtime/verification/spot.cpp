#include "spot.hpp"

#include <fmt/format.h>

#include <deque>

#include "run/job_list.hpp"
#include "spot_draw.hpp"
#include "spot_population.hpp"
#include "sweep/sweep_plan.hpp"

namespace jbound {
namespace {

/// Searches the drawn subtrees: a sweep for those of one record and one length.
class SpotPlan final : public SweepPlan<Plan> {
 public:
  SpotPlan(const Population& population, const std::vector<Int>& drawn)
      : SweepPlan({.checked = true}) {
    std::map<std::pair<Problem, Int>, std::vector<Spot>> groups;
    for (const Int place : drawn) {
      const Spot& spot = population.spots[place];
      groups[{spot.problem(), spot.claim().length}].push_back(spot);
      work_[spot.problem().k] += population.work[place];
    }
    for (auto& [key, spots] : groups) waiting_[key.first.k].push_back(std::move(spots));
    for (const auto& [k, work] : work_) sweeps_.add(ks_.emplace_back(k));
  }

  [[nodiscard]] Status status() const {
    return {sweeps_.status(ks_).share, "searching subtrees again"};
  }

  std::vector<std::string> failures;
  Int refuted = 0;   ///< as the referee's account says
  Int compared = 0;  ///< with their records, and found the same

 private:
  [[nodiscard]] double likely_seconds(Int k) const override {
    return static_cast<double>(work_.at(k));
  }

  Sweep begin(Int k) override {
    const std::vector<Spot>& spots = waiting_.at(k).front();
    const ProofRecord& record = *spots.front().record;
    std::vector<Int> subtrees;
    subtrees.reserve(spots.size());
    for (const Spot& spot : spots) subtrees.push_back(spot.subtree);
    Sweep sweep(record.asked_at(spots.front().claim().length), subtrees);
    if (record.version == kSearchVersion) sweep.set_terms(record.budget, true);
    return sweep;
  }

  bool follow(Sweep& sweep) override {
    const Question& question = sweep.question();
    const Int k = question.k();
    if (const Covering* const found = sweep.covering()) {
      const Int gap = question.problem.gap;
      failures.push_back(fmt::format(
          "at k = {} a subtree that is said to be refuted at the length {} has a covering of {}{}",
          k, question.n, found->length, gap > 0 ? fmt::format(", and so the gap {}", gap) : ""));
    } else if (sweep.is_refuted()) {
      for (const Spot& spot : waiting_.at(k).front()) compare(spot, sweep);
    } else {
      return false;
    }
    waiting_.at(k).pop_front();
    if (waiting_.at(k).empty()) return true;
    sweep = begin(k);
    return false;
  }

  void compare(const Spot& spot, const Sweep& sweep) {
    const Int k = spot.problem().k;
    if (!sweeps_.audit().has_closed(sweep.question(), spot.subtree)) return;
    ++refuted;
    if (!spot.is_comparable()) return;
    if (sweep.record().subtrees[spot.subtree] == spot.claim()) {
      ++compared;
    } else {
      failures.push_back(fmt::format("at k = {} the record of subtree {} is not that of its search",
                                     k, spot.subtree));
    }
  }

  std::map<Int, std::deque<std::vector<Spot>>> waiting_;  // by k; the first is under way
  Column work_;                                           // by k
  std::vector<Int> ks_;
};

std::string percent_text(double share) {
  return share >= 1 ? "100%" : fmt::format("{:.2g}%", std::min(99.0, 100 * share));
}

void say_what_was_covered(const Population& population, const std::vector<Int>& drawn, Int compared,
                          Int seed, Verdict& verdict) {
  double all = 0;
  double covered = 0;
  for (const Int work : population.work) all += static_cast<double>(work);
  for (const Int place : drawn) covered += static_cast<double>(population.work[place]);
  const Int count = std::ssize(population.spots);
  verdict.checked.push_back(fmt::format(
      "{} of {} subtrees ({}), with {} of their {} work, by a new search under the referee; "
      "{} were compared with their records",
      drawn.size(), count,
      percent_text(static_cast<double>(drawn.size()) / static_cast<double>(count)),
      percent_text(covered / all), population.has_guesses ? "guessed" : "recorded", compared));
  if (std::ssize(drawn) == count) return;
  verdict.trusted.push_back(fmt::format("the search: the {} subtrees outside the sample (seed {})",
                                        count - std::ssize(drawn), seed));
}

}  // namespace

void spot_check(Master& master, const JobFile& file, const VerifyOptions& options,
                Verdict& verdict) {
  const Population population(file.document);
  if (population.spots.empty()) {
    verdict.notes.emplace_back("it rests on no exhaustive search, so --spot has nothing to draw");
    return;
  }
  if (!population.unrecorded.empty()) {
    verdict.notes.push_back(
        fmt::format("it has no records for k = {}, so subtrees there are refuted afresh",
                    ranges_text(population.unrecorded)));
  }
  if (!population.other_version.empty()) {
    verdict.notes.push_back(fmt::format(
        "its records for k = {} are of another version of the search than this program's {}, so "
        "subtrees there are refuted afresh, and not compared",
        ranges_text(population.other_version), kSearchVersion));
  }
  if (population.untallied > 0) {
    verdict.notes.push_back(fmt::format(
        "{} subtrees have no digest in its records, so those are refuted afresh, and not compared",
        population.untallied));
  }
  const std::vector<Int> drawn = drawn_by_turns(population.work, options.spot, options.seed);
  SpotPlan plan(population, drawn);
  Progress progress(options.quiet, [&] { return plan.status(); });
  run_check(master, plan, setup_message(file.request, Duty::kCompute), progress);
  verdict.failures.insert(verdict.failures.end(), plan.failures.begin(), plan.failures.end());
  if (!plan.failures.empty()) return;
  if (plan.refuted != std::ssize(drawn)) {
    throw referee::Rejection("its account has a drawn subtree open");
  }
  say_what_was_covered(population, drawn, plan.compared, options.seed, verdict);
}

}  // namespace jbound
