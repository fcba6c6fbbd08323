#!/usr/bin/env bash
# The job refute, and what the other commands make of its file.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 on 2 refute --kmin 100 --kmax 100 --bound 3400 --checked -o 100.h5
contains "$out" "h(k) <= 3400 for k = 100"
contains "$out" "the referee checked every search"
same "$(jbound export 100.h5)" $'k,p_k,refutation\n100,541,3400'
expect 0 jbound --kmin 100 --kmax 101
same "$(jbound export jbound.h5 100.h5 --column upper --format bfile | head -n 1)" "100 3400"
contains "$(jbound show 100 jbound.h5 100.h5 --only)" "h(100) <= 3400  (refutation in 100.h5)"
contains "$(jbound show 99 100.h5 --only)" "h(99) <= 3398  (refutation in 100.h5, at k = 100)"
expect 0 jbound verify 100.h5
contains "$out" "Trusted: the search: verify does not re-prove the bounds under refutation without --full"
expect 0 on 3 verify 100.h5 --full
[[ $out != *Trusted* ]] || fail "it trusted something: $out"

# A weak answer does not hide what show can compute.
expect 0 jbound refute --kmin 70 --kmax 70 --bound 1e9 -o weak.h5
expect 0 jbound refute --kmin 70 --kmax 70 --bound 300 -o short.h5
same "$(jbound show 70 weak.h5 short.h5 --only)" "$(jbound show 70 --only)"

# h(30) = 330 and h(31) = 354. Where the bound is false, a covering is stored instead.
expect 0 on 3 refute --kmin 29 --kmax 32 --bound 353
contains "$out" "h(k) <= 353 for k = 29 to 30"
contains "$out" "found a covering instead, so h(k) > 353 for k = 31 to 32"
same "$(values jbound-refute.h5 lower | head -n 1)" "31 354"
expect 0 jbound refute --kmin 29 --kmax 30 --bound 353 -o again.h5
expect 0 jbound --resume again.h5 --kmax 32
same_results jbound-refute.h5 again.h5
expect 0 jbound verify again.h5 --full
contains "$out" "lower: 2 of 2 witnesses"
edit again.h5 false.h5 "f['lower/residues'][0] ^= 1"
expect 1 jbound verify false.h5
edit again.h5 false.h5 "f['refutation/bound'][0] = 400"
refused "above its bound" jbound info false.h5
edit again.h5 false.h5 "f.attrs['bound'] = 400"
refused "too short for its bound" jbound info false.h5

# The shipped results contradict a false bound, and only a search finds it unproven.
edit weak.h5 false.h5 "f['refutation/k'][0] = f.attrs['kmin'] = f.attrs['kmax'] = 90; f['refutation/bound'][0] = 1300"
expect 1 jbound verify false.h5
lacks "$err" "is not proven"
expect 1 on 2 verify false.h5 --full
contains "$err" "refutation: the value at k = 90 is not proven"
expect 1 jbound refute --kmin 90 --kmax 90 --bound 1e9 --checked -o false.h5
contains "$err" "the file says that h(90) <= 1300, but there is a longer covering"

# The picked bound depends on the options alone, and more effort is never worse.
request=(refute --kmin 30 --kmax 90 --kstep 60 --effort 1)
expect 0 jbound "${request[@]}" -o 1.h5
expect 0 on 5 "${request[@]}" -o 5.h5
same_results 1.h5 5.h5
expect 0 on 2 "${request[@]}" -o 5.h5 --checked
contains "$out" "the referee checked every search, k = 30, 90"
same_values 1.h5 5.h5
expect 0 on 2 refute --kmin 90 --kmax 90 --effort 3 -o more.h5
bound() { values "$1" refutation | sed -n 's/^90 //p'; }
(($(bound more.h5) < $(bound 1.h5) && $(bound 1.h5) < 3000)) || fail "$(bound more.h5), $(bound 1.h5)"

refused "give --bound or --effort, not both" jbound refute --kmax 9 --bound 50 --effort 2 -o new.h5
refused "--kmax must be from 1 to 300" jbound refute --kmax 301 -o new.h5
refused "--bound must be from 1" jbound refute --kmax 9 --bound 0 -o new.h5
refused "--effort must be from 1" jbound refute --kmax 9 --effort 0 -o new.h5
refused "bound is 353 in the file but 354 here" jbound refute --kmin 29 --kmax 32 --bound 354
refused "holds another run" jbound refute --kmin 29 --kmax 32 --effort 1
