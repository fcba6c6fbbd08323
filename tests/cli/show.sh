#!/usr/bin/env bash
# show gives the best that is known, with its source.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
results=$root/results
value() { values "$results/$1" "$2" | sed -n "s/^$3 //p"; }
json() { /usr/bin/python3 -c "import json, sys; j = json.load(sys.stdin); print($1)" <<<"$out"; }

# The literature and the shipped results.
contains "$(jbound show 49)" "h(49) = 742  (published: "
contains "$(jbound show 50)" "H(50) = 780  (shipped: any_exact in "
contains "$(jbound show 65)" "h(65) = 1134  (shipped: exact in "
cp "$build/jbound" copy
answers_at_once "$PWD/copy"
contains "$(jbound show 100 --only)" "h(100) <= $(value bounds.h5 buchstab 100)  (computed now"

# Files and directories that are named.
expect 0 jbound show 1e3 --only
contains "$out" "h(1000) <= $(value bounds.h5 buchstab 1000)  (computed now"
contains "$out" "h(1000) >= 4"
expect 0 jbound show 1000 "$results"/*.h5
contains "$out" "h(1000) >= $(value cover.h5 lower 1000)  (lower in $results/cover.h5)"
contains "$out" "(buchstab in $results/bounds.h5)"
same "$(jbound show 1000 "$results" --only)" "$out"
contains "$(jbound show 1001 "$results/cover.h5")" "cover.h5, at k = 1000)"
contains "$(jbound show 1700 "$results/cover.h5")" "computed now: a quick covering"
refused "No such file" jbound show 1000 absent.h5

# The current directory. What is broken or false there is left out, and fails only if it is named.
expect 0 jbound refute --kmin 101 --kmax 101 --bound 3200 -o $'mine\n.h5'
echo notes >notes.h5
edit "$results/exact.h5" wrong.h5 "f['exact/bound'][48] += 2"
edit "$results/bounds.h5" bold.h5 "f['buchstab/bound'][100] = 2100"
expect 0 jbound show 101
contains "$out" "h(101) <= 3200  (refutation in mine?.h5)"
same "$(wc -l <<<"$out")" 2
for name in notes wrong bold; do contains "$err" "left out: $name.h5"; done
expect 0 jbound show 101 "$results/cover.h5"
contains "$out" "h(101) <= $(($(value refutations.h5 refutation 110) - 18))  (shipped: refutation in "
same "$err" ""
expect 1 jbound show 49 wrong.h5 --only
contains "$err" "contradicts the published h(49) = 742"
expect 1 jbound show 49 .
edit "$results/cover.h5" bold.h5 "f['lower/bound'][0] = 2650"
edit "$results/bounds.h5" wrong.h5 "f['buchstab/bound'][99] = 2600"
expect 0 jbound show 100
contains "$err" "left out: every file in the current directory"
contains "$out" "h(100) <= $(value refutations.h5 refutation 100)  (shipped: "
rm ./*.h5

# A report is shown as one, and moves no bound.
expect 0 jbound show 70
contains "$out" "h(70) <= $(value refutations.h5 refutation 70)  (shipped: refutation in "
contains "$out" "reported for h: 1274  (attributed to Alben Weeks, 2026; unconfirmed, and not used)"
same "$(cut -d ' ' -f 1,2 <<<"$out")" $'h(70) >=\nh(70) <='
expect 0 jbound show 70 --json
same "$(json "j['k'], j['value'], j['lower'] < 1274, j['upper'], j['reported']['value'], j['reported']['confirmed']")" \
  "70 None True $(value refutations.h5 refutation 70) 1274 False"
expect 0 jbound show 72 --json
same "$(json "j['lower_source'][:14], j['reported']")" "shipped: lower None"
expect 0 jbound show 65 --json
same "$(json "j['value'], j['lower'], j['reported']['confirmed'], j['any_primes']['lower'], j['upper_source'][:14]")" \
  "1134 1134 True 1178 shipped: exact"

# At a large K, all that is at hand comes first. The lower bound does not wait for the upper one.
expect 0 jbound show 2e5
early=$(sed -n 's/^jbound: so far: h(200000) <= \([0-9]*\)  (shipped: .*, at k = .*/\1/p' <<<"$err")
final=$(sed -n 's/^h(200000) <= \([0-9]*\)  (computed now.*/\1/p' <<<"$out")
((0 < final && final < early)) || fail "$final does not improve on $early"
same "$(cut -d ' ' -f 1,2 <<<"$out")" $'h(200000) >=\nh(200000) <='
jbound show 9899999 >slow 2>&1 &
slow=$!
eventually grep -q ' in: computing the upper bounds' slow
kill "$slow"
before=$(sed '/ in: computing the upper bounds/q' slow)
contains "$before" "so far: h(9899999) <= $(($(value iwaniec.h5 any_upper 10000000) - 200002))"
contains "$before" $'\nh(9899999) >= '

# H stands beside h, and on a terminal below it.
same "$(jbound show 24)" "h(24) = 234  (published: Alekseyev; OEIS A048670)    H(24) = 236  (published: OEIS A395279)\
    116 gaps occur, up to 234; missing: 230  (shipped: gap_table in results/gaps.h5)"
same "$(script -qec 'jbound show 24 -q' /dev/null </dev/null | cut -d ' ' -f 1-3)" $'h(24) = 234\nH(24) = 236\n116 gaps occur,'
expect 0 jbound show 50 --only
contains "$out" "H(50) >= 762  (at least h)    H(50) <= 1996  (computed now"
same "$(wc -l <<<"$out")" 1
contains "$(jbound show 50 "$results"/any-*.h5)" "H(50) = 780  (any_exact in $results/any-exact.h5)"
expect 0 jbound show 1000 "$results/any-bounds.h5" --only
contains "$out" "h(1000) <= $(value bounds.h5 buchstab 1000)  (computed now"
contains "$out" "H(1000) <= $(value any-bounds.h5 any_upper 1000)  (any_upper in"
same "$(cut -d ' ' -f 1,2 <<<"$out")" $'h(1000) >=\nh(1000) <='
