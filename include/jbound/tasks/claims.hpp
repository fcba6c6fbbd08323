// Checks a list of independent claims on the farm.
#pragma once

#include "jbound/tasks/job.hpp"

namespace jbound {

struct Claim {
  std::string denial;  ///< what to say if it does not hold
  Int cost = 0;        ///< in steps of about 100 ns
  Message content;
};

/// `count` of the rows, the same for the same seed on every machine. All of them if count is 0.
Column sample_of(const Column& column, Int count, Int seed);

/// Appends the denials, in the order of the claims. The workers are those of the job "verify", and
/// get the document's parameters. Throws if a signal stops it.
void check_claims(Master& master, const Document& document, const std::vector<Claim>& claims,
                  bool quiet, std::vector<std::string>& denials);

/// The worker that puts each claim's content to `holds`.
Worker claims_worker(std::function<bool(const Message&)> holds);

}  // namespace jbound
