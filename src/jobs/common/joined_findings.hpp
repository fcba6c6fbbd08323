// The findings of several files, as one. Their order is no matter, but for the core-hours.
#pragma once

#include "divided_plan.hpp"

namespace jbound {

/// A file that goes into a merge.
struct Input {
  std::string path;
  Part part;
  bool complete = false;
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

  [[nodiscard]] const Findings& findings() const { return findings_; }

  /// Those with a closed subtree that the referee has not followed.
  [[nodiscard]] const std::vector<std::string>& unchecked_files() const { return unchecked_; }

 private:
  /// Returns the work of the subtrees that were open until now.
  Int add_record(ProofRecord record);

  Findings findings_;
  std::vector<std::string> paths_;
  std::map<Problem, std::vector<std::uint32_t>> sources_;  // by subtree: its place in paths_
  std::vector<std::string> unchecked_;
};

}  // namespace jbound
