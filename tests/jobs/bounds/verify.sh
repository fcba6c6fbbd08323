#!/usr/bin/env bash
# verify accepts what is proven, and names what is not.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 jbound --kmax 10000 -o all.h5
expect 0 on 2 verify all.h5
contains "$out" "costello_watts: 10000 of 10000 bounds"
contains "$out" "buchstab: 10000 of 10000 bounds"
[[ $out != *published* ]] || fail "it trusted published values"

expect 0 jbound --kmax 600 --depth 4 --use-known -o small.h5
expect 0 on 3 verify small.h5 --sample 7 --seed 5
contains "$out" "buchstab: 7 of 600 bounds"
contains "$out" "the 593 outside the sample"
contains "$out" "Trusted: the published h(k)"
same "$(jbound verify small.h5 --sample 7 --seed 5)" "$out"
[[ $(jbound verify small.h5 --sample 7 --seed 6 | head -n 1) != "${out%%$'\n'*}" ]] || fail "the seed is idle"

for column in buchstab costello_watts; do
  for k in 1 9 100 600; do
    edit small.h5 lowered.h5 "f['$column/bound'][$k - 1] -= 1"
    expect 1 jbound verify lowered.h5
    same "$err" "jbound: $column: the value at k = $k is not proven"
  done
done
edit small.h5 unaided.h5 "f.attrs['use_known'] = 0"
expect 1 on 2 verify unaided.h5
contains "$out" "NOT verified"

expect 0 jbound --kmin 2e4 --kmax 3e4 --kstep 20% --depth 5 -o grid.h5
expect 0 jbound verify grid.h5
refused "--sample" jbound verify grid.h5 --sample 0
refused "--sample" jbound verify grid.h5 --seed 2
refused "No such file" on 2 verify absent.h5
