#!/usr/bin/env bash
# The unit tests again, under ASan and UBSan.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

expect 0 cmake -S "$root" -B "$build/sanitized" -DJBOUND_TESTS=ON -DJBOUND_SANITIZE=ON \
  -DJBOUND_WHOLE_LAYERS=ON -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON -DCMAKE_BUILD_TYPE=None \
  -DCMAKE_CXX_FLAGS=-O1 -DCMAKE_CXX_COMPILER_LAUNCHER=
expect 0 cmake --build "$build/sanitized" --target unit_tests --parallel "$(nproc)"
LSAN_OPTIONS=suppressions=$root/tests/support/leaks.txt \
  ctest --test-dir "$build/sanitized" --tests-regex '^unit' --output-on-failure --parallel "$(nproc)"
