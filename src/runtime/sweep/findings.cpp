#include "findings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "part.hpp"
#include "stored.hpp"

namespace jbound {
namespace {

constexpr const char* kPartCountsPath = "state/part_counts";

/// Beside kRecordFields. The first five have a number for each record, and the others for each k.
/// But "gap" is there only if some record is of one.
constexpr std::array kOtherFields{"k",    "any_primes", "odd_n",       "gap",
                                  "seal", "timed_k",    "microseconds"};

std::string path_of(std::string_view field) {
  return fmt::format("{}/{}", kRecordsGroup, field);
}

/// Reads the datasets of the group side by side.
class GroupReader {
 public:
  explicit GroupReader(const Document& document) : document_(document) {}

  RecordReader& operator[](const char* field) {
    static const Record none;
    const auto found = document_.datasets.find(path_of(field));
    const Record& numbers = found == document_.datasets.end() ? none : found->second;
    return readers_.try_emplace(field, numbers).first->second;
  }

  void require_end() {
    for (const auto& [field, reader] : readers_) {
      if (!reader.done()) throw InputError(fmt::format("/{} is too long", path_of(field)));
    }
  }

 private:
  const Document& document_;
  std::map<std::string, RecordReader> readers_;
};

Problem read_problem(GroupReader& group, bool has_gaps) {
  const bool any = group["any_primes"].flag();
  const bool odd = group["odd_n"].flag();
  if (odd && !any) throw InputError("a record is for an odd n with the first primes");
  if (const Int gap = has_gaps ? group["gap"].number() : 0; gap != 0) {
    if (any) throw InputError("a record is for a gap with any primes");
    return gap_problem(group["k"].number(), gap);
  }
  return {require_range("a record's k", group["k"].number(), 1, kMaxSearchK),
          any ? Among::kAnyPrimes : Among::kFirstPrimes, odd ? Parity::kOdd : Parity::kEven};
}

void read_records(const Document& document, char function, Findings& findings) {
  GroupReader group(document);
  std::vector<RecordReader*> fields;
  fields.reserve(kRecordFields.size());
  for (const char* name : kRecordFields) fields.push_back(&group[name]);
  while (!group["k"].done()) {
    const Problem problem = read_problem(group, document.datasets.contains(path_of("gap")));
    ProofRecord record = read_fields(problem, [&](Int field) { return fields[field]->number(); });
    const bool is_intact = group["seal"].number() == record.seal();
    if (problem.function() != function) continue;
    if (!is_intact) {
      findings.altered.insert(problem);
    } else if (!findings.records.emplace(problem, std::move(record)).second) {
      throw InputError(fmt::format("it has two records at k = {}", problem.k));
    }
  }
  while (!group["timed_k"].done()) {
    const Int k = group["timed_k"].number();
    findings.microseconds[k] =
        require_range("a search's time", group["microseconds"].number(), 0, kMostMicroseconds);
  }
  group.require_end();
}

FoundCoverings stored_coverings(const Document& document, char function) {
  FoundCoverings coverings;
  const Record state = document.optional_dataset(kCoveringsPath);
  for (RecordReader reader(state); !reader.done();) {
    const Int k = require_range("a covering's k", reader.number(), 1, kMaxSearchK);
    const bool is_witness = reader.flag();
    coverings.offer(k, {read_covering(reader, Problem::of(function, k)), is_witness});
  }
  return coverings;
}

/// For each: k, the gap, whether it has a covering, and if so whether that is the witness, and it.
GapFinds stored_gap_finds(const Document& document) {
  GapFinds finds;
  const Record state = document.optional_dataset(kGapFindsPath);
  for (RecordReader reader(state); !reader.done();) {
    const Int k = reader.number();
    const Problem problem = gap_problem(k, reader.number());
    std::optional<FoundCovering> found;
    if (reader.flag()) {
      const bool is_witness = reader.flag();
      found = {read_covering(reader, problem), is_witness};
    }
    finds.offer(problem, found);
  }
  return finds;
}

void append_gap_find(Record& state, const Problem& problem,
                     const std::optional<FoundCovering>& found) {
  state.insert(state.end(), {problem.k, problem.gap, found ? 1 : 0});
  if (!found) return;
  state.push_back(found->is_witness ? 1 : 0);
  append_covering(state, found->covering);
}

}  // namespace

bool FoundCovering::is_better_than(const FoundCovering& other) const {
  return std::tie(covering.length, is_witness, other.covering.residues) >
         std::tie(other.covering.length, other.is_witness, covering.residues);
}

void FoundCoverings::offer(Int k, const FoundCovering& found) {
  FoundCovering& held = try_emplace(k, found).first->second;
  if (found.is_better_than(held)) held = found;
}

void GapFinds::offer(const Problem& problem, const std::optional<FoundCovering>& found) {
  std::optional<FoundCovering>& held = (*this)[problem];
  if (found && (!held || found->is_better_than(*held))) held = found;
}

DatasetNames Findings::datasets() {
  DatasetNames names{kCoveringsPath, kGapFindsPath, kFalseClaimsPath, kPartCountsPath};
  for (const char* field : kRecordFields) names.push_back(path_of(field));
  for (const char* field : kOtherFields) names.push_back(path_of(field));
  return names;
}

DatasetNames Findings::timings() {
  return {path_of("timed_k"), path_of("microseconds")};
}

Findings Findings::read(const Document& document, char function) {
  Findings findings{.coverings = stored_coverings(document, function),
                    .gap_finds = stored_gap_finds(document)};
  read_records(document, function, findings);
  for (const Int k : document.optional_dataset(kFalseClaimsPath)) findings.false_claims.insert(k);
  for (const Int count : document.optional_dataset(kPartCountsPath)) {
    findings.part_counts.insert(require_range("a number of parts", count, 1, kMaxParts));
  }
  return findings;
}

void Findings::save(Document& document) const {
  for (const std::string& path : datasets()) document.datasets.erase(path);
  const auto numbers_of = [&](const char* field) -> Record& {
    return document.datasets[path_of(field)];
  };
  const bool has_gaps =
      std::ranges::any_of(records, [](const auto& item) { return item.first.gap > 0; });
  for (const auto& [problem, record] : records) {
    if (has_gaps) numbers_of("gap").push_back(problem.gap);
    numbers_of("k").push_back(problem.k);
    numbers_of("any_primes").push_back(problem.has_choice() ? 1 : 0);
    numbers_of("odd_n").push_back(problem.parity == Parity::kOdd ? 1 : 0);
    numbers_of("seal").push_back(record.seal());
    std::vector<Record*> fields;
    fields.reserve(kRecordFields.size());
    for (const char* name : kRecordFields) fields.push_back(&numbers_of(name));
    write_fields(record, [&](Int field, Int number) { fields[field]->push_back(number); });
  }
  for (const auto& [k, time] : microseconds) {
    numbers_of("timed_k").push_back(k);
    numbers_of("microseconds").push_back(time);
  }
  for (const auto& [k, found] : coverings) {
    Record& state = document.datasets[kCoveringsPath];
    state.insert(state.end(), {k, found.is_witness ? 1 : 0});
    append_covering(state, found.covering);
  }
  for (const auto& [problem, found] : gap_finds)
    append_gap_find(document.datasets[kGapFindsPath], problem, found);
  for (const Int k : false_claims) document.datasets[kFalseClaimsPath].push_back(k);
  for (const Int count : part_counts) document.datasets[kPartCountsPath].push_back(count);
}

referee::Refuted Findings::shown_at(char function, Int k) const {
  referee::Refuted refuted;
  for (const auto& [problem, record] : records) {
    if (problem.k == k && problem.function() == function)
      referee::conclude(record.account(), refuted);
  }
  return refuted;
}

char searched_function(const Document& document) {
  const auto flag = document.attributes.find("any_primes");
  return flag != document.attributes.end() && flag->second == Attribute(1) ? 'H' : 'h';
}

std::optional<double> stored_core_seconds(const Document& document) {
  const Record times = document.optional_dataset(path_of("microseconds"));
  if (times.empty()) return std::nullopt;
  double seconds = 0;
  for (const Int time : times) seconds += static_cast<double>(time) / 1e6;
  return seconds;
}

void Findings::forget_records(Int k) {
  std::erase_if(records, [k](const auto& item) { return item.first.k == k; });
}

}  // namespace jbound
