// What must hold of every job in the list, and of every column in the table.
#include "support/jobs.hpp"
#include "figures/figures.hpp"
#include "known/gather.hpp"
#include "recheck/full_check.hpp"
#include "report/export.hpp"
#include "support/scratch.hpp"
#include "verification/verify.hpp"

using namespace jbound;

namespace {

/// A finished run of the job that writes the column.
JobFile file_with(const ColumnKind& column) {
  std::map<std::string, std::string> options{{"--kmax", "7"}, {"--depth", "3"}, {"--effort", "1"}};
  if (column.function == 'H') options["--any-primes"] = "";
  Document document = run_shuffled(new_run(std::string(column.jobs[0]), options), 1, 100'000);
  document.attributes["complete"] = 1;
  return all_jobs().checked({"a.h5", document});
}

std::vector<std::string> failures_of(const JobFile& file) {
  World world(false);
  Master master(world, all_jobs().workers());
  const VerifyOptions options{.quiet = true};
  Verdict verdict = verify_file(master, file, options);
  const Scratch scratch;
  const FullCheck full{{.file = scratch.file, .quiet = true}};
  if (verdict.failures.empty()) verify_fully(master, all_jobs(), file, options, full, verdict);
  return verdict.failures;
}

}  // namespace

TEST_CASE("each column is written, exported, drawn and checked", "[jobs]") {
  for (const ColumnKind& column : kColumns) {
    const std::string name = column.name;
    CAPTURE(name);
    const JobFile file = file_with(column);
    const Int value = file.document.column(name).at(7);
    CHECK(failures_of(file).empty());

    const Results results({file});
    const Knowledge knowledge = gather(results.files(), {});
    CHECK(export_results(results, knowledge, {"bfile", {name}})
              .ends_with("\n7 " + std::to_string(value) + "\n"));
    bool drawn = false;
    for (const Figure& figure : figures_of(results, knowledge, [](double) {})) {
      for (const Series& series : figure.series) drawn = drawn || series.label == column.legend;
    }
    CHECK(drawn == (column.side != Relation::kAtLeast));  // the band knows h(7) itself

    // h(7) = H(7) = 26. Each side that the column bounds is forged to be just false.
    for (const bool above : {false, true}) {
      Knowledge alone;
      alone.add(file, Origin::kUsersFile);
      const Range range = alone.range(column.function, 7);
      CHECK((above ? range.upper.value <= value : range.lower.value >= value) ==
            column.bounds_from(above));
      if (!column.bounds_from(above)) continue;
      JobFile forged = file;
      forged.document.datasets[name + "/bound"].back() = above ? 24 : 28;
      CHECK(failures_of(forged) == std::vector{name + ": the value at k = 7 is not proven"});
      CHECK_THROWS_AS(gather(Results({forged}).files(), {}), Contradiction);
    }
  }
}

TEST_CASE("a column for which a job has no judge fails the check", "[jobs]") {
  JobFile file = file_with(column_named("lower"));
  file.document.set_column("buchstab", {{7, 26}});
  CHECK_THROWS_WITH(failures_of(file), says("no check for buchstab"));
  file = file_with(column_named("buchstab"));
  file.document.set_column("lower", {{1, 2}});
  file.document.datasets["lower/residues"] = {};
  CHECK_THROWS_WITH(failures_of(file), says("no check for lower"));
}

TEST_CASE("each job reads the options that it offers, and its stored form gives it back",
          "[jobs]") {
  for (const JobKind& kind : all_jobs().kinds()) {
    CAPTURE(kind.name);
    // Each number differs from its default and from the others, so none can stand in for another.
    Typed typed;
    for (Int step = std::ssize(kind.options); const Option& option : kind.options) {
      if (option.is_flag()) typed[option.name] = {""};
      if (option.least != INT64_MIN && option.name != "--kstep" && option.instead_of.empty()) {
        typed[option.name] = {std::to_string(option.least + step)};
      }
      --step;
    }
    Settings settings = Settings::of_command(typed);
    const Request asked(kind, settings);
    for (const Option& option : kind.options)
      CHECK((settings.is_read(option) || !settings.is_typed(option)));

    Settings stored = Settings::of_file(asked.stored_form);
    const Request again(kind, stored);
    CHECK((again.stored_form.attributes == asked.stored_form.attributes));
    CHECK(again.job->packed() == asked.job->packed());
    CHECK(kind.unpack(asked.job->packed())->packed() == asked.job->packed());

    // A parameter that serialize() leaves out would not reach the workers.
    for (const auto& [name, texts] : typed) {
      CAPTURE(name);
      Typed other = typed;
      other.erase(name);
      if (!texts.back().empty()) other[name] = {std::to_string(std::stoll(texts.back()) - 1)};
      Settings changed = Settings::of_command(other);
      CHECK(Request(kind, changed).job->packed() != asked.job->packed());
    }
  }
}
