// A job that the program does not have runs, extends and opens like any other.
#include "run/run.hpp"
#include "run/typed.hpp"
#include "store/hdf5.hpp"
#include "support/jobs.hpp"
#include "support/scratch.hpp"

using namespace jbound;

namespace {

const Option kCount{.name = "--count", .value = "N", .least = 1, .most = 99};
const Option kFactor{.name = "--factor", .value = "F", .usual = 3};
constexpr const char* kMultiplesPath = "multiples/values";

struct MultiplesParameters {
  Int count = 0;
  Int factor = 0;

  static Options options() { return {kCount, kFactor}; }
  static MultiplesParameters read(Settings& settings) {
    return {settings.number(kCount), settings.number(kFactor)};
  }
  void serialize(auto& archive, unsigned) { carry(archive, count, factor); }
};

/// For one rank, so results come in order.
class MultiplesPlan final : public PlanOf<Int, Int> {
 public:
  MultiplesPlan(Int count, std::vector<Int> values) : count_(count), values_(std::move(values)) {}

  void save(Document& document) const override { document.datasets[kMultiplesPath] = values_; }
  [[nodiscard]] Status status() const override { return {}; }
  [[nodiscard]] std::vector<std::string> groups() const override {
    return {group_of(kMultiplesPath)};
  }

 private:
  std::optional<Int> next_unit() override {
    return std::ssize(values_) < count_ ? std::optional(std::ssize(values_) + 1) : std::nullopt;
  }
  void merge_result(const Int& /*unit*/, Int result) override { values_.push_back(result); }

  Int count_;
  std::vector<Int> values_;
};

class MultiplesJob final : public JobWith<MultiplesParameters> {
 public:
  using JobWith::JobWith;

  [[nodiscard]] std::vector<std::string> extents() const override { return {kCount.attribute()}; }
  [[nodiscard]] std::unique_ptr<JobPlan> plan(const Document& document) const override {
    return std::make_unique<MultiplesPlan>(parameters().count,
                                           document.optional_dataset(kMultiplesPath));
  }
  [[nodiscard]] Worker worker(TableMemory& /*memory*/) const override {
    return worker_of<Int, Int>([factor = parameters().factor](Int n) { return factor * n; });
  }
  [[nodiscard]] Judge judge(const std::string& subject) const override { throw no_judge(subject); }
  void check(const Document& /*document*/, const VerifyOptions& /*options*/,
             Verdict& verdict) const override {
    verdict.trusted.emplace_back("everything");
  }
};

}  // namespace

TEST_CASE("a new job needs only its line in the list", "[runtime.run]") {
  const JobList jobs({job_kind<MultiplesJob>("multiples", "", {kMultiplesPath})});
  const Scratch scratch;
  const auto run = [&](const std::map<std::string, std::string>& options) {
    World world(false);
    Master master(world, jobs.workers());
    return run_job(master, jobs, request_of(jobs.named("multiples"), options),
                   {.file = scratch.file, .quiet = true});
  };
  CHECK(run({{"--count", "2"}}).file.document.dataset(kMultiplesPath) == std::vector<Int>{3, 6});
  CHECK(run({{"--count", "4"}}).written);
  CHECK(!run({{"--count", "3"}}).written);
  CHECK_THROWS_WITH(run({{"--count", "5"}, {"--factor", "2"}}),
                    says("factor is 3 in the file but 2 here"));

  const JobFile file = jobs.open(scratch.file);
  CHECK(file.complete());
  CHECK(file.document.number("count") == 4);
  CHECK(file.document.dataset(kMultiplesPath) == std::vector<Int>{3, 6, 9, 12});
  CHECK_THROWS_WITH(all_jobs().open(scratch.file), says("the job 'multiples' is unknown"));
}
