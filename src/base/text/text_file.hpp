// Text files as editors, mailers and other systems leave them.
#pragma once

#include <string>
#include <vector>

namespace jbound {

/// Cuts bytes into lines as they arrive. The text is in UTF-8, or in UTF-16 with a byte-order mark.
/// A line ends with LF, CR or both.
class LineCutter {
 public:
  /// The lines that these further bytes complete, in UTF-8.
  std::vector<std::string> take(std::string_view bytes);

  /// The line that has not ended yet.
  [[nodiscard]] const std::string& rest() const { return line_; }

 private:
  enum class Encoding { kUtf8, kLittle, kBig };

  Encoding encoding_ = Encoding::kUtf8;
  std::size_t bytes_ = 0;
  unsigned char previous_ = 0;  // the last byte
  bool follows_cr_ = false;
  std::string line_;
};

/// Marks that cannot be seen count as spaces.
std::vector<std::string> words_of(std::string_view line);

/// A whole text's lines, each as its words.
std::vector<std::vector<std::string>> words_by_line(const std::string& bytes);

}  // namespace jbound
