// A file that one job owns and replaces atomically.
#pragma once

#include <filesystem>
#include <string>

namespace jbound {

/// Beside NAME it keeps .NAME.jbound-lock and, while writing, .NAME.jbound-tmp. The kernel drops
/// the lock when the process dies, and the next job reuses both names, so none pile up.
class OutputFile {
 public:
  /// Throws InputError if the file cannot be written or another job owns it. Follows links.
  explicit OutputFile(const std::string& name);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  [[nodiscard]] bool exists() const;

  /// Writes, syncs and renames. After a failure or a crash the old contents are whole.
  void replace(const std::string& bytes) const;

 private:
  std::string name_;
  std::filesystem::path path_;
  std::filesystem::path lock_path_;
  std::filesystem::path temporary_path_;
  int lock_ = -1;
};

}  // namespace jbound
