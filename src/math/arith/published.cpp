#include "jbound/arith/published.hpp"

#include <array>

namespace jbound {

Int published_h(Int k) {
  static constexpr std::array<Int, kPublishedCount> kValues = {
      2,   4,   6,   10,  14,  22,  26,  34,  40,  46,  58,  66,   74,   90,   100,  106,
      118, 132, 152, 174, 190, 200, 216, 234, 258, 264, 282, 300,  312,  330,  354,  378,
      388, 414, 432, 450, 476, 492, 510, 538, 550, 574, 600, 616,  642,  660,  686,  718,
      742, 762, 798, 810, 834, 858, 876, 908, 926, 954, 978, 1002, 1030, 1058, 1098, 1110};
  return kValues[require_range("k", k, 1, kPublishedCount) - 1];
}

const char* published_source(Int k) {
  require_range("k", k, 1, kPublishedCount);
  if (k <= 20) return "Haugland";
  if (k <= 24) return "Alekseyev";
  if (k <= 49) return "Hagedorn";
  if (k <= 54) return "Ziller and Morack";
  if (k <= 57) return "Gerbicz";
  return "Bozek";
}

Int published_any(Int k) {
  static constexpr std::array<Int, kPublishedAnyCount> kValues = {
      2,   4,   6,   10,  14,  22,  26,  34,  40,  46,  58,  66,  74,  90,  100,
      106, 118, 132, 152, 174, 190, 200, 216, 236, 258, 264, 284, 300, 312, 332,
      354, 378, 390, 420, 438, 462, 482, 500, 520, 544, 566, 588, 610};
  return kValues[require_range("k", k, 1, kPublishedAnyCount) - 1];
}

}  // namespace jbound
