#!/usr/bin/env bash
# The first release had tables to depth 13. Its values and its files stay within reach.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
fixture=$root/tests/data/format-1/stopped-depth-13
fresh_copy() { install -m 644 "$fixture.h5" old.h5; }
made_by=(--kstep 60% --method buchstab -o old.h5)

expect 0 on 2 --kmax 10000 --depth 13 -o released.h5
same "$(values released.h5 buchstab,costello_watts | sed -n '1000p; $p' | xargs)" \
  "1000 576304 1599330 10000 91132392 264797610"
expect 0 on 2 --kmax 10000 --depth 13 --any-primes -o any-released.h5
same "$(values any-released.h5 any_upper | sed -n '1000p; $p' | xargs)" "1000 596064 10000 92184810"

# none_above FILE RELEASED COLUMN
none_above() {
  same "$(paste <(values "$1" "$3") <(values "$2" "$3") | awk '$1 == $3 && $2 <= $4' | wc -l)" 10000
}
none_above "$root/results/bounds.h5" released.h5 buchstab
none_above "$root/results/any-bounds.h5" any-released.h5 any_upper

read -r low _ _ _ high < <(jbound g '541#' 2>/dev/null)
((1958 <= low && high <= 3484)) || fail "g(541#) has a wider range than it had: $low to $high"

# The command that made a file carries it on, and extends it, with the file's own tables.
fresh_copy
expect 0 jbound --kmax 10000 "${made_by[@]}"
contains "$err" "old.h5 keeps the defaults of an earlier release (buchstab_depth 13"
same "$(jbound export old.h5)" "$(<"$fixture.csv")"
expect 0 jbound --kmax 10000 "${made_by[@]}"
contains "$out" "complete already"
expect 0 jbound --kmax 20000 "${made_by[@]}"
expect 0 jbound --resume old.h5 --kmax 30000
expect 0 jbound --kmax 30000 --kstep 60% --method buchstab --depth 13 -o direct.h5
same "$(comm -13 <(values old.h5 buchstab | sort) <(values direct.h5 buchstab | sort))" ""
expect 0 jbound verify old.h5
contains "$out" "depth 9 to 13, m <= 65536 against the built-in tables"

# Other tables are never mixed in, and another difference is named alone.
fresh_copy
refused "buchstab_depth is 13 in the file but 15 here" jbound --kmax 10000 --depth 15 "${made_by[@]}"
refused "another run: use_known is 0 in the file but 1 here." jbound --kmax 10000 --use-known "${made_by[@]}"
expect 0 jbound --kmax 100 "${made_by[@]}" --overwrite
contains "$(jbound info old.h5 --json)" '"buchstab_depth": 15'
