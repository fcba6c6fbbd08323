#!/usr/bin/env bash
# Windows at the default effort on two ranks, beside the published counts and 10 s of plain annealing.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

while read -r -u 3 m k reported; do
  read -r plain plain_draw draw < <(plain_anneal "$m" "$k" 10)
  measure 1 "${launch[@]}" 2 jbound window "$m" "$k" -o "$m-$k.h5" --quiet
  echo "M = $m, K = $k: $(jbound export "$m-$k.h5" | tail -n 1 | cut -d , -f 3) in $seconds s," \
    "$megabytes MB; published: ${reported:-none}; plain: $plain; a draw: $draw ns, plain $plain_draw ns"
done 3< <(grep -v '^#' "$root/tests/data/gap-windows.txt" && echo 1000000 10000)
