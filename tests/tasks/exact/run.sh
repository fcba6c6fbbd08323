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

# One k is checkpointed on the way, and progress counts its subtrees.
jbound exact --kmin 60 --kmax 60 -o long.h5 2>log &
eventually grep '% of subtrees done' log
kill -USR1 $!
ended $! 75

# PARI confirms that each start begins a run of h - 1.
jbound export jbound-exact.h5 --column exact,start --format gp >starts.gp
same "$(gp -q <<<'print(#select(r -> my(P = vecprod(primes(r[1]))); !sum(a = r[3], r[3] + r[2] - 2, gcd(a, P) == 1), read("starts.gp")))')" 32

for change in "f['exact/bound'][29] += 2" "f['exact/bound'][29] -= 2" "f['exact/residues'][406] ^= 1; f['exact/residues'][406] %= 3"; do
  edit jbound-exact.h5 false.h5 "$change"
  expect 1 jbound verify false.h5
  same "$err" "jbound: exact: the value at k = 30 is not proven"
done
