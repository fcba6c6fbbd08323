// What the jobs share whose column holds a witness for each sampled k.
#pragma once

#include "run/typed.hpp"
#include "samples.hpp"
#include "verification/verify.hpp"

namespace jbound {

template <typename P>
class CoveringJob : public JobWith<P> {
 public:
  using JobWith<P>::JobWith;

  [[nodiscard]] std::vector<std::string> extents() const override { return {Samples::extent()}; }
  [[nodiscard]] std::string advice() const override { return this->parameters().samples.advice(); }
  [[nodiscard]] Judge judge(const std::string& subject) const override {
    return witness_judge(column_named(subject));
  }
};

}  // namespace jbound
