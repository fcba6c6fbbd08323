// A file that gets its name only when it is whole.
#pragma once

#include <filesystem>

#include "input_file.hpp"

namespace jbound {

/// All throw std::system_error. Unless it is published, nothing of it stays.
class Draft {
 public:
  /// Until then it has the name `temporary`. One that may be large is better `nameless`, where the
  /// file system allows that: not even a killed process then leaves it behind.
  Draft(std::filesystem::path temporary, bool nameless);
  ~Draft();
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;

  [[nodiscard]] int descriptor() const { return file_; }

  /// Syncs and closes it. What is left to publish() can hardly fail.
  Stamp finish();

  /// Renames a finished one, within its directory.
  void publish(const std::filesystem::path& target);

 private:
  std::filesystem::path temporary_;
  Descriptor file_;
  bool has_name_ = false;
};

/// For jbound's hidden files. One that stays, as another user's does in a sticky folder, does no
/// harm.
void discard(const std::filesystem::path& path);

}  // namespace jbound
