// The tables of whole periods take a quarter of a second to build, which is more than most
// questions take. So the front door keeps them, in 21 MB, from one call to the next.
#pragma once

#include <map>
#include <mutex>

#include "jbound/arith/table.hpp"

namespace jbound {

class KeptTables final : public TableMemory {
 public:
  static KeptTables& shared() {
    static KeptTables tables;
    return tables;
  }

  /// It builds outside the lock, so that no thread waits where it cannot be interrupted.
  Block obtain(const std::string& key, const std::function<Block()>& build) override {
    if (!key.starts_with("period ")) return build();
    std::unique_lock lock(mutex_);
    if (kept_.contains(key)) return kept_.at(key);
    lock.unlock();
    const Block built = build();
    lock.lock();
    return kept_.emplace(key, built).first->second;
  }

 private:
  std::mutex mutex_;
  std::map<std::string, Block> kept_;
};

}  // namespace jbound
