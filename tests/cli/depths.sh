#!/usr/bin/env bash
# The theorems reach just as far as docs/manual/results.md says, at each depth of the window tables.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# entry ROW COLUMN: a figure of the manual's table, whose columns of figures are numbered from 0.
entry() {
  grep -F "| $1 |" "$root/docs/manual/results.md" | cut -d '|' -f "$(($2 + 3))" | grep -oE '[0-9.]+' ||
    fail "the manual has no figure for '$1'"
}

# square LAST COLUMN OPTION...: after k = 1, the first bound above k^2 is the one that follows LAST.
square() {
  expect 0 jbound --kmax "$(($1 + 1))" --search least "${@:3}" --overwrite
  same "$(values jbound.h5 "$2" | awk '$1 > 1 && $2 > $1 * $1 { print $1 }')" "$(($1 + 1))"
}

depths=(8 14 15)
for i in "${!depths[@]}"; do
  depth=(--depth "${depths[i]}")
  last=$(entry 'h(k) <= k^2, from k = 2 to' "$i")
  square "$last" buchstab --method buchstab "${depth[@]}"
  last=$(entry 'H(k) <= k^2, from k = 2 to' "$i")
  square "$last" any_upper --any-primes "${depth[@]}"
  constant=$(entry 'h(k) <= c k^2 ln k for 50 <= k <= 10000, with c =' "$i")
  expect 0 jbound --kmax 10000 --method buchstab "${depth[@]}" --overwrite
  contains "$out" "h(k) <= $constant k^2 ln k for all 50 <= k <= 10000 "
  count=$(entry 'phi_min(4872, 14) is at least' "$i")
  same "$(jbound phi 4872 14 --method buchstab "${depth[@]}")" "$count"
done
