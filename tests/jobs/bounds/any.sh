#!/usr/bin/env bash
# Upper bounds for every n.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 on 2 --kmax 10000 --any-primes
contains "$out" "g(n) <= omega(n)^2 for every n with 2 to 10000 distinct prime factors"
same "$(jbound export jbound.h5 | head -n 2)" $'k,p_k,any_upper\n1,2,2'
jbound export jbound.h5 --format bfile >column.txt
same "$(head -n 10 column.txt | cut -d ' ' -f 2 | xargs)" "2 4 6 10 14 22 26 34 40 96"
same "$(awk '$1 >= 2 && $2 <= $1^2' column.txt | wc -l)" 9999
expect 0 on 2 verify jbound.h5
contains "$out" "any_upper: 10000 of 10000 bounds"
[[ $out != *published* ]] || fail "it rests on published values: $out"

# 2^121, 2 k^(2 + 2e ln k) and 2 e^gamma k^(5 + 5 ln ln k), of which the last begins at k = 121.
jbound export jbound.h5 --column log10_kanold,log10_stevens,any_log10_costello_watts >logs.csv
same "$(sed -n '121s/.*,//p' logs.csv)" ""
same "$(sed -n 122p logs.csv)" "$(gp -q <<<'k = 121; up(x) = ceil(log(x) / log(10) * 1e6 + .01) / 1e6;
  printf("121,%.6f,%.6f,%.6f", up(2^k), up(2 * k^(2 + 2 * exp(1) * log(k))), up(2 * exp(Euler) * k^(5 + 5 * log(log(k)))))')"

# A value depends on k and the options, and not on the range, the ranks or an extension.
expect 0 jbound --kmin 5 --kmax 700 --kstep 10% --any-primes -o samples.h5
expect 0 on 3 --kmin 5 --kmax 3000 --kstep 10% --any-primes -o samples.h5
same "$(values samples.h5 any_upper | grep -cvxFf column.txt || true)" 0
expect 0 on 2 --kmax 3000 --kstep 30% --any-primes --search grid -o grid.h5
expect 0 jbound verify grid.h5
same "$(values grid.h5 any_upper | awk 'NR == FNR { least[$1] = $2; next } $2 < least[$1] || $2 > 1.3 * least[$1]' column.txt -)" ""
expect 0 jbound --kmax 300 --any-primes --depth 1 -o shallow.h5
expect 0 jbound verify shallow.h5

# Each bound is the least that its proof allows, so one less is refused: by the search, or the sieve.
expect 0 jbound --kmax 1000 --any-primes -o short.h5
for k in 1 9 10 1000; do
  edit short.h5 false.h5 "f['any_upper/bound'][$k - 1] -= 1"
  expect 1 jbound verify false.h5
  same "$err" "jbound: any_upper: the value at k = $k is not proven"
done
expect 0 jbound --kmin 1000 --kmax 1000 --method buchstab -o first.h5
edit first.h5 false.h5 "f.move('buchstab', 'any_upper'); f.attrs['any_primes'] = 1"
expect 1 jbound verify false.h5
edit first.h5 false.h5 "f.copy('buchstab', 'any_upper')"
refused "which its job does not compute" jbound verify false.h5

refused "any_primes is 1 in the file but 0 here" jbound --kmax 10000
refused "any_primes is 0 in the file but 1 here" jbound --resume first.h5 --any-primes
for method in both costello-watts; do
  refused "only with --method buchstab" jbound --kmax 5 --any-primes --method "$method" -o never.h5
done
