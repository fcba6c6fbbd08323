#include "checkpoint.hpp"

#include <fmt/format.h>

namespace jbound {
namespace {

/// Whether they agree in all that a job computes. Writing a file adds the attributes that differ.
bool same_work(const Document& read, const Document& written) {
  for (const auto& [name, value] : written.attributes) {
    const auto held = read.attributes.find(name);
    if (name != "program_version" && (held == read.attributes.end() || held->second != value)) {
      return false;
    }
  }
  return read.datasets == written.datasets;
}

}  // namespace

Checkpoint::Checkpoint(const JobList& jobs, const std::string& path, bool overwrite)
    : jobs_(jobs), path_(path), output_(path), overwrite_(overwrite) {}

std::optional<JobFile> Checkpoint::load() {
  std::optional<InputFile> file = overwrite_ ? std::nullopt : InputFile::if_present(path_);
  if (!file) return std::nullopt;
  Stored stored = read_stored(*file, jobs_.datasets());
  JobFile held = jobs_.checked({path_, std::move(stored.document)});
  stamp_ = file->stamp();
  list_additions(stored.image, held.document);
  return held;
}

void Checkpoint::list_additions(const std::shared_ptr<Image>& image, const Document& ours) {
  try {
    additions_ = additions_of(image, ours, jobs_.datasets());
  } catch (const AdditionError& error) {
    trouble_ = error.what();
  }
}

/// After a change by someone else. False if it was to the job's own part.
bool Checkpoint::take_additions(InputFile& file, const Document& ours) {
  try {
    Stored stored = read_stored(file, jobs_.datasets());
    const JobFile held = jobs_.checked({path_, std::move(stored.document)});
    if (!same_work(held.document, ours)) return false;
    list_additions(stored.image, held.document);
  } catch (const InputError& error) {
    trouble_ = error.what();
  } catch (const InputFile::Replaced& error) {
    trouble_ = error.what();
  }
  return true;
}

void Checkpoint::keep_aside() {
  const std::string text = fmt::format("jbound: {}; {} as it was is kept as {}\n",
                                       std::exchange(trouble_, ""), path_, output_.keep_aside());
  std::fputs(text.c_str(), stderr);
}

void Checkpoint::save(Document& document, const std::function<void(Document&)>& update) {
  std::optional<InputFile> present;  // while it is open, no HDF5 program starts to write to it
  if (saved_ || !overwrite_) present = InputFile::if_present(path_);
  bool ours = true;
  if (present && !present->keep_writers_out()) {
    if (!saved_) {
      throw InputError(path_ + " is open for writing in another program; close it there first");
    }
    trouble_ = "another program has the file open for writing";
  } else if (present && present->stamp() != stamp_) {
    ours = take_additions(*present, document);
  }

  update(document);
  const DatasetNames& packed = jobs_.named(document.text("job")).packed;
  std::string image;
  try {
    image = hdf5_image(document, packed, additions_.get());
  } catch (const AdditionError& error) {
    trouble_ = error.what();
    additions_ = nullptr;
    image = hdf5_image(document, packed);
  }
  if (!ours) {
    throw std::runtime_error(
        fmt::format("another job or program has changed the results in {}, so this run stops; its "
                    "work is saved in {}",
                    path_, output_.write_beside(image)));
  }
  if (present && !trouble_.empty()) keep_aside();
  stamp_ = output_.replace(image);
  saved_ = true;
}

}  // namespace jbound
