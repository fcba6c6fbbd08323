// Lists of numbers, as people type, paste and save them. docs/manual/g.md has the forms.
#pragma once

#include <optional>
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
    std::optional<std::string> doubt = {};  ///< a reading that the user should know of; given once
  };

  /// Throws InputError if the line could be read in two ways.
  Line read(const std::string& line);

 private:
  /// Of a table, as its heading shows it.
  struct Column {
    char separator = ',';
    std::size_t index = 0;
  };

  bool takes_heading(const std::string& line);
  void add_unquoted(const std::string& text, Line& line);
  void add_field(const std::string& field, bool has_spaced_commas, Line& line);

  bool has_begun_ = false;  // with its numbers, after which there is no heading
  std::optional<Column> column_;
  bool commas_separate_ = false;  // as the list has shown, even with no space after them
  bool has_doubted_ = false;
};

}  // namespace jbound
