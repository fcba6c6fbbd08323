// At one level t, the margin is Buchstab's for the first t + k primes, but that the terms after
// the t-th all use U(., t). So the head and the first terms are his steps, and one table of the
// differences of U(., t) serves the rest.
#include "jbound/general/any_upper.hpp"
#include "length_blocks.hpp"

namespace jbound {

class AnySieve::Form final : public StepForm {
 public:
  /// For the lengths of one block. Its term j belongs to k = j - level().
  Form(const AnyUpper& method, const StepForm& head, const LengthBlock& block)
      : base_(method.base_),
        p_(method.primes_),
        head_(head),
        end_(block.end),
        level_(method.long_level(block.begin)),
        falls_(differences(p_.ceil_div(end_ / 2, level_ + 1) + 1,
                           [&](Int y) { return -base_.upper(2 * y, level_); })) {}

  [[nodiscard]] Int end() const { return end_; }
  [[nodiscard]] Int level() const { return level_; }

  [[nodiscard]] Int scale() const override { return 2; }
  [[nodiscard]] Int head_level() const override { return head_.head_level(); }
  [[nodiscard]] Int head(Int x) const override { return head_.head(x); }
  [[nodiscard]] Int term(Int x, Int j) const override {
    return j <= level_ ? head_.term(x, j) : -base_.upper(2 * p_.ceil_div(x, j), level_);
  }

  void append_steps(Int j, std::vector<Steps>& steps) const override {
    if (j <= level_) return head_.append_steps(j, steps);
    const Int size = std::ssize(falls_);
    steps.push_back({falls_.data(), size, p_[j], 1 - p_[j], 0, size - 1});
  }

 private:
  const Buchstab& base_;
  const Primes& p_;
  const StepForm& head_;
  Int end_;
  Int level_;
  std::vector<Weight> falls_;
};

AnySieve::AnySieve(const AnyUpper& method, Int max_length)
    : method_(method), max_length_(max_length), head_(method.base_.step_form(max_length)) {}

Crossings AnySieve::crossings(Int begin, Int end, Int top) {
  require_range("begin", begin, method_.short_limit(), max_length_);
  require_range("end", end, begin, max_length_);
  require_range("top", top, 0, method_.max_k());
  Crossings all{begin, 0, {}};
  for (Int from = begin; from < end && all.last_k() < top; from = form_->end()) {
    const LengthBlock block(from);
    if (!form_ || form_->end() != block.end) form_ = std::make_shared<Form>(method_, *head_, block);
    if (form_->head(from / 2) <= 0) throw InputError("the closure is too short for this search");
    const Int t = form_->level();
    const Crossings found = sieve_crossings(*form_, from, std::min(end, block.end), t + top);
    if (from == begin) all.settled = std::max<Int>(0, found.settled - t);
    while (all.last_k() + t < found.last_k()) all.lengths.push_back(found.at(all.last_k() + t + 1));
  }
  return all;
}

}  // namespace jbound
