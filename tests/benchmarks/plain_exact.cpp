// The baseline for the exact job: plain_exact K refutes a covering of length h(K)/2.
#include <cstdlib>

#include "jbound/arith/published.hpp"
#include "jbound/covering/exact_plain.hpp"

int main(int argc, char** argv) {
  const jbound::Int k = argc == 2 ? std::strtoll(argv[1], nullptr, 10) : 0;
  if (k < 1 || k > jbound::kPublishedCount) return 2;
  return jbound::plain_coverable(jbound::Primes(k), k, jbound::published_h(k) / 2) ? 1 : 0;
}
