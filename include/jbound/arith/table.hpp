// Read-only arrays that several processes may hold in common.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// Where large tables live. This base class builds each in the calling process; a subclass may
/// hand out the copy that another process built under the same key.
class TableMemory {
 public:
  struct Block {
    std::shared_ptr<const void> data;
    std::size_t bytes = 0;
  };

  virtual ~TableMemory() = default;

  /// The key must name everything on which the result of `build` depends.
  virtual Block obtain(const std::string& /*key*/, const std::function<Block()>& build) {
    return build();
  }

  static TableMemory& local() {
    static TableMemory memory;
    return memory;
  }
};

/// An immutable array. Copies share its storage.
template <typename T>
class Table {
 public:
  Table() = default;

  /// `build` returns a std::vector<T>, and runs only if `memory` lacks the key.
  template <typename Build>
  Table(TableMemory& memory, const std::string& key, const Build& build)
      : block_(memory.obtain(key, [&] {
          const auto values = std::make_shared<const std::vector<T>>(build());
          return TableMemory::Block{{values, values->data()}, values->size() * sizeof(T)};
        })) {}

  [[nodiscard]] const T* data() const { return static_cast<const T*>(block_.data.get()); }
  [[nodiscard]] Int size() const { return static_cast<Int>(block_.bytes / sizeof(T)); }

  /// Unchecked: 0 <= i < size().
  T operator[](Int i) const { return data()[i]; }

 private:
  TableMemory::Block block_;
};

}  // namespace jbound
