// How `refute --effort` picks its bound. It refutes ever shorter lengths, each chosen to take a few
// times the work of the one before, until it is near the limit. It sees counted work only. The
// limit decides where the descent stops and which lengths fail, but not the steps, so a higher
// limit never ends at a longer length.
#pragma once

#include <optional>

#include "store/record.hpp"

namespace jbound {

class Descent {
 public:
  /// It is tried whatever its work. Far longer ones still take about half as much.
  static constexpr Int first_length(Int k) { return k * k / 5 + k; }

  /// Nothing is refuted yet.
  Descent() = default;

  /// From what append_to() wrote. Throws InputError if that is malformed.
  explicit Descent(RecordReader& reader);
  void append_to(Record& record) const;

  /// The least length refuted so far, or 0.
  [[nodiscard]] Int refuted() const { return last_.length; }

  /// For a length below refuted(), or the first.
  void succeed(Int length, Int work);

  /// That length has a covering, or takes more than the limit.
  void fail(Int length) { failed_ = length; }

  /// The next length to try, after the first has succeeded. None if the descent is over.
  [[nodiscard]] std::optional<Int> next(Int limit) const;

  /// A guess at how much of a descent is done, from 0 to 1, that rises with the work so far.
  static double share(Int spent, Int limit);

 private:
  struct Success {
    Int length = 0;
    Int work = 0;
  };

  Success last_;
  Success before_;
  Int failed_ = 0;  // the greatest such length; 0 has a covering
};

}  // namespace jbound
