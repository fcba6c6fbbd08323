// JBOUND_VECTORISED compiles a function once per x86-64 level, and the loader picks the best one
// that the processor runs. One binary thus serves every node of a mixed cluster. Such a function
// must not throw: GCC 12 cannot unwind through the dispatcher.
#pragma once

#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && __GNUC__ >= 12
#define JBOUND_VECTORISED \
  __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "arch=x86-64-v2", "default")))
#elif defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define JBOUND_VECTORISED __attribute__((target_clones("avx2", "popcnt", "default")))
#else
#define JBOUND_VECTORISED
#endif
