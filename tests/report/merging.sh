#!/usr/bin/env bash
# Files of several jobs merge by k, unless they contradict each other.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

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
