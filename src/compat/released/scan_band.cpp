// The released scan of one band, with no screens.
#include "jbound/windows/scan.hpp"

namespace jbound {

void scan_band(const Band& band, Int base, const Stretch& stretch, Records& found) {
  scan_bands({{band}}, base, stretch, found, found);
}

}  // namespace jbound
