// The master's side of a job that keeps, for each k, the longest covering that any of its units
// finds. Of equally long coverings that of the earliest unit stands, so the witness does not depend
// on the schedule.
#pragma once

#include "jbound/columns/columns.hpp"
#include "jbound/columns/witnesses.hpp"
#include "jbound/covering/covering.hpp"
#include "jbound/run/job.hpp"
#include "jbound/run/ledger.hpp"
#include "jbound/tasks/samples.hpp"

namespace jbound {

/// The result of each unit: none if it found nothing of interest.
using CoveringResult = std::optional<Covering>;

void serialize(auto& archive, Covering& covering, unsigned) {
  auto& [length, residues] = covering;
  carry(archive, length, residues);
}

class CoveringPlan final : public JobPlan {
 public:
  /// One of the numbered units of a k.
  struct Turn {
    Int k = 0;
    Int number = 0;
    Int least_length = 0;  ///< a shorter covering is of no interest
  };

  /// What differs from job to job.
  struct Rules {
    const ColumnKind* column;
    std::function<Int(Int k)> unit_count;
    std::function<Message(const Turn&)> unit;  ///< the job's own struct for it
    bool first_unit_alone;                     ///< unit 0 must end before the others begin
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
  [[nodiscard]] std::vector<std::string> groups() const override { return {rules_.column->name}; }

 private:
  /// A k that is under way.
  struct Search {
    Ledger ledger;
    Covering best = {-1, {}};
    Int finder = 0;  // the unit that found it
    bool first_is_out = false;

    [[nodiscard]] Int least_of_interest(Int number) const {
      return best.length + (number < finder ? 0 : 1);
    }
  };

  std::optional<Turn> next_turn();
  std::optional<Turn> turn_of(Int k, Search& search) const;
  void restore(RecordReader& reader, Int kmax);

  Rules rules_;
  std::vector<Int> ks_;
  Int begun_ = 0;
  Column column_;
  Witnesses witnesses_;
  std::map<Int, Search> searches_;
  std::map<int, Turn> out_;  // by rank
};

}  // namespace jbound
