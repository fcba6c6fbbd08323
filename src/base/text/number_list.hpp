// Lists of numbers, as people type, paste and save them. docs/manual/g.md has the forms.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace jbound {

/// The items of a list with spaces. A space beside an operator is within an item, as in 2^127 - 1.
std::vector<std::string> spaced_items(const std::vector<std::string>& texts);

/// Reads a list line by line. It finds the items, and leaves them to parse_expression().
class NumberList {
 public:
  struct Line {
    std::vector<std::string> items = {};
    std::vector<std::string> doubts = {};  ///< readings that the user should know of; each once
  };

  /// Throws InputError if the line could be read in two ways, and neither is the usual one.
  Line read(const std::string& line);

 private:
  /// Of a table, as its heading shows it.
  struct Column {
    char separator = ',';
    std::size_t index = 0;
    std::size_t cells = 0;
  };

  /// What the list has shown of a mark that may stand between thousands, or between items.
  enum class Use { kUnknown, kGroups, kSeparates };

  bool takes_heading(const std::string& line);
  [[nodiscard]] std::optional<std::string> cell_of_n(const std::string& row) const;
  void add_unquoted(const std::string& text);
  void add_field(const std::string& field, bool has_spaced_commas);
  [[nodiscard]] bool commas_separate(const std::string& word, bool has_spaced_commas);
  void add_spaced(const std::string& text);
  void doubt(const std::string& text, const std::string& reading);

  Line line_;
  std::string carried_;     // of a number that bc has wrapped
  bool has_begun_ = false;  // with its numbers, after which there is no heading
  std::optional<Column> column_;
  Use bare_comma_ = Use::kUnknown;
  Use space_ = Use::kUnknown;
  std::set<std::string> doubted_;
};

}  // namespace jbound
