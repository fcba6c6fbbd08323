#!/usr/bin/env bash
# The least start, beside the proof of h(k) on one core.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

for k in 40 49 54; do
  measure 1 jbound exact --kmin "$k" --kmax "$k" --overwrite --quiet
  proof=$seconds
  measure 1 jbound export jbound-exact.h5 --column least_start --quiet
  echo "k = $k: least start $seconds s, $megabytes MB; exact $proof s"
done
measure 1 jbound export "$root/results/exact.h5" --kmax 54 --column least_start --quiet
echo "all k <= 54: $seconds s"
