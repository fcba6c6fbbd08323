// The parameters of the job "window", and its worker.
#include "job.hpp"

#include <fmt/format.h>

#include "common/seed_option.hpp"
#include "gapcoin.hpp"
#include "store/stream.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

const Option kIntegers{.name = "M",
                       .least = 1,
                       .most = kMaxWindowLength,
                       .help = "The number of consecutive integers, at most {most}",
                       .required = true,
                       .stored_as = "m"};
const Option kPrimes{.name = "K",
                     .least = 1,
                     .most = kMaxWindowK,
                     .help = "The number of primes, at most {most}",
                     .required = true,
                     .stored_as = "k"};
const Option kAttempts{.name = "--effort",
                       .value = "E",
                       .usual = 8,
                       .least = 1,
                       .most = kMaxAttempts,
                       .help = "Attempts (default {usual}); more is never worse"};
/// A result file holds a name for the offset under this option's name, and its residues too.
const Option kFrom{.name = "--from",
                   .value = "FILE",
                   .help = "Start from the offset in this Gapcoin file; the result is no worse",
                   .names_input = true};

/// The offset modulo the prime 2^61 - 1, so that another start is another run.
std::string fingerprint(const std::optional<Residues>& from) {
  if (!from) return "none";
  return BigInt(offset_of(*from) % ((BigInt(1) << 61) - 1)).get_str(16);
}

GapcoinFile read_gapcoin(const std::string& path) {
  constexpr Int kMostBytes = 4'000'000;  // an offset below P_K has under 50000 digits
  const std::string bytes = first_bytes(path, kMostBytes + 1);
  try {
    if (std::ssize(bytes) > kMostBytes) throw InputError("it is over 4 MB");
    if (holds_hdf5(path)) {
      throw InputError(
          "it is a result file, from which `jbound export --format gapcoin` makes one");
    }
    return parse_gapcoin(bytes);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} is no Gapcoin file: {}", printable(path), error.what()));
  }
}

Residues residues_from(const std::string& path, Int m, Int k, Settings& settings) {
  GapcoinFile file = read_gapcoin(path);
  const std::string name = printable(path);
  if (file.m != m || file.k != k) {
    throw InputError(fmt::format("{} is for M = {} and K = {}, not for M = {} and K = {}", name,
                                 file.m, file.k, m, k));
  }
  if (file.offset % 2 != 0) {  // the window gains an even integer, so it is no worse
    --file.offset;
    settings.remarks().push_back(name + " has an odd offset; rounding it down, as the miners do");
  }
  const Primes primes(k);
  SparseWindow window = window_of(primes, m, residues_at(primes, k, file.offset));
  if (window.count != file.count) {
    settings.remarks().push_back(
        fmt::format("{} states {} candidates, but its offset has {}; using the true count", name,
                    file.count, window.count));
  }
  return std::move(window.residues);
}

std::optional<Residues> read_from(Settings& settings, Int m, Int k) {
  const std::vector<std::string> paths = settings.typed(kFrom);
  const Document* file = paths.empty() ? settings.file() : nullptr;
  std::optional<Residues> from;
  if (!paths.empty()) {
    from = residues_from(paths.back(), m, k, settings);
  } else if (file != nullptr && file->datasets.contains(kWindowFromPath)) {
    from = stored_residues(*file, kWindowFromPath, k);
  }
  const std::string name = fingerprint(from);
  if (file != nullptr && file->text(kFrom.attribute()) != name) {
    throw InputError("the offset that it starts from is not the one that it names");
  }
  settings.stored_form().attributes[kFrom.attribute()] = name;
  if (from) settings.stored_form().datasets[kWindowFromPath] = *from;
  return from;
}

}  // namespace

JobKind WindowJob::kind() {
  return job_kind<WindowJob>("window", "Find M consecutive integers with few coprime to K primes",
                             {kWindowCountPath, kWindowBoundPath, kWindowResiduesPath,
                              kWindowAttemptsPath, kWindowFromPath});
}

Options WindowParameters::options() {
  return {kIntegers, kPrimes, kAttempts, kAttemptSeed, kFrom};
}

WindowParameters WindowParameters::read(Settings& settings) {
  const Int m = settings.number(kIntegers);
  const Int k = settings.number(kPrimes);
  return {m, k, settings.number(kAttempts), settings.number(kAttemptSeed),
          read_from(settings, m, k)};
}

std::vector<std::string> WindowJob::extents() const {
  return {kAttempts.attribute()};
}

Worker WindowJob::worker(TableMemory& memory) const {
  const auto& [m, k, effort, seed, from] = parameters();
  const Int bound = sieved_fewest(m, k, memory);
  return worker_of<WindowUnit, WindowResult>(
      [primes = Primes(k), search = WindowSearch{m, k, seed, bound, from}](const WindowUnit& unit) {
        return WindowResult{window_attempt(primes, search, unit.attempt), search.enough};
      });
}

}  // namespace jbound
