#!/usr/bin/env bash
# The parts of h(k) beside one run, in processor time. JBOUND_PARTS may give other cases than "50 7 60 100".
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# cpu COMMAND...: its processor time.
cpu() { /usr/bin/time -f '%U %S' -o "$scratch/cpu" "$@" >/dev/null && awk '{ print $1 + $2 }' "$scratch/cpu"; }

read -ra cases <<<"${JBOUND_PARTS:-50 7 60 100}"
for ((at = 0; at < ${#cases[@]}; at += 2)); do
  k=${cases[at]} count=${cases[at + 1]}
  term=(jbound exact --kmin "$k" --kmax "$k" --checked --quiet)
  whole=$(cpu "${term[@]}" -o "whole-$k.h5")
  mkdir "$k"
  for ((i = 1; i <= count; i++)); do cpu "${term[@]}" --part "$i/$count" -o "$k/$i.h5"; done >costs
  merge=$(cpu jbound merge "$k" -o "merged-$k.h5" --quiet)
  same_results "whole-$k.h5" "merged-$k.h5"
  read -r sum most < <(awk '{ sum += $1; if ($1 > most) most = $1 } END { print sum, most }' costs)
  echo "k = $k: one run takes $whole s, $count parts $sum s, and their merge $merge s"
  echo "  together $(calc "($sum + $merge) / $whole") times one run (target: 1.2)"
  echo "  the largest part is $(calc "$most * $count / $sum") times the mean (target: 3)"
done
