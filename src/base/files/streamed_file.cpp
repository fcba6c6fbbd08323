#include "streamed_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/statvfs.h>

namespace jbound {
namespace {

/// After so many bytes the system is told that they will not be read again. It then sets the disk
/// to work, which need not catch up at the end, and uses the same memory again.
constexpr std::size_t kMostCached = 16 << 20;

}  // namespace

StreamedFile::StreamedFile(const std::string& name, std::string contents)
    : file_(name, std::move(contents)) {
  try {
    draft_ = patiently([&] { return file_.new_draft(true); });
  } catch (const std::system_error& error) {
    throw_file_error("cannot write " + name, error);
  }
  for (const auto& [ending, program] : kCompressors) {
    if (!name.ends_with(ending)) continue;
    program_ = program;
    try {
      compressor_.emplace(std::vector<std::string>{program_, "-c"}, draft_->descriptor());
    } catch (const std::system_error& error) {
      throw_file_error(fmt::format("{} needs the program {}, which cannot be run", name, program),
                       error);
    }
  }
}

std::optional<double> StreamedFile::free_space() const {
  struct statvfs disk {};
  if (fstatvfs(draft_->descriptor(), &disk) != 0 || disk.f_blocks == 0) return std::nullopt;
  return static_cast<double>(disk.f_bavail) * static_cast<double>(disk.f_frsize);
}

void StreamedFile::write(std::string_view bytes) try {
  if (compressor_) {
    if (!compressor_->send(bytes)) throw file_.failure(program_ + " has failed");
    return;
  }
  write_all(draft_->descriptor(), bytes);
  if ((cached_ += bytes.size()) < kMostCached) return;
  posix_fadvise(draft_->descriptor(), 0, 0, POSIX_FADV_DONTNEED);
  cached_ = 0;
} catch (const std::system_error& error) {
  throw file_.failure(error);
}

Int StreamedFile::finish() try {
  if (compressor_ && !compressor_->finish()) throw file_.failure(program_ + " has failed");
  struct stat written {};
  must(fstat(draft_->descriptor(), &written));
  draft_->finish();
  return written.st_size;
} catch (const std::system_error& error) {
  throw file_.failure(error);
}

void StreamedFile::publish() try {
  draft_->publish(file_.path());
} catch (const std::system_error& error) {
  throw file_.failure(error);
}

}  // namespace jbound
