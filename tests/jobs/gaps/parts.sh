#!/usr/bin/env bash
# gaps in parts, with a scout and without, and its full check in parts.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

request=(gaps --kmin 31 --kmax 33 --checked)
expect 0 jbound "${request[@]}" -o whole.h5
expect 0 jbound "${request[@]}" --scout
mkdir parts
expect 0 jbound "${request[@]}" --part 1/3 --from jbound-gaps-scout.h5 -o parts/1.h5
expect 0 on 2 "${request[@]}" --part 3/3 -o parts/3.h5
expect 0 jbound verify parts/3.h5 --spot 20
expect 75 jbound merge parts -o merged.h5
contains "$out" "--part 2/3"
same "$(rows merged.h5)" 0
expect 75 jbound merge parts -o merged.h5
expect 0 bash -ec "$out"
contains "$out" "the file says that the referee checked every search"
same_results whole.h5 merged.h5
expect 0 jbound merge whole.h5 -o copy.h5
same_results whole.h5 copy.h5

for i in 1 2; do expect 0 jbound verify merged.h5 --full --part $i/2; done
expect 75 jbound merge jbound-verify-1-of-2.h5 -o check.h5
expect 0 jbound merge jbound-verify-2-of-2.h5 -o check.h5
expect 0 jbound verify merged.h5 --full -o check.h5
contains "$out" "that are missing at those k, by a new search under the referee, with the checkpoint's word"

# The check of h(k) alone does not serve for the gaps.
expect 0 jbound exact --kmin 31 --kmax 33
expect 0 jbound verify jbound-exact.h5 --full -o plain.h5
expect 2 jbound verify merged.h5 --full -o plain.h5
contains "$err" "holds another run"
