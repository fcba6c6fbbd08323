// Tables that the ranks of a node build once and hold once.
#pragma once

#include <optional>

#include "jbound/arith/table.hpp"
#include "message.hpp"

namespace jbound {

/// The tables live in an anonymous memory file, which the kernel frees when the last rank ends,
/// however it ends. The first rank to ask for a key builds it while the others sleep. If sharing
/// fails in any way, a rank builds its own copy. One thread at a time may use an object.
class NodeMemory final : public TableMemory {
 public:
  /// How another process finds the file.
  struct Address {
    Int process = 0;
    Int descriptor = -1;
    Int nonce = 0;  ///< in the file's name

    void serialize(auto& archive, unsigned) { carry(archive, process, descriptor, nonce); }
  };

  /// Makes the file, for the life of this process. Returns its address.
  static Address create();

  /// Joins the file that a process of this node has created.
  explicit NodeMemory(const Address& address);
  ~NodeMemory() override;
  NodeMemory(const NodeMemory&) = delete;
  NodeMemory& operator=(const NodeMemory&) = delete;

  Block obtain(const std::string& key, const std::function<Block()>& build) override;

 private:
  struct Slot;

  [[nodiscard]] std::optional<Int> claim(const std::string& key) const;
  [[nodiscard]] bool publish(const Block& block, Slot& slot, Int place) const;

  int file_ = -1;
};

}  // namespace jbound
