// The contents of a result file, in memory. docs/manual/file-format.md describes them.
#pragma once

#include <map>
#include <string>
#include <variant>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

using Attribute = std::variant<Int, std::string>;
using Attributes = std::map<std::string, Attribute>;

/// Names of datasets, each as "group/name".
using DatasetNames = std::vector<std::string>;

/// The values of one column, by k.
using Column = std::map<Int, Int>;

/// The accessors throw InputError if the item is missing or of the wrong kind.
struct Document {
  Attributes attributes;
  std::map<std::string, std::vector<Int>> datasets;  ///< by "group/name"
  Attributes notes = {};  ///< integers and strings that the user has attached, for `info` to show

  [[nodiscard]] Int number(const std::string& name) const;
  [[nodiscard]] const std::string& text(const std::string& name) const;
  [[nodiscard]] const std::vector<Int>& dataset(const std::string& path) const;

  /// The dataset, or an empty list if there is none.
  [[nodiscard]] std::vector<Int> optional_dataset(const std::string& path) const;

  [[nodiscard]] bool has_column(const std::string& name) const;

  /// Checks that k rises within 1..kMaxK and that each has a bound in 1..kMaxLength.
  [[nodiscard]] Column column(const std::string& name) const;
  void set_column(const std::string& name, const Column& column);
};

/// A bound on h(k) or H(k) that an unfinished search has reached, and that is in no column yet.
struct InterimBound {
  char function = 'h';
  bool upper = false;
  Int k = 0;
  Int value = 0;
};

/// A document, the file that it is in, and what its job makes of it.
struct ResultFile {
  std::string path;
  Document document;
  std::vector<InterimBound> interim = {};
  std::string usual_column = {};  ///< one that is as sharp as what `show` would compute

  [[nodiscard]] bool complete() const { return document.number("complete") == 1; }
};

/// The "group" of "group/name".
inline std::string group_of(const std::string& path) {
  return path.substr(0, path.find('/'));
}

std::string to_text(const Attribute& attribute);

}  // namespace jbound
