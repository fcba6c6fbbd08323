#!/usr/bin/env bash
# The window scan to m = 65536, beside a plain scan.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

plain=$(plain_scan)
measure 2 jbound tables --depth 9 --overwrite --quiet
echo "depth 9 on one core: $seconds s; plain scan: $plain s"
for depth in 11 12 13; do
  measure 1 "${launch[@]}" 2 jbound tables --depth "$depth" --overwrite --quiet
  echo "to depth $depth on two ranks: $seconds s, $megabytes MB"
done
