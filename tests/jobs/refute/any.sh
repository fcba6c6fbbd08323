#!/usr/bin/env bash
# refute and cover for H(k). H(24) = 236 and H(27) = 284, where h is 234 and 282.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 jbound refute --any-primes --kmin 24 --kmax 27 --kstep 3 --effort 1 --checked -o picked.h5
same "$(values picked.h5 any_refutation | xargs)" "24 236 27 284"
same "$(with_records picked.h5 "print(*f['search_records/odd_n'])")" "0 1 0 1"
expect 0 jbound verify picked.h5 --full
contains "$(jbound show 27 picked.h5 --only)" "H(27) = 284"
refused "any_primes is 1 in the file but 0 here" jbound refute --kmin 24 --kmax 27 --kstep 3 --effort 1 -o picked.h5

request=(refute --any-primes --kmin 25 --kmax 28 --bound 282 --checked)
expect 0 jbound "${request[@]}" -o whole.h5
contains "$out" "any_refutation: H(k) <= 282 for k = 25 to 26"
contains "$out" "any_lower: the search found a covering instead, so H(k) > 282 for k = 27 to 28"
for i in 1 2 3; do expect 0 jbound "${request[@]}" --part $i/3 -o part-$i.h5; done
expect 0 jbound merge part-?.h5 -o merged.h5
same "$(values merged.h5 any_refutation,any_lower,primes,start)" "$(values whole.h5 any_refutation,any_lower,primes,start)"
expect 0 jbound verify merged.h5 --spot 30

# A bound that holds for h(k) only.
edit picked.h5 false.h5 "f['any_refutation/bound'][0] = 234"
expect 1 jbound verify false.h5 --full
contains "$err" "any_refutation: the value at k = 24 is not proven"

# A far greater bound than the search has lengths for.
expect 0 jbound refute --any-primes --kmax 12 --bound 10^12 --checked -o far.h5
expect 0 jbound verify far.h5 --full

expect 0 jbound cover --any-primes --kmin 24 --kmax 24 --effort 1
same "$(values jbound-cover.h5 any_lower)" "24 236"
same "$(jbound g --primes "$(values jbound-cover.h5 primes | cut -d ' ' -f 2-)")" 236
expect 0 jbound verify jbound-cover.h5
refused "with --any-primes, --kmax must be" jbound cover --any-primes --kmax 301
refused "with --any-primes, --kmax must be" jbound refute --any-primes --kmax 171
