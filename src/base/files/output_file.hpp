// A file that one job owns and replaces atomically.
#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include "draft.hpp"

namespace jbound {

/// Beside NAME it keeps .NAME.jbound-lock and, while writing, .NAME.jbound-tmp-RANDOM. The kernel
/// drops the lock when the process dies, and the next job, of any user, takes over the lock file.
class OutputFile {
 public:
  /// Throws InputError if the file cannot be written or another job owns it. Follows links.
  /// `contents` is what a message calls the file's contents.
  explicit OutputFile(const std::string& name, std::string contents = "last checkpoint");
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  /// Writes, syncs and renames. After a failure or a crash the old contents are whole. The new
  /// file has the owner, group, mode and extended attributes of the old, as far as we may set them.
  Stamp replace(const std::string& bytes);

  /// Gives the present file a second name, under which it outlives replace(). Returns that name.
  [[nodiscard]] std::string keep_aside() const;

  /// Writes the bytes under a new name, and returns it.
  std::string write_beside(const std::string& bytes);

  /// For contents that come bit by bit: a draft to publish as path(), with the permissions that
  /// replace() would give. Throws std::system_error.
  std::unique_ptr<Draft> new_draft(bool nameless);
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

  /// What to throw if it cannot be replaced.
  [[nodiscard]] std::runtime_error failure(const std::system_error& error) const;
  [[nodiscard]] std::runtime_error failure(const std::string& cause,
                                           const std::string& advice = "") const;

 private:
  void find_path();
  [[noreturn]] void blame_lock_file(int error) const;
  [[nodiscard]] Descriptor open_lock_file() const;
  void lock();
  void remove_temporaries() const;
  Stamp write_as(const std::filesystem::path& target, const std::string& bytes);
  [[nodiscard]] std::filesystem::path unused_name() const;

  std::string name_;
  std::string contents_;
  std::filesystem::path path_;
  std::filesystem::path lock_path_;
  std::string temporary_prefix_;
  Descriptor lock_;
  bool exists_ = false;
  bool warned_ = false;
};

}  // namespace jbound
