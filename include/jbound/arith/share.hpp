// How a long computation says how far it has got.
#pragma once

#include <functional>

namespace jbound {

/// Told now and then how much is done, from 0 to 1. It may be empty.
using ShareListener = std::function<void(double share)>;

}  // namespace jbound
