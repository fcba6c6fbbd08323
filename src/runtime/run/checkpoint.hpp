// A job's result file, which users and other jobs may touch while it runs. Nothing that anyone has
// written to it is lost: it goes into the next checkpoint, or stays under another name.
#pragma once

#include <functional>

#include "files/output_file.hpp"
#include "job_list.hpp"
#include "store/hdf5.hpp"

namespace jbound {

class Checkpoint {
 public:
  /// Takes the file's lock. With `overwrite`, what the file holds now does not count.
  Checkpoint(const JobList& jobs, const std::string& path, bool overwrite);

  /// What the file holds, checked as JobList::open() does. None if there is no file.
  std::optional<JobFile> load();

  /// Lets `update` change the document, and writes it. The document must come as the last save
  /// left it. If another job has written to the file, this saves beside it and throws.
  void save(Document& document, const std::function<void(Document&)>& update);

 private:
  bool take_additions(InputFile& file, const Document& ours);
  void list_additions(const std::shared_ptr<Image>& image, const Document& ours);
  void keep_aside();

  const JobList& jobs_;
  std::string path_;
  OutputFile output_;
  bool overwrite_;
  bool saved_ = false;
  std::optional<Stamp> stamp_;  // of the version that we last read or wrote
  std::shared_ptr<const Additions> additions_;
  std::string trouble_;  // why the next checkpoint cannot hold all that the file does
};

}  // namespace jbound
