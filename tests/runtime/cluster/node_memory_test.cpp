#include "cluster/node_memory.hpp"

#include <atomic>
#include <thread>

#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/search.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("a node builds each table once", "[runtime.cluster]") {
  const NodeMemory::Address address = NodeMemory::create();
  std::atomic<Int> builds = 0;
  std::atomic<Int> wrong = 0;
  const auto rank = [&] {
    NodeMemory memory(address);
    for (Int size = 0; size < 300; ++size) {
      const Table<Int> table(memory, std::to_string(size), [&] {
        ++builds;
        return std::vector<Int>(size * 37, size);
      });
      wrong += table.size() == size * 37 && (size == 0 || table[size * 37 - 1] == size) ? 0 : 1;
    }
  };
  { const std::jthread ranks[] = {std::jthread(rank), std::jthread(rank), std::jthread(rank)}; }
  CHECK(builds == 300);
  CHECK(wrong == 0);
}

TEST_CASE("a rank that cannot share builds its own", "[runtime.cluster]") {
  NodeMemory::Address address = NodeMemory::create();
  NodeMemory joined(address);
  const auto failing = []() -> std::vector<Int> { throw std::runtime_error("no"); };
  CHECK_THROWS(Table<Int>(joined, "a", failing));
  CHECK(Table<Int>(joined, "a", [] { return std::vector<Int>{1}; })[0] == 1);
  CHECK(Table<Int>(joined, std::string(999, 'a'), [] { return std::vector<Int>{2}; })[0] == 2);
  ++address.nonce;
  NodeMemory stranger(address);
  CHECK(Table<Int>(stranger, "a", [] { return std::vector<Int>{3}; })[0] == 3);
}

TEST_CASE("methods with other options do not mistake each other's tables", "[runtime.cluster]") {
  NodeMemory memory(NodeMemory::create());
  for (const Int max_k : {300, 500}) {
    for (const BuchstabOptions& options :
         {BuchstabOptions{3, false, 99}, BuchstabOptions{3, true, 99}, BuchstabOptions{4, true, 99},
          BuchstabOptions{3, false, 50}, BuchstabOptions{3, false, 99, short_tables(4, 5, 60)}}) {
      CHECK(least_bounds(Buchstab(max_k, options, memory)) ==
            least_bounds(Buchstab(max_k, options)));
    }
  }
}
