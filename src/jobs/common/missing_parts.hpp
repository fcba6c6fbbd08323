// What a merge tells its user when subtrees are open.
#pragma once

#include "joined_findings.hpp"

namespace jbound {

std::string holes_text(const Holes& holes);

/// Those for the parts that close the holes, and then the merge. Of the N that have been used, it
/// takes the one that repeats the least work. A part that was stopped is resumed, if it is
/// as `checked` as the merged file.
std::vector<std::string> commands_for(const Holes& holes, const std::set<Int>& part_counts,
                                      const std::vector<Input>& inputs, const JobFile& merged,
                                      bool checked);

}  // namespace jbound
