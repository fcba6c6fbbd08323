#!/usr/bin/env bash
# Coverings at the default effort on two ranks, beside the published h(k) and a quick covering.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

measure 1 "${launch[@]}" 2 jbound cover --kmax 64 --quiet
values jbound-cover.h5 lower | while read -r k lower; do echo "$k $lower $(jbound show "$k")"; done |
  awk -v seconds="$seconds" '{ r = $2 / $5; if (NR == 1 || r < worst) { worst = r; at = $1 } equal += r == 1 }
    END { printf "k <= 64: %s s; at least %.1f%% of h(k) (k = %d; target: 98%%), equal for %d (target: 50)\n", seconds, 100 * worst, at, equal }'
for k in 100 1000 10000; do
  measure 1 jbound show "$k" --only
  quick="show: ${out%%  *} in $seconds s"
  measure 1 "${launch[@]}" 2 jbound cover --kmin "$k" --kmax "$k" -o "$k.h5" --quiet
  echo "h($k) >= $(values "$k.h5" lower | cut -d ' ' -f 2) in $seconds s, $megabytes MB; $quick"
done
