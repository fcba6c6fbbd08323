#include "jbound/windows/scan.hpp"

#include <algorithm>

#include "descent.hpp"
#include "lift.hpp"

namespace jbound {
namespace {

void require_band(const Band& band, Int base, const Records& found) {
  require_range("the number of filters", std::ssize(band.filters), 1, kMaxScanDepth - base);
  require_range("the length", found.max_length(), 1, kMaxScanLength);
  if (band.side != found.side()) throw InputError("the band must have the side of the records");
  require_range("the band's longest length", band.longest, 1, kMaxScanLength);
  require_range("the band's first count", band.first_count, band.side == kMost ? 1 : 0,
                kMaxScanLength);
  // A window that is cut to the greatest length may lose survivors, which only kLeast allows.
  const Int last = band.side == kMost ? found.max_length() + 1 : kMaxScanLength;
  for (const Int mark : band.marks) require_range("a mark", mark, 0, last);
}

}  // namespace

Stretch half_period(Int base, Int max_length) {
  require_range("the base depth", base, 1, kMaxScanDepth);
  require_range("the length", max_length, 0, INT64_MAX);
  const Int period = period_of(Primes(base), base);
  return {period - (max_length / 2 + 1) % period,
          std::min(period, period / 2 + max_length / 2 + 2)};
}

void scan_bands(const std::vector<ScreenedBand>& bands, Int base, const Stretch& stretch,
                Records& least, Records& most) {
  require_range("the base depth", base, 1, kMaxScanDepth - 1);
  require_range("the stretch", stretch.size, 1, kMaxStretch);
  const Int origin = require_range("the first start", stretch.first, 0, kMaxScanStart) - 1;
  const auto found = [&](const Band& band) -> Records& {
    return band.side == kMost ? most : least;
  };
  Int longest = 0;
  Int longest_listed = 0;
  for (const auto& [band, screens] : bands) {
    require_band(band, base, found(band));
    longest = std::max(longest, band.longest);
    if (screens.empty()) longest_listed = std::max(longest_listed, band.longest);
  }

  const Primes primes(kMaxScanDepth);
  const SieveBits bits(primes, base, origin, stretch.size + longest + 1);
  std::vector<Place> places;
  if (longest_listed > 0) bits.list({1, stretch.size + longest_listed + 1}, places);
  for (const ScreenedBand& screened : bands) {
    Comparison comparison(screened.band, stretch.size, found(screened.band));
    if (screened.screens.empty()) {
      descend_by_filters(screened.band, {primes, base, origin}, places, comparison);
    } else {
      descend_by_screens(screened, {primes, base, origin}, bits, stretch.size, comparison);
    }
  }
}

}  // namespace jbound
