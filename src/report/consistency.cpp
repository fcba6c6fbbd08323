#include "jbound/report/consistency.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "jbound/arith/primes.hpp"
#include "jbound/arith/published.hpp"

namespace jbound {
namespace {

using Text = std::optional<std::string>;

/// One column of one file.
struct Source {
  const ResultFile* file;
  const ColumnKind* column;
  const std::vector<Int>* ks;
  const std::vector<Int>* values;

  [[nodiscard]] Int size() const { return std::ssize(*ks); }
  [[nodiscard]] Finding row(Int i) const { return {(*ks)[i], (*values)[i], column, file}; }
};
using Sources = std::vector<Source>;

Sources sources_of(std::span<const ResultFile> files, bool above) {
  Sources sources;
  for (const ResultFile& file : files) {
    const Document& document = file.document;
    for (const ColumnKind* column : columns_in(document)) {
      if (!column->bounds_from(above)) continue;
      const std::string name = column->name;
      sources.push_back(
          {&file, column, &document.dataset(name + "/k"), &document.dataset(name + "/bound")});
    }
  }
  return sources;
}

/// One more prime adds 2 to a lower bound, which must not then exceed an upper bound. But h is at
/// most H, so a lower bound on H may exceed an upper bound on h.
Text between(const Source& below, const Source& above) {
  if (below.column->is_of_any_primes() && !above.column->is_of_any_primes()) return std::nullopt;
  const auto excess = [](const Source& of, Int i) { return (*of.values)[i] - 2 * (*of.ks)[i]; };
  Int strongest = -1;
  for (Int i = 0, next = 0; i < above.size(); ++i) {
    for (; next < below.size() && (*below.ks)[next] <= (*above.ks)[i]; ++next) {
      if (strongest < 0 || excess(below, next) >= excess(below, strongest)) strongest = next;
    }
    if (strongest < 0 || excess(below, strongest) <= excess(above, i)) continue;
    return fmt::format("the results contradict each other at k = {}: {}, but {}", (*above.ks)[i],
                       finding_text(below.row(strongest)), finding_text(above.row(i)));
  }
  return std::nullopt;
}

struct Published {
  char function;
  Int count;
  Int (*value)(Int k);
};

Text against(const Published& published, const Source& source, bool above) {
  for (Int i = 0; i < source.size(); ++i) {
    const Int k = (*source.ks)[i];
    const Int known = std::min(k, published.count);
    const Int least = published.value(known) + 2 * (k - known);
    if (above ? (*source.values)[i] < least : k == known && (*source.values)[i] > least) {
      return fmt::format("{} contradicts the published {}({}) = {}", finding_text(source.row(i)),
                         published.function, known, published.value(known));
    }
  }
  return std::nullopt;
}

Text against_published(const Source& source, bool above) {
  constexpr Published kOfFirst{'h', kPublishedCount, published_h};
  constexpr Published kOfAny{'H', kPublishedAnyCount, published_any};
  if (!source.column->is_of_any_primes()) return against(kOfFirst, source, above);
  const Text found = against(kOfAny, source, above);
  return found || !above ? found : against(kOfFirst, source, above);
}

Text against_classical(const Source& above) {
  // Primes holds each in 31 bits, so the larger values need no sieving.
  Int count = above.size();
  while (count > 0 && (*above.values)[count - 1] > 2 * Int{INT32_MAX}) --count;
  if (count == 0) return std::nullopt;
  const Primes primes((*above.ks)[count - 1]);
  for (Int i = 0; i < count; ++i) {
    const Int k = (*above.ks)[i];
    if (k == 1 || (*above.values)[i] >= 2 * primes[k - 1]) continue;
    return fmt::format("{} contradicts the classical h({}) >= 2 p_(k-1) = {}",
                       finding_text(above.row(i)), k, 2 * primes[k - 1]);
  }
  return std::nullopt;
}

}  // namespace

Text contradiction_in(std::span<const ResultFile> files) {
  const Sources lower = sources_of(files, false);
  const Sources upper = sources_of(files, true);
  Text found;
  for (const Source& above : upper) {
    for (const Source& below : lower) found = found ? found : between(below, above);
  }
  for (const Source& below : lower) found = found ? found : against_published(below, false);
  for (const Source& above : upper) found = found ? found : against_published(above, true);
  for (const Source& above : upper) found = found ? found : against_classical(above);
  return found;
}

void require_consistent(std::span<const ResultFile> files) {
  if (const Text found = contradiction_in(files)) throw std::runtime_error(*found);
}

}  // namespace jbound
