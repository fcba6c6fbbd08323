#include "shipped.hpp"

#include "gather.hpp"
#include "store/hdf5.hpp"

namespace jbound {

struct ShippedBytes {
  const char* path;
  const char* begin;
  const char* end;
};

#include "shipped-files.inc"  // made by cmake/built_in.cmake

namespace {

/// No job is at hand to say which column is the usual one. In a shipped file it is the sharpest by
/// a sieve, unless the file is a proof for every k. A test holds that against the job's word.
ResultFile shipped_file(const ShippedBytes& bytes) {
  DatasetNames wanted = all_column_datasets();
  std::ranges::move(StoredProof::datasets(), std::back_inserter(wanted));
  std::ranges::move(GapTable::datasets(), std::back_inserter(wanted));
  ResultFile file{bytes.path, read_built_in({bytes.begin, bytes.end}, wanted)};
  if (StoredProof::finished_in(file.document)) return file;
  const ColumnKind* sharpest = columns_in(file.document).at(0);
  if (!sharpest->proof.witnessed && !sharpest->proof.searched) file.usual_column = sharpest->name;
  return file;
}

}  // namespace

const std::vector<ResultFile>& shipped_files() {
  static const std::vector<ResultFile> files = [] {
    std::vector<ResultFile> all;
    for (const ShippedBytes& bytes : kShippedBytes) all.push_back(shipped_file(bytes));
    return all;
  }();
  return files;
}

const Knowledge& shipped_knowledge() {
  static const Knowledge knowledge = gather({}, shipped_files());
  return knowledge;
}

}  // namespace jbound
