#!/usr/bin/env bash
# The job exact, and its witnesses.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 on 2 exact --kmax 32
same "$(values jbound-exact.h5 exact)" "$(for k in {1..32}; do jbound show "$k" | awk -v k="$k" '{ print k, $3 }'; done)"
expect 0 jbound exact --kmax 20 -o again.h5
expect 0 on 7 exact --kmax 32 -o again.h5
same_results jbound-exact.h5 again.h5
expect 0 on 3 verify jbound-exact.h5
contains "$out" "does not re-prove maximality"

# --checked extends a file: the referee checks the values that it has, too. It then stays checked.
contains "$out" "the referee checked 0 of 32 values"
expect 0 on 2 exact --kmax 30 --checked -o again.h5
contains "$out" "the referee checked every search, k = 1 to 32"
same "$(values again.h5 exact,start)" "$(values jbound-exact.h5 exact,start)"
expect 0 jbound exact --kmax 33 -o again.h5
contains "$out" "in this run the referee checked only the searches for k = 33"
contains "$out" "not checked in this run: k = 1 to 32, which the file says are checked"
edit again.h5 some.h5 "del f['exact/checked']; f['exact/checked'] = [1, 2, 3, 7]; f.attrs['with_referee'] = 0"
contains "$(jbound info some.h5)" "the referee checked only the searches for k = 1 to 3, 7"
edit some.h5 false.h5 "f['exact/checked'][3] = 34"
refused "/exact/checked is not a subset" jbound info false.h5
edit some.h5 false.h5 "f.attrs['with_referee'] = 1"
refused "marked complete, but results are missing" jbound info false.h5

# verify --full proves maximality, so it catches a true witness that is not the longest.
expect 0 on 3 verify jbound-exact.h5 --full
contains "$out" "exact: 32 of 32 upper bounds, k = 1 to 32, by a new search under the referee"
[[ $out != *Trusted* ]] || fail "it trusted something: $out"
expect 0 jbound refute --kmin 90 --kmax 90 --bound 1300 -o short.h5
edit short.h5 false.h5 "f.move('lower', 'exact'); f.attrs['job'] = b'exact'"
expect 1 jbound verify false.h5
lacks "$err" "is not proven"
expect 1 on 2 verify false.h5 --full
contains "$err" "exact: the value at k = 90 is not proven"

# A long run begins with an estimate, and can be stopped inside one k.
jbound exact --kmin 100 --kmax 100 --checked -o long.h5 2>log &
eventually grep -E 'estimate: about [0-9.e+]+ core-hours' log
eventually grep 'k = 100: scouting' log
kill -USR1 $!
ended $! 75
refused "with_referee is 1 in the file but 0 here" jbound exact --kmin 100 --kmax 100 -o long.h5

# PARI confirms that each start begins a run of h - 1.
jbound export jbound-exact.h5 --column exact,start --format gp >starts.gp
same "$(gp -q <<<'print(#select(r -> my(P = vecprod(primes(r[1]))); !sum(a = r[3], r[3] + r[2] - 2, gcd(a, P) == 1), read("starts.gp")))')" 32

for change in "f['exact/bound'][29] += 2" "f['exact/bound'][29] -= 2" "f['exact/residues'][406] ^= 1; f['exact/residues'][406] %= 3"; do
  edit jbound-exact.h5 false.h5 "$change"
  expect 1 jbound verify false.h5
  same "$err" "jbound: exact: the value at k = 30 is not proven"
done
