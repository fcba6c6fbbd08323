// The master of "exact": a Climb for each k that has no value, or whose value is yet to be checked.
// A part climbs only as far as its own subtrees are refuted, and --scout only until it has scouted.
// The master of "gaps" is one too, and goes on where a climb ends.
#pragma once

#include "climb.hpp"
#include "columns/witnesses.hpp"
#include "job.hpp"
#include "old_files/exact_ledgers.hpp"

namespace jbound {

class ExactPlan : public SearchPlan {
 public:
  ExactPlan(const ExactParameters& parameters, const Document& document, Int budget);

  /// Takes up the document's unfinished work. It must follow the construction.
  void start(const Document& document);

  void save(Document& document) const override;
  [[nodiscard]] std::vector<std::string> groups() const override;
  [[nodiscard]] std::vector<InterimBound> interim() const final;
  [[nodiscard]] Findings offer() const override;
  [[nodiscard]] bool needs_checked(const Problem& problem, const FoundCoverings& found) const final;
  std::string take_news() final;

 protected:
  Sweep begin(Int k) override;
  bool follow(Sweep& sweep) override;
  [[nodiscard]] double likely_seconds(Int k) const override;
  [[nodiscard]] bool has_done_share(Int k) const override;
  [[nodiscard]] std::vector<Question> divided_at(Int k) const override;

  /// When the climb is over. As follow(), it may replace the sweep, or say that the k is finished.
  virtual bool conclude(const Climb& climb, Sweep& sweep);

  /// A k that is under way, in a checkpoint.
  virtual void append_state(Record& state, const Sweep& sweep) const;
  virtual void restore(RecordReader& reader, Int k, bool was_checked);

  /// The witness of a value, or the best covering that the run has found or was given.
  [[nodiscard]] std::optional<FoundCovering> held_at(Int k) const;

  FoundCoverings& coverings() { return sweeps_.findings().coverings; }
  [[nodiscard]] bool only_scouts() const { return only_scouts_; }

  /// Whether this run stores values, as a scout and a part do not.
  [[nodiscard]] bool is_whole() const { return options().part.is_whole() && !only_scouts_; }

  /// Throws referee::Rejection unless the referee agrees.
  void store(Int k, const Covering& longest);

  /// SearchPlan::withdraw(), and the witness too.
  void take_out(Int k, std::string why);

 private:
  [[nodiscard]] bool needs_search(Int k) const final;

  /// held_at(), or a better one that ships.
  [[nodiscard]] FoundCovering best_at(Int k) const;

  void read_estimate(const Document& document);
  void note(const Climb& climb, const Sweep& sweep);
  void withdraw_unless_equal(Int k, Int by_covering);

  bool only_scouts_;
  Witnesses witnesses_;
  ExactLedgers ledgers_;
  std::map<Int, Climb> climbs_;     // for each k that was begun
  Int last_ = 0;                    // the greatest k that had work left at the start
  std::optional<double> estimate_;  // of the core-seconds of that k, from samples
  std::string advice_;
};

}  // namespace jbound
