// The findings of several files, as one. Their order is no matter, but for the core-hours.
#pragma once

#include "divided_plan.hpp"

namespace jbound {

/// A file that goes into a merge.
struct Input {
  std::string path;
  Part part;
  bool complete = false;
  bool checked = false;
};

struct Contribution {
  Input input;
  Findings findings;
};

class JoinedFindings {
 public:
  /// The plan chooses among coverings. Throws InputError, with the names of two files, if they
  /// divide a search differently, or have different records of the very same search of a subtree.
  void add(Contribution contribution, const DividedPlan& plan);

  struct Result {
    Findings findings;
    /// The first file that closes a subtree which no checked file does, where the mark needs that.
    /// If there is none, those records are the checked ones alone.
    std::optional<std::string> unchecked_file;
  };
  [[nodiscard]] Result result(const DividedPlan& plan) const;

  /// Those with records of another version of the search than this program's.
  [[nodiscard]] const std::vector<std::string>& other_versions() const { return other_versions_; }

 private:
  struct JoinedRecord {
    ProofRecord record;
    std::vector<std::uint32_t> sources;  // by subtree: its file's place in paths_
  };
  using Records = std::map<Problem, JoinedRecord>;

  /// From the last file. Returns the work of the subtrees that were open until now.
  Int add_record(ProofRecord record, Records& records) const;
  void add_time(const Column& microseconds, const Column& all_work, const Column& new_work);
  [[nodiscard]] std::optional<std::string> unchecked_file_at(const Problem& problem) const;

  Findings findings_;  // but for the records
  Records all_;
  Records checked_;
  std::vector<std::string> paths_;
  std::vector<std::string> other_versions_;
  Column scouting_;  // by k: the greatest time of a file that has closed no subtree
};

}  // namespace jbound
