// F(m,k) as steps in n = floor(m/2), on which alone it depends. The prime p_j steps by -1 at
// n = 1 (mod p_j), and by the difference of overlap(., j) at each multiple of p_j. For large j that
// difference is one table for all j. For small j it is a periodic table for the first levels, and
// a table for each later level i, which steps at the multiples of p_i p_j.
// Memory: about max_length / 80 bytes.
#include <fmt/format.h>

#include "jbound/bounds/costello_watts.hpp"
#include "method_form.hpp"

namespace jbound {

class CostelloWatts::Form final : public MethodForm {
 public:
  Form(const CostelloWatts& method, Int max_length)
      : MethodForm(method, max_length),
        method_(method),
        p_(method.primes_),
        key_(fmt::format("{} steps {} {}", method.key_, method.max_k_, max_length)),
        head_level_(std::min<Int>(method.options_.depth + 1, 7)),
        minus_one_(table("-1", [] { return std::vector<Weight>(padded_period(1), -1); })) {
    for (Int level = 1; level < head_level_; ++level) add_level(exact_rises(level));
    const Int period = padded_period(method.periods_[head_level_] / 2);
    head_ = table("head", [&] {
      std::vector<Steps> steps{levels_[0]};  // n = phi_min(m,1)
      for (Int j = 2; j <= head_level_; ++j) {
        steps.push_back(Steps::periodic(minus_one_, p_[j], 1));
        append_levels(2, j, p_[j], steps);
      }
      return summed_weights(steps, period);
    });
    shallow_overlap_ = overlap_table("shallow", head_level_ + 1, period);

    // Level i - 1 meets lengths up to max_length / (p_i p_(i+1)), and from some i on is 0 there.
    Int i = head_level_ + 1;
    require_size(max_length / (2 * p_[std::max(i, method.max_k_)]) + 1);  // the least "full" table
    for (; i < method.max_k_; ++i) {
      const Int size = require_size(max_length / (2 * p_[i] * p_[i + 1]) + 1);
      const bool exact = i - 1 <= method.options_.depth;
      const Weights rises = exact ? exact_rises(i - 1) : recursive_rises(i - 1, size);
      if (Steps::finite(rises, 1).first == rises.size()) break;
      add_level(rises);
    }
    full_overlap_ = overlap_table("full", i, require_size(max_length / (2 * p_[i]) + 1));
    full_from_ = i;
  }

  [[nodiscard]] Int head_level() const override { return head_level_; }
  [[nodiscard]] Int head(Int x) const override {
    return method_.formula(2 * require_x(x), head_level_);
  }
  [[nodiscard]] Int term(Int x, Int j) const override {
    return method_.term(2 * require_x(x), require_term(j));
  }

  void append_steps(Int j, std::vector<Steps>& steps) const override {
    if (j == head_level_) {
      steps.push_back(Steps::periodic(head_, 1));
      return;
    }
    steps.push_back(Steps::periodic(minus_one_, p_[require_term(j)], 1));
    if (j >= full_from_) {
      steps.push_back(Steps::finite(full_overlap_, p_[j]));
    } else {
      steps.push_back(Steps::periodic(shallow_overlap_, p_[j]));
      append_levels(head_level_ + 1, j, p_[j], steps);
    }
  }

 private:
  template <typename Build>
  [[nodiscard]] Weights table(const std::string& name, const Build& build) const {
    return {method_.memory_, key_ + " " + name, build};
  }

  void add_level(const Weights& rises) {
    rises_.push_back(rises);
    const bool exact = std::ssize(rises_) <= method_.options_.depth;
    levels_.push_back(exact ? Steps::periodic(rises, 1) : Steps::finite(rises, 1));
  }

  /// The steps of phi_low(floor(2n / (stride p_i)), i-1) for first <= i < end.
  void append_levels(Int first, Int end, Int stride, std::vector<Steps>& steps) const {
    for (Int i = first; i < end; ++i) steps.push_back(levels_[i - 2].stretched(stride * p_[i]));
  }

  [[nodiscard]] Weights overlap_table(const std::string& name, Int j, Int size) const {
    return table(name, [&] {
      std::vector<Steps> steps;
      append_levels(2, j, 1, steps);
      return summed_weights(steps, size);
    });
  }

  [[nodiscard]] Weights exact_rises(Int level) const {
    return table(std::to_string(level), [&] {
      const PeriodTable& exact = method_.exact_[level - 1];
      return periodic_differences(exact.period(), [&](Int n) { return exact.least(n); });
    });
  }

  /// The differences of phi_low(., level), from those of the levels below.
  [[nodiscard]] Weights recursive_rises(Int level, Int size) const {
    return table(std::to_string(level), [&] {
      if (2 * size <= method_.short_) {
        const bool zero = level > std::ssize(method_.rows_);
        return differences(size, [&](Int n) { return zero ? 0 : method_.rows_[level - 1][2 * n]; });
      }
      std::vector<Steps> steps;
      for (Int j = head_level_; j <= level; ++j) append_steps(j, steps);
      const std::vector<Weight> sums =
          sum_steps(steps, std::min(size, method_.periods_[std::min(level, kLastPeriod)] / 2));
      Int at = 0;
      Int value = 0;
      const auto formula = [&](Int r) {  // r rises, and starts again after each period
        if (r / 2 < at) at = value = 0;
        while (at < r / 2) value += sums[++at];
        return value;
      };
      return differences(
          size, [&](Int n) { return std::max<Int>(0, method_.reduce(2 * n, level, formula)); });
    });
  }

  const CostelloWatts& method_;
  const Primes& p_;
  std::string key_;
  Int head_level_;
  Int full_from_ = kMaxK + 1;
  Weights minus_one_;
  Weights head_;
  Weights shallow_overlap_;
  Weights full_overlap_;
  std::vector<Weights> rises_;  // of phi_low(., level), at level - 1
  std::vector<Steps> levels_;   // the same, as steps
};

std::unique_ptr<StepForm> CostelloWatts::step_form(Int max_length) const {
  return std::make_unique<Form>(*this, max_length);
}

}  // namespace jbound
