#!/usr/bin/env bash
# What the farm costs: per unit, per rank and per checkpoint, and how soon a job stops.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

"${launch[@]}" 8 farm_cost
for ranks in 1 2 8 32; do
  measure 2 "${launch[@]}" "$ranks" jbound --kmax 1 --depth 1 --overwrite
  echo "start and end of $ranks ranks: $seconds s"
done
measure 3 jbound --kmin 1e4 --kmax 1e4 --search grid --overwrite
echo "tables for k = 10^4, once a node: $seconds s"

for ranks in 1 4; do
  "${launch[@]}" "$ranks" jbound --kmin 9e5 --kmax 1e6 --overwrite --quiet 2>/dev/null &
  sleep 10
  for ((rank = 0; rank < ranks; rank++)); do cat "/proc/$(rank_pid $! "$rank")/smaps_rollup"; done |
    awk -v ranks="$ranks" '/^Pss:/ { sum += $2 } END { printf "k = 10^6 on %d ranks: %d MB in all; ", ranks, sum / 1024 }'
  start=$EPOCHREALTIME
  kill -USR1 $!
  while [[ -e .jbound.h5.jbound-lock ]]; do sleep 0.005; done
  echo "saved $(calc "$EPOCHREALTIME - $start") s after USR1"
  ended $! 75
done
