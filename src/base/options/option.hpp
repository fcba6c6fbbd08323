// An option of a command. Its name, default, limits and help stand together, beside the code that
// reads it:
//   const Option kEffort{.name = "--effort", .value = "E", .usual = 4, .least = 1, .most = 99,
//                        .help = "Attempts for each k (default {usual})"};
#pragma once

#include <optional>

#include "store/document.hpp"

namespace jbound {

struct Option {
  std::string name;        ///< "--band-ratio", or "FILE" for an argument that has no dashes
  std::string value = {};  ///< what the help calls its value; "--name" without one is a flag
  std::optional<Attribute> usual = {};  ///< the default

  Int least = INT64_MIN;                ///< for a number
  Int most = INT64_MAX;                 ///<
  std::vector<std::string> words = {};  ///< for a choice, in the order of its enum
  std::string when = {};                ///< if the limits depend on a case, that case

  /// The help puts in what {usual}, {least}, {most} and {words} stand for.
  std::string help = {};

  char letter = 0;        ///< 'o' for -o
  bool required = false;  ///< the parser insists on it, so that not even --resume can do without
  bool many = false;      ///< a list; otherwise the last one typed counts
  std::string stored_as = {};     ///< its attribute in a file, if that is not as attribute() says
  std::string instead_of = {};    ///< an option that may not be typed with it
  bool optional_in_file = false;  ///< a flag that is off in a file without its attribute
  bool names_input = false;       ///< its value is a file that a job reads, and must not replace

  [[nodiscard]] bool is_positional() const { return !name.starts_with("--"); }
  [[nodiscard]] bool is_flag() const { return value.empty() && !is_positional(); }

  /// "band_ratio" for --band-ratio.
  [[nodiscard]] std::string attribute() const;

  /// Returns the number. Throws InputError unless it is from least to most.
  [[nodiscard]] Int within_limits(Int number) const;

  [[nodiscard]] std::string help_text() const;
};

/// In the order of the help.
using Options = std::vector<Option>;

Options joined(Options first, const Options& second);

}  // namespace jbound
