#include "part.hpp"

#include <fmt/format.h>

namespace jbound {

std::vector<Int> Part::subtrees_of(const Question& question) const {
  std::vector<Int> own;
  for (Int place = 0; const Int subtree : question.subtrees().needed()) {
    if (with_place(place++, count) == *this) own.push_back(subtree);
  }
  return own;
}

std::string Part::text() const {
  return fmt::format("{}/{}", index, count);
}

}  // namespace jbound
