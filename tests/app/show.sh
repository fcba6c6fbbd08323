#!/usr/bin/env bash
# show gives the best that is known, with its source.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
results=$root/results
value() { values "$results/$1" "$2" | sed -n "s/^$3 //p"; }

contains "$(jbound show 49)" "h(49) = 742  (published: "
expect 0 jbound show 1e3
contains "$out" "h(1000) <= $(value bounds.h5 buchstab 1000)  (computed now"
contains "$out" "h(1000) >= 4"
expect 0 jbound show 1000 "$results"/*.h5
contains "$out" "h(1000) >= $(value cover.h5 lower 1000)  (lower in $results/cover.h5)"
contains "$out" "(buchstab in $results/bounds.h5)"
contains "$(jbound show 1001 "$results/cover.h5")" "cover.h5, at k = 1000)"
contains "$(jbound show 1700 "$results/cover.h5")" "a quick covering"

edit "$results/exact.h5" wrong.h5 "f['exact/bound'][48] += 2"
expect 1 jbound show 49 wrong.h5
contains "$err" "contradicts the published h(49) = 742"
