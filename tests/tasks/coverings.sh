#!/usr/bin/env bash
# The jobs exact and cover, their witnesses, and merging them with upper bounds.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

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

expect 0 on 2 cover --kmax 14
same "$(values jbound-cover.h5 lower)" "$(values jbound-exact.h5 exact | head -n 14)"
expect 0 jbound cover --kmin 21 --kmax 22 --effort 1 --seed 7 -o 1.h5
expect 0 on 3 cover --kmin 21 --kmax 22 --effort 1 --seed 7 -o ranks.h5
same_results 1.h5 ranks.h5
expect 0 on 2 cover --kmin 21 --kmax 22 --effort 2 --seed 7 -o 2.h5
same "$(join <(values 1.h5 lower) <(values 2.h5 lower) | awk '$3 >= $2' | wc -l)" 2
refused "effort is 1 in the file but 2 here" jbound cover --kmin 21 --kmax 22 --effort 2 --seed 7 -o 1.h5
refused "job is cover in the file but exact here" jbound exact --kmax 22 -o 1.h5

# PARI confirms that each start begins a run of h - 1.
jbound export jbound-exact.h5 --column exact,start --format gp >starts.gp
same "$(gp -q <<<'print(#select(r -> my(P = vecprod(primes(r[1]))); !sum(a = r[3], r[3] + r[2] - 2, gcd(a, P) == 1), read("starts.gp")))')" 32

for change in "f['exact/bound'][29] += 2" "f['exact/bound'][29] -= 2" "f['exact/residues'][406] ^= 1; f['exact/residues'][406] %= 3"; do
  edit jbound-exact.h5 false.h5 "$change"
  expect 1 jbound verify false.h5
  same "$err" "jbound: exact: the value at k = 30 is not proven"
done
edit 1.h5 false.h5 "f['lower/bound'][1] = 10**15"
expect 1 jbound verify false.h5
contains "$err" "k = 22"
edit 1.h5 short.h5 "r = f['lower/residues'][1:]; del f['lower/residues']; f['lower/residues'] = r"
refused "k - 1 values" jbound verify short.h5

expect 0 jbound --kmin 10 --kmax 40 --kstep 10
expect 0 jbound export jbound.h5 jbound-exact.h5 jbound-cover.h5 2.h5
contains "$out" $'k,p_k,lower,exact,buchstab,costello_watts\n1,2,2,2,,\n'
contains "$out" $'\n10,29,46,46,46,'
expect 1 jbound export jbound.h5 false.h5 # at k = 22, against the bound at 30
contains "$err" "contradict each other at k = 30: h(22) >= 1000000000000000 (lower in false.h5)"
same "$out" ""
edit jbound-exact.h5 other.h5 "f['exact/bound'][31] += 2"
expect 1 jbound export jbound-exact.h5 other.h5
contains "$err" "contradict each other at k = 32"
