// Hands out the pieces of the sweeps for several k, the least k first, and holds what they have
// found. What a sweep is for, and what follows it, is the plan's business.
#pragma once

#include <utility>

#include "audit.hpp"
#include "cluster/progress.hpp"
#include "findings.hpp"
#include "units.hpp"

namespace jbound {

inline constexpr const char* kSweepsPath = "state/sweeps";

struct SweepOptions {
  bool checked = false;
  /// The work after which a piece is split; 0 for some seconds' worth, which the jobs use.
  Int budget = 0;
  Part part = {};
  char function = 'h';
};

class Sweeps {
 public:
  /// What a plan supplies.
  class Guide {
   public:
    virtual ~Guide() = default;

    /// The first sweep for a k.
    virtual Sweep begin(Int k) = 0;

    /// Called after each result, and for a sweep that has no work left. It may aim the sweep anew
    /// or replace it, and returns true if the k is finished.
    virtual bool follow(Sweep& sweep) = 0;

    /// Whether a k may begin only when all those before it are finished.
    [[nodiscard]] virtual bool goes_in_order() const { return false; }

    /// Whether the file has a value at k. Then only a finished record may stand beside it, and a
    /// sweep, which is to check it, builds on none.
    [[nodiscard]] virtual bool has_value(Int /*k*/) const { return false; }

    /// A guess at the core-seconds of a whole k, undivided.
    [[nodiscard]] virtual double likely_seconds(Int /*k*/) const { return 1; }

    /// The share of a k's work that is behind it, if it is not that of its one full sweep.
    [[nodiscard]] virtual std::optional<double> share_at(const Sweep& /*sweep*/) const {
      return std::nullopt;
    }
  };

  /// All that save() writes.
  static DatasetNames datasets();

  /// The guide must outlive this. It reads the document's findings, and in a checked run the
  /// referee's accounts. A full sweep builds on the record that these have of it.
  Sweeps(Guide& guide, const SweepOptions& options, const Document& document = {});

  /// Adds a k, unless a checkpoint has given it a sweep.
  void add(Int k);

  /// Whether a k is added, and not finished.
  [[nodiscard]] bool awaits(Int k) const {
    return unbegun_.contains(k) || held_back_.contains(k) || sweeps_.contains(k);
  }

  /// Takes back a k that has not begun, so that this run leaves it as it is.
  void hold_back(Int k);

  /// In a checkpoint each k under way has k, whether it is checked, and what the plan appends.
  /// The record of its sweep stands among the findings too, unless they have a fuller or another
  /// one.
  void save(Document& document, const std::function<void(Record&, const Sweep&)>& append) const;

  /// Calls `read` for each. That must call admits(), and then restore().
  using Reader = std::function<void(RecordReader&, Int k, bool was_checked)>;
  static void read_under_way(const Document& document, const Reader& read);

  /// Whether a sweep from the checkpoint may be carried on. A checked run counts only what the
  /// referee saw, and has in its account; `refuted_before` is as Audit::resume() takes it.
  bool admits(const Sweep& sweep, bool was_checked, const std::optional<Question>& refuted_before);

  /// For such a sweep, or one that has not begun.
  void restore(Sweep sweep);

  /// Puts the sweep's record among the findings, in the place of any other for its problem. In a
  /// checked run, this and save() throw referee::Rejection unless the account bears the record out.
  void keep(const Sweep& sweep);

  /// The account with which a full sweep would begin, on the word of the record that it builds on.
  [[nodiscard]] referee::Account opening_account(const Question& question) const;

  /// Whether the findings refute each subtree of this run's part, as well as this run would.
  [[nodiscard]] bool has_refuted_part(const Question& question) const;

  /// Whether this run needs no more sweep for the question: its account has refuted it, or where it
  /// keeps none that can close, the findings have.
  [[nodiscard]] bool has_refuted(const Question& question) const;

  /// A plan calls this before it stores a bound on the problem's function. True if the bound is
  /// checked. Throws referee::Rejection if it should be, and is not.
  bool certify(const Problem& problem, Int bound);
  [[nodiscard]] const Audit& audit() const { return audit_; }
  Audit& audit() { return audit_; }

  /// A line for the user on each sweep that was not admitted as its account disagreed.
  std::string take_news() { return std::exchange(news_, ""); }

  /// Makes that question the next unit. Its result comes back through take_estimate().
  void ask_estimate(std::function<Question()> question) { to_estimate_ = std::move(question); }
  std::optional<double> take_estimate() { return std::exchange(estimate_, std::nullopt); }

  std::optional<SweepUnit> next();
  void merge(const SweepUnit& unit, const SweepResult& result);

  [[nodiscard]] const SweepOptions& options() const { return options_; }
  [[nodiscard]] const std::map<Int, Sweep>& under_way() const { return sweeps_; }
  [[nodiscard]] const Findings& findings() const { return findings_; }
  Findings& findings() { return findings_; }

  /// Of a run for these k. One that was never added is finished.
  [[nodiscard]] Status status(const std::vector<Int>& ks) const;

 private:
  std::optional<Batch> batch_of(Sweep& sweep) const;
  void prepare(Sweep& sweep);
  [[nodiscard]] const ProofRecord* record_to_build_on(const Question& question) const;
  void adapt_batch_size(const BatchResult& results);
  [[nodiscard]] double share_of(Int k) const;
  [[nodiscard]] double seconds_left(Int k) const;

  Guide& guide_;
  SweepOptions options_;
  Audit audit_;
  Findings findings_;
  std::string news_;
  std::set<Int> unbegun_;
  std::set<Int> held_back_;
  std::map<Int, Sweep> sweeps_;
  Int batch_size_ = 1;
  std::function<Question()> to_estimate_;
  std::optional<double> estimate_;
};

}  // namespace jbound
