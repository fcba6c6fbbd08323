#!/usr/bin/env bash
# The weighted search beside ClassSearch, on the same sampled subtrees, in processor time.
# JBOUND_RIVAL may name a further program. It takes K N SUBTREE..., and prints a line that begins
# "0 covered" and ends "SECONDS s".
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# least REPEATS COMMAND...: the least time that it reports for the sample; nothing if it reports none.
least() {
  local i
  for ((i = 0; i < $1; i++)); do "${@:2}" "$k" "$n" "${sample[@]}"; done >reports
  ! grep -v '^0 covered' reports >&2 || fail "${*:2} found a covering"
  awk '{ print $(NF - 1) }' reports | sort -n | head -n 1
}

# row NAME REPEATS COMMAND...
row() {
  local time
  time=$(least "${@:2}")
  [[ -z $time ]] || printf '  %-9s %8s s, %s times as fast\n' "$1" "$time" "$(calc "$baseline / $time")"
}

# k, n = h(k)/2, the subtrees, how many of them to sample, and the target.
for case in "49 371 5760 400 4" "64 555 92160 100 10" "68 608 92160 30 50"; do
  read -r k n all count target <<<"$case"
  mapfile -t sample < <(awk "BEGIN { for (x = $k; i++ < $count;) print (x = x * 48271 % 2147483647) % $all }")
  baseline=$(least 1 subtrees class)
  echo "k = $k, n = $n, $count subtrees: ClassSearch takes $baseline s (target: $target times as fast)"
  for search in weighted checked avx2 portable; do row "$search" 3 subtrees "$search"; done
  [[ -z ${JBOUND_RIVAL:-} ]] || row rival 2 "$JBOUND_RIVAL"
done
