#!/usr/bin/env bash
# How time and memory grow with k on two ranks, and whether `verify` keeps up.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

on_two() { measure 1 "${launch[@]}" 2 jbound "$@" --quiet; }

for method in buchstab costello-watts; do
  for k in 1e5 1e6 3e6 1e7; do
    on_two --kmin "$k" --kmax "$k" --method "$method" --overwrite
    echo "one bound by $method at k = $k: $seconds s, $megabytes MB"
  done
done
on_two --kmin 1e7 --kmax 1e7 --overwrite
echo "both at k = 1e7: $seconds s, $megabytes MB (target: 120 s, 2 GB a node)"
on_two --kmin 1e7 --kmax 1e7 --any-primes --overwrite
echo "for every n at k = 1e7: $seconds s, $megabytes MB"

# samples METHOD KMAX TARGET
samples() {
  on_two --kmax "$2" --kstep 3% --method "$1" --overwrite
  echo -n "samples by $1 to $2: $seconds s, $megabytes MB; "
  on_two verify jbound.h5
  echo "verify: $seconds s, $megabytes MB$3"
}
samples buchstab 1e6 ""
samples costello-watts 1e6 " (target: 120 s)"
samples buchstab 1e7 " (target: 5 times the run)"
