// The master's side of a job that keeps, for each k, the longest covering that any of its units
// finds. Of equally long coverings that of the earliest unit stands, so the witness does not depend
// on the schedule.
#pragma once

#include "jbound/columns/columns.hpp"
#include "jbound/columns/witnesses.hpp"
#include "jbound/run/job.hpp"
#include "jbound/run/ledger.hpp"
#include "jbound/sweep/stored.hpp"
#include "jbound/tasks/samples.hpp"

namespace jbound {

/// The result of each unit: none if it found nothing of interest.
using CoveringResult = std::optional<Covering>;

/// Where a checkpoint has each k that is under way.
inline constexpr const char* kSearchesPath = "state/searches";

/// One such k.
struct StoredSearch {
  Int k = 0;
  Int finder = 0;  ///< the unit that found `best`
  Covering best;
  Ledger ledger;
};

void append_search(Record& state, const StoredSearch& search);

/// Checks each one.
std::vector<StoredSearch> stored_searches(const Document& document, Int kmax,
                                          const std::function<Int(Int k)>& unit_count);

class CoveringPlan final : public JobPlan {
 public:
  /// One of the numbered units of a k.
  struct Turn {
    Int k = 0;
    Int number = 0;
  };

  /// What differs from job to job.
  struct Rules {
    const ColumnKind* column;
    std::function<Int(Int k)> unit_count;
    std::function<Message(const Turn&)> unit;  ///< the job's own struct for it
    std::function<double(double k)> cost;      ///< relative, for progress only
    const char* unit_name;                     ///< likewise
  };

  /// The datasets of the job with that name.
  static DatasetNames datasets(const std::string& job);

  CoveringPlan(const Samples& samples, Rules rules, const Document& document);

  std::optional<Message> next(int rank) override;
  void merge(int rank, const Message& result) override;
  void save(Document& document) const override;
  [[nodiscard]] Status status() const override;
  [[nodiscard]] std::vector<InterimBound> interim() const override;
  [[nodiscard]] std::vector<std::string> groups() const override { return {rules_.column->name}; }

 private:
  /// A k that is under way.
  struct Search {
    Ledger ledger;
    Covering best = {-1, {}};
    Int finder = 0;  // the unit that found it

    [[nodiscard]] Int least_of_interest(Int number) const {
      return best.length + (number < finder ? 0 : 1);
    }
  };

  std::optional<Turn> next_turn();
  static std::optional<Turn> turn_of(Int k, Search& search);

  Rules rules_;
  std::vector<Int> ks_;
  Int begun_ = 0;
  Column column_;
  Witnesses witnesses_;
  std::map<Int, Search> searches_;
  std::map<int, Turn> out_;  // by rank
};

}  // namespace jbound
