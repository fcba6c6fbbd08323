// Between a job's own structs and the messages of the farm. With these, no job sees a message.
#pragma once

#include "cluster/codec.hpp"
#include "job.hpp"

namespace jbound {

/// A job whose parameters are the struct P. That has `static Options options()`,
/// `static P read(Settings&)` and serialize().
template <typename P>
class JobWith : public Job {
 public:
  using Parameters = P;

  explicit JobWith(P parameters) : parameters_(std::move(parameters)) {}

  [[nodiscard]] const P& parameters() const { return parameters_; }
  [[nodiscard]] Message packed() const final { return encode(parameters_); }

 private:
  P parameters_;
};

/// The list's entry for J, which derives from JobWith.
template <typename J>
JobKind job_kind(std::string name, std::string about, DatasetNames datasets) {
  using P = typename J::Parameters;
  return {std::move(name),
          std::move(about),
          P::options(),
          std::move(datasets),
          [](Settings& from) -> std::unique_ptr<Job> { return std::make_unique<J>(P::read(from)); },
          [](const Message& packed) -> std::unique_ptr<Job> {
            return std::make_unique<J>(decode<P>(packed));
          }};
}

/// A plan that hands out Units and takes Results. It remembers which rank has which unit. Work
/// that has no checkpoints takes Plan for its Base.
template <typename Unit, typename Result, typename Base = JobPlan>
class PlanOf : public Base {
 public:
  std::optional<Message> next(int rank) final {
    std::optional<Unit> unit = next_unit();
    if (!unit) return std::nullopt;
    return encode(out_[rank] = std::move(*unit));
  }

  void merge(int rank, const Message& result) final {
    merge_result(out_.at(rank), decode<Result>(result));
  }

 private:
  virtual std::optional<Unit> next_unit() = 0;
  virtual void merge_result(const Unit& unit, Result result) = 0;

  std::map<int, Unit> out_;
};

/// `compute` takes a Unit and returns a Result.
template <typename Unit, typename Result, typename Compute>
Worker worker_of(Compute compute) {
  return [compute = std::move(compute)](const Message& unit) mutable {
    return encode<Result>(compute(decode<Unit>(unit)));
  };
}

/// `holds` takes the Content of a claim, and says whether it is true.
template <typename Content, typename Holds>
Judge judge_of(Holds holds) {
  return [holds = std::move(holds)](const Message& content) mutable {
    return holds(decode<Content>(content));
  };
}

}  // namespace jbound
