#include <fmt/format.h>

#include <csignal>

#include "activity.hpp"
#include "arith/interruption.hpp"
#include "certificate/problem_file.hpp"
#include "certification/proof_size.hpp"
#include "certification/witness.hpp"
#include "claims.hpp"
#include "cluster/signals.hpp"
#include "commands.hpp"
#include "files/streamed_file.hpp"
#include "output.hpp"
#include "output_names.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

using certificate::Counterexample;
using certificate::Formula;
using certificate::TextStream;

const Option kPrefix{
    .name = "--output",
    .value = "PREFIX",
    .help = "Write PREFIX.opb and PREFIX.pbp; end it in .gz, .xz or .zst to compress the second",
    .letter = 'o'};
const Option kSizeOnly{.name = "--estimate", .help = "Only say how large the proof would be"};

/// What a compressor leaves of a proof: a little more than gzip and zstd do.
constexpr double kCompressedShare = 0.3;

std::string size_text(double bytes, int digits = 3) {
  constexpr std::array kUnits{"bytes", "kB", "MB", "GB", "TB", "PB"};
  const double rounded = std::stod(fmt::format("{:.{}g}", bytes, digits));
  std::size_t unit = 0;
  while (unit + 1 < kUnits.size() && rounded >= std::pow(1000, unit + 1)) ++unit;
  return fmt::format("{:g} {}", rounded / std::pow(1000, unit), kUnits[unit]);
}

struct Names {
  std::string problem;
  std::string proof;
};

/// The prefix may have the ending of either file already, and a compressor's after that.
Names names_for(std::string prefix) {
  const std::string typed = prefix;
  std::string compression;
  for (const auto& [ending, program] : kCompressors) {
    if (lower_case(typed).ends_with(ending)) compression = ending;
  }
  prefix.resize(prefix.size() - compression.size());
  if (const std::string low = lower_case(prefix); low.ends_with(".opb") || low.ends_with(".pbp")) {
    prefix.resize(prefix.rfind('.'));
  }
  const std::string stem = std::filesystem::path(prefix).filename();
  if (names_stdout(prefix) || stem.empty() || stem == "." || stem == "..") {
    throw InputError(fmt::format(
        "-o {}: certify writes two files, so give the start of their names, such as -o proofs/h24",
        printable(typed)));
  }
  return {prefix + ".opb", prefix + ".pbp" + compression};
}

double problem_bytes(const Formula& formula) {
  TextStream counted;
  write_problem(formula, counted);
  return static_cast<double>(counted.size());
}

/// Every part has all of the problem file, so only the proof can be made smaller.
void require_room(const StreamedFile& proof, const Names& names, const Formula& formula,
                  double bytes) {
  const double of_problem = problem_bytes(formula);
  const double of_proof = bytes * (proof.is_compressed() ? kCompressedShare : 1);
  const double room = proof.free_space().value_or(of_problem + of_proof);
  if (of_problem + of_proof <= room) return;
  const double parts =
      std::ceil(4 * of_proof / (room - of_problem)) * static_cast<double>(formula.claim.parts);
  const bool has_parts = of_problem < room && parts <= kMaxParts;
  throw InputError(printable(fmt::format(
      "{} and {} would take about {}, and the disk has {} free{}", names.problem, names.proof,
      size_text(of_problem + of_proof, 2), size_text(room),
      has_parts
          ? fmt::format(". Claim less, or write a share of it, such as --part 1/{:.0f}", parts)
          : "")));
}

int disprove(const Formula& formula, const Counterexample& found) {
  print(witness_text(formula.claim, found));
  remark(fmt::format("the claim that {} is false, so no proof is written", formula.claim.text()));
  return kFailed;
}

std::string subject_of(const certificate::Claim& claim) {
  const Part part{claim.part, claim.parts};
  return claim.text() + (part.is_whole() ? "" : ", part " + part.text());
}

certificate::ProofSize size_or_witness(const Formula& formula) {
  doing("estimating the size of the proof");
  if (auto found = shipped_counterexample(formula.claim)) return {0, std::move(found)};
  return estimate_proof(formula);
}

/// The sizes of the two files, unless the claim is false.
struct Written {
  std::optional<Counterexample> found = {};
  double problem_size = 0;
  double proof_size = 0;
};

Written write_files(const Formula& formula, const Names& names, bool quiet) {
  StreamedFile problem(names.problem, "earlier text");
  StreamedFile proof(names.proof, "earlier text");
  const auto [bytes, found] = size_or_witness(formula);
  if (found) return {found};
  require_room(proof, names, formula, bytes);
  if (!quiet) remark(fmt::format("the proof will have about {} of text", size_text(bytes, 2)));

  doing("writing " + printable(names.problem));
  TextStream problem_text([&](std::string_view text) {
    interruption_point();
    problem.write(text);
  });
  write_problem(formula, problem_text);

  doing("writing " + printable(names.proof));
  double written = 0;
  TextStream proof_text([&, expected = bytes](std::string_view text) {
    proof.write(text);
    written += static_cast<double>(text.size());
    reach(written < expected ? written / expected : kUnknownShare);
  });
  if (const auto late = write_proof(formula, proof_text)) return {late};

  const auto proof_size = static_cast<double>(proof.finish());
  const auto problem_size = static_cast<double>(problem.finish());
  interruption_point();
  problem.publish();  // first, so that an earlier proof outlives a failure
  proof.publish();
  return {std::nullopt, problem_size, proof_size};
}

/// A signal ends the program as usual, but only once the files are tidied away.
Written tidily(const std::function<Written()>& work) {
  catch_stop_signals();
  const Interruptible watch([] {
    if (stop_signal() != 0) throw std::runtime_error("stopped by " + signal_name(stop_signal()));
  });
  try {
    return work();
  } catch (const std::exception&) {  // also a compressor's failure, as it may get the signal first
    if (stop_signal() == 0) throw;
  }
  remark(fmt::format("stopped by {}, so no proof is written", signal_name(stop_signal())));
  std::signal(stop_signal(), SIG_DFL);
  std::raise(stop_signal());
  exit_process(kFailed);  // after a signal that is ignored by default
}

int answer_certify(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Formula formula(read_claim(settings));
  if (settings.flag(kSizeOnly)) {
    const auto [bytes, found] = size_or_witness(formula);
    if (found) return disprove(formula, *found);
    print(fmt::format("{}: the proof would have about {} of text, and the problem file {}\n",
                      subject_of(formula.claim), size_text(bytes, 2),
                      size_text(problem_bytes(formula))));
    return kDone;
  }
  if (!settings.is_typed(kPrefix)) {
    throw InputError("-o PREFIX is required, or --estimate (see jbound certify --help)");
  }
  const Names names = names_for(settings.text(kPrefix));
  const Written written =
      tidily([&] { return write_files(formula, names, settings.flag(kQuiet)); });
  if (written.found) return disprove(formula, *written.found);
  print(fmt::format(
      "{}: wrote {} ({}) and {} ({}).\nCheck them with veripb, or with: jbound-pbcheck {} {}\n",
      subject_of(formula.claim), printable(names.problem), size_text(written.problem_size),
      printable(names.proof), size_text(written.proof_size), printable(file_word(names.problem)),
      printable(file_word(names.proof))));
  return kDone;
}

}  // namespace

Command certify_command() {
  return {.name = "certify",
          .about = "Write a proof of h(K) <= M that other people's checkers can read",
          .options = joined(claim_options(), {kPrefix, kSizeOnly}),
          .answer = answer_certify};
}

}  // namespace jbound
