#!/usr/bin/env bash
# Each command uses all that is known, and says from where.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
results=$root/results
value() { values "$results/$1" "$2" | sed -n "s/^$3 //p"; }

expect 0 jbound show 66 "$results"/{exact-65,refutations}.h5 --only
contains "$out" "h(66) >= 1136  (exact in $results/exact-65.h5, at k = 65)"
contains "$out" "h(66) <= 1364  (refutation in $results/refutations.h5, at k = 70)"
contains "$(jbound show 71)" "h(71) >= 1272  (shipped: lower in "
for k in 65 72 171 299 300; do lacks "$(jbound show "$k")" "computed now"; done
same "$(values "$results/cover-small.h5" lower | cut -d ' ' -f 1)" "$(seq 300)"
expect 0 jbound export "$results" --kmin 69 --kmax 70 --column upper,best_upper
same "$out" $'k,upper,best_upper\n69,2410,1370\n70,1372,1372'

# A file that settles h(71) otherwise than the report.
edit "$results/cover-small.h5" claim.h5 "
r = f['lower/residues'][69 * 70 // 2:70 * 71 // 2]
del f['lower']
f['exact/k'], f['exact/bound'], f['exact/residues'] = [71], [1272], r
f.attrs['job'], f.attrs['kmin'], f.attrs['kmax'] = b'exact', 71, 71"
expect 0 jbound show 71 claim.h5
contains "$out" "h(71) = 1272"
contains "$out" "reported for h: 1298  (attributed to Alben Weeks, 2026; it conflicts"
contains "$(jbound show 71 claim.h5 --json)" '"conflict": true'
rm claim.h5
contains "$(jbound show 71 --json)" '"conflict": false'

# holds FILE K WORDS: show says these of an unfinished search in the file.
holds() { jbound show "$2" "$1" --only 2>/dev/null | grep -E "$3 [0-9]+  \(the unfinished search in $1\)"; }
# stopped_when K WORDS ARGUMENT...
stopped_when() {
  jbound "${@:3}" --kmin "$1" --kmax "$1" -o stopped.h5 --overwrite --checkpoint-every 0.1s 2>log &
  eventually holds stopped.h5 "$1" "$2"
  kill -USR1 $!
  ended $! 75
  expect 0 holds stopped.h5 "$1" "$2"
  rm stopped.h5
}
stopped_when 69 '>=' exact
stopped_when 69 '>=' cover --effort 1e6
stopped_when 90 '<=' refute --effort 1e9

for case in '229# 762 h(50) = 762 (published' '281# 1002 h(60) = 1002 (published' '313# 1134 h(65) = 1134 (shipped: exact' \
  '313#/2 567 h(65) = 1134'; do
  read -r n g source <<<"$case"
  expect 0 jbound g "$n"
  same "$out" "$g"
  contains "$err" "this value is from $source"
done
expect 0 jbound g --primes "$(value any-exact.h5 primes 64)"
same "$out" 1140
contains "$err" "the witness of any_exact in "
expect 0 jbound g '311#*313/307' --time-limit 1ms
contains "$out" " <= g(N) <= 1132"
expect 0 jbound g '307#*1009' --time-limit 1ms
contains "$out" " <= g(N) <= 1140"
contains "$out" "the upper one from H(64) = 1140 (shipped: any_exact in "
expect 0 jbound g '1000#/2' --time-limit 1ms
contains "$out" "$(($(value cover-small.h5 lower 168) / 2)) <= g(N) <= 4421"

expect 0 jbound window 234 24 --effort 1
contains "$out" "phi_min(234, 24) = 1: no window has fewer"
contains "$err" "the lower bound 1 follows from h(24) <= 234 (published"
contains "$(jbound info jbound-window.h5)" "phi_min(234, 24) = 1"
contains "$(jbound export jbound-window.h5)" $'\n234,24,1,1,'
contains "$(jbound verify jbound-window.h5)" "Trusted: the lower bound 1 follows from h(24)"
