#include "gather.hpp"

#include <algorithm>

#include "literature.hpp"

namespace jbound {
namespace {

void require_consistent(const Knowledge& knowledge) {
  if (const auto found = knowledge.contradiction()) throw Contradiction(*found);
}

void require_above_classical(const Knowledge& knowledge) {
  Facts doubtful = knowledge.upper_facts();
  // p_k < 20 k up to kMaxK, so the larger bounds need no sieving.
  static_assert(kMaxK <= 10'000'000);
  std::erase_if(doubtful, [](const Fact& fact) { return fact.value >= 40 * fact.k; });
  if (doubtful.empty()) return;
  const Primes primes(std::ranges::max(doubtful, {}, &Fact::k).k);
  Knowledge with_classical;
  Facts classical;
  for (const Fact& fact : doubtful) classical.push_back(classical_fact(primes, fact.k));
  with_classical.add(std::move(classical));
  with_classical.add(std::move(doubtful));
  require_consistent(with_classical);
}

}  // namespace

Knowledge gather(std::span<const ResultFile> users, std::span<const ResultFile> shipped) {
  Knowledge knowledge;
  for (const ResultFile& file : users) knowledge.add(file, Origin::kUsersFile);
  require_consistent(knowledge);
  knowledge.add(published_facts());
  require_consistent(knowledge);
  require_above_classical(knowledge);
  for (const ResultFile& file : shipped) knowledge.add(file, Origin::kShippedFile);
  require_consistent(knowledge);
  return knowledge;
}

}  // namespace jbound
