#!/usr/bin/env bash
# Files of several jobs merge by k, unless they contradict each other.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 on 2 exact --kmax 32
expect 0 on 2 cover --kmax 10
expect 0 on 2 cover --kmin 21 --kmax 22 --effort 1 --seed 7 -o 2.h5
edit 2.h5 false.h5 "f['lower/bound'][1] = 10**15"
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

# H may exceed h, but not fall below it; and each column keeps its own witness.
expect 0 on 2 exact --kmin 24 --kmax 25 --any-primes -o any.h5
expect 0 jbound --kmin 24 --kmax 24 --any-primes -o upper.h5
expect 0 jbound export jbound-exact.h5 any.h5 upper.h5 jbound.h5 --column exact,any_exact,any_upper,upper
contains "$out" $'\n24,234,236,'"$(values upper.h5 any_upper | cut -d ' ' -f 2)"$',\n'
starts() { jbound export jbound-exact.h5 any.h5 --column "$1" | sed -n 's/^24,\(.*,\)\?//p'; }
for columns in start exact,primes,start exact,any_exact,primes,start; do
  same "24 $(starts "$columns")" "$(values jbound-exact.h5 start | grep '^24 ')"
done
for columns in any_start primes,start any_exact,start; do
  same "24 $(starts "$columns")" "$(values any.h5 start | head -n 1)"
done
edit upper.h5 false.h5 "f['any_upper/bound'][0] = 232"
expect 1 jbound export jbound-exact.h5 false.h5
contains "$err" "h(24) = 234 (exact in jbound-exact.h5), but H(24) <= 232"
edit upper.h5 false.h5 "f['any_upper/bound'][0] = 234"
expect 1 jbound export false.h5
contains "$err" "contradicts the published H(24) = 236"
