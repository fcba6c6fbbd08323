#!/usr/bin/env bash
# H(k), and its witnesses.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 on 2 exact --kmax 43 --any-primes
same "$(values jbound-exact.h5 any_exact)" \
  "$(for k in {1..43}; do jbound show "$k" | sed 's/.*H(\([0-9]*\)) = \([0-9]*\)  (published.*/\1 \2/'; done)"
expect 0 jbound verify jbound-exact.h5
contains "$out" "does not re-prove maximality"
refused "any_primes is 1 in the file but 0 here" jbound exact --kmax 43

expect 0 jbound exact --kmax 20 --any-primes -o again.h5
expect 0 on 5 exact --kmax 33 --any-primes --checked -o again.h5
contains "$out" "any_exact: in this run the referee checked every search, k = 1 to 33"
same "$(values again.h5 primes,start)" "$(values jbound-exact.h5 primes,start | head -n 33)"
expect 0 on 2 verify again.h5 --full
[[ $out != *Trusted* ]] || fail "it trusted something: $out"

# PARI confirms that each row has k primes, and that its start begins a run of H - 1. So does g.
jbound export jbound-exact.h5 --column any_exact,primes,start --format gp >starts.gp
same "$(gp -q <<<'print(#select(r -> my(n = vecprod(r[3])); omega(n) == r[1] && #r[3] == r[1] && !sum(a = r[4], r[4] + r[2] - 2, gcd(a, n) == 1), read("starts.gp")))')" 43
same "$(jbound g --primes "$(values jbound-exact.h5 primes | sed -n 's/^24 //p' | tr ' ' ,)")" 236
contains "$(jbound export again.h5 --column primes,start --format json)" '{"k": 3, "primes": [2, 3, 5], "start": "2"}'
refused "no lists" jbound export again.h5 --column primes --format bfile

# The witness for k = 30 begins at index 406.
for change in "f['any_exact/bound'][29] += 2" "f['any_exact/bound'][29] -= 2" "f['any_exact/primes'][434] = 1009"; do
  edit again.h5 false.h5 "$change"
  expect 1 jbound verify false.h5
  same "$err" "jbound: any_exact: the value at k = 30 is not proven"
done
for change in "[407] = 3" "[409] = 9" "[406] = 2"; do
  edit again.h5 false.h5 "f['any_exact/primes']$change"
  refused "false.h5 is damaged" jbound verify false.h5
done

# The first primes give a true witness that is not the longest. The shipped results contradict
# it, and only --full finds it unproven.
expect 0 on 2 exact --kmin 44 --kmax 44 -o first.h5
edit first.h5 false.h5 "f.move('exact', 'any_exact'); f.attrs['any_primes'] = 1
f['any_exact/primes'] = [p for p in range(3, 194) if all(p % d for d in range(2, p))]"
expect 1 jbound verify false.h5
lacks "$err" "is not proven"
contains "$err" "H(44) = 628 (shipped: any_exact in "
expect 1 on 2 verify false.h5 --full
contains "$err" "any_exact: the value at k = 44 is not proven"

jbound exact --kmin 100 --kmax 100 --any-primes -o long.h5 2>log &
eventually grep -E 'estimate: about [0-9.e+]+ core-hours' log
eventually grep 'k = 100: scouting for H(k)' log
kill -USR1 $!
ended $! 75
expect 0 jbound info long.h5
