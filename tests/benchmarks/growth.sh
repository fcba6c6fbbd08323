#!/usr/bin/env bash
# How time and memory grow with k, for Buchstab's bound at samples 3% apart on two ranks.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

for kmax in 1e4 1e5 1e6; do
  measure 1 "${launch[@]}" 2 jbound --kmax "$kmax" --kstep 3% --method buchstab --overwrite --quiet
  echo "k <= $kmax: $seconds s, $megabytes MB; $(grep -o -m 1 'h(k).* ln k' <<<"$out")"
done
