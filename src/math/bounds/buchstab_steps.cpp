// L(n,k) = least(n) - sum_j U(ceil(n/p_j), j-1) as steps in n. The term of p_j steps at
// n = p_j y + 1 - p_j by the difference of -U(y, j-1). For large j that is one table for all j.
// For small j it is a table for the y under closure, and after those the difference of the exact
// table and, at the multiples of each p_i, that of L(., i-1).
// Memory: 20 MB, and about max_length / 100 bytes.
#include <fmt/format.h>

#include "jbound/bounds/buchstab.hpp"
#include "method_form.hpp"

namespace jbound {

class Buchstab::Form final : public MethodForm {
 public:
  Form(const Buchstab& method, Int max_length)
      : MethodForm(method, max_length),
        method_(method),
        p_(method.primes_),
        key_(fmt::format("{} steps {} {}", method.key_, method.max_k_, max_length)),
        depth_(method.depth_),
        open_(method.closure_ + 2) {
    const PeriodTable& exact = method.exact_.back();
    rises_.push_back(table("least", [&] {
      return periodic_differences(exact.period(), [&](Int n) { return exact.least(n); });
    }));
    levels_.push_back(Steps::periodic(rises_[0], 1));
    most_falls_ = table("most", [&] {
      return periodic_differences(exact.period(), [&](Int n) { return -exact.most(n); });
    });
    for (Int at = 0; at < std::ssize(method.most_rows_); ++at) {
      closed_falls_.push_back(table(fmt::format("closed {}", at), [&] {
        return differences(open_, [&](Int y) { return -method.most_rows_[at][y]; });
      }));
    }

    // Level i - 1 meets n up to max_n / (p_i p_(i+1)), and from some i on is 0 there.
    const Int max_n = max_length / 2;
    Int i = depth_ + 2;
    for (; i < method.max_k_; ++i) {
      const Weights rises =
          recursive_rises(i - 1, require_size(ceil_div(max_n, p_[i + 1]) / p_[i] + 1));
      const Steps steps = Steps::finite(rises, 1);
      if (steps.first == rises.size() && i - depth_ >= std::ssize(closed_falls_)) break;
      rises_.push_back(rises);
      levels_.push_back(steps);
    }
    if (i >= method.max_k_) return;
    full_falls_ = table("full", [&] {
      std::vector<Steps> steps;
      append_falls(i, 1, steps);
      return summed_weights(steps, require_size(ceil_div(max_n, p_[i]) + 1));
    });
    full_from_ = i;
  }

  [[nodiscard]] Int head_level() const override { return depth_; }
  [[nodiscard]] Int head(Int x) const override { return method_.exact_.back().least(require_x(x)); }
  [[nodiscard]] Int term(Int x, Int j) const override {
    const Int y = p_.ceil_div(require_x(x), require_term(j));
    return -method_.most(y, j - 1);
  }

  void append_steps(Int j, std::vector<Steps>& steps) const override {
    if (j == depth_) {
      steps.push_back(levels_[0]);
    } else if (require_term(j) >= full_from_) {
      steps.push_back(Steps::finite(full_falls_, p_[j], 1 - p_[j]));
    } else {
      append_falls(j, p_[j], steps);
    }
  }

 private:
  template <typename Build>
  [[nodiscard]] Weights table(const std::string& name, const Build& build) const {
    return {method_.memory_, key_ + " " + name, build};
  }

  /// The steps of -U(ceil(x / stride), j-1).
  void append_falls(Int j, Int stride, std::vector<Steps>& steps) const {
    const Weights& closed = closed_falls_[std::min(j - depth_, std::ssize(closed_falls_)) - 1];
    steps.push_back(Steps::finite(closed, stride, 1 - stride));
    steps.push_back(Steps::periodic(most_falls_, stride, 1 - stride, open_));
    for (Int i = depth_ + 1; i < j; ++i) {
      Steps level = levels_[i - 1 - depth_];
      level.first = std::max(level.first, ceil_div(open_, p_[i]));
      steps.push_back(level.stretched(p_[i] * stride, 1 - stride));
    }
  }

  /// The differences of L(., level), from those of the levels below.
  [[nodiscard]] Weights recursive_rises(Int level, Int size) const {
    return table(std::to_string(level), [&] {
      const auto tabulated = [&](Int n) { return method_.least(n, level); };
      if (size <= method_.size_) return differences(size, tabulated);
      std::vector<Steps> steps;
      for (Int j = depth_; j <= level; ++j) append_steps(j, steps);
      const std::vector<Weight> sums = sum_steps(steps, size);
      Int value = 0;
      return differences(size, [&](Int n) {
        if (n > 0) value += sums[n];
        return n < method_.size_ ? tabulated(n) : std::max<Int>(0, value);
      });
    });
  }

  const Buchstab& method_;
  const Primes& p_;
  std::string key_;
  Int depth_;
  Int open_;  // the first y at which a difference of U is free of closure
  Int full_from_ = kMaxK + 1;
  Weights most_falls_;
  Weights full_falls_;
  std::vector<Weights> closed_falls_;  // of -U(., i) below open_, at i - depth_
  std::vector<Weights> rises_;         // of L(., i), at i - depth_
  std::vector<Steps> levels_;          // the same, as steps
};

std::unique_ptr<StepForm> Buchstab::step_form(Int max_length) const {
  return std::make_unique<Form>(*this, max_length);
}

}  // namespace jbound
