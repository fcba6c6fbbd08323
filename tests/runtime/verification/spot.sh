#!/usr/bin/env bash
# verify --spot against files that are true, old and forged.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 jbound exact --kmin 36 --kmax 36 -o term.h5
expect 0 on 2 verify term.h5 --spot 20 --seed 5
grep -qE '^Checked: 20 of 338 subtrees \(5.9%\), with [0-9.]+% of their recorded work.*; 20 were compared' <<<"$out" || fail "$out"
contains "$out" "Trusted: the search: the 318 subtrees outside the sample (seed 5)"
same "$(jbound verify term.h5 --spot 20 --seed 5)" "$out"
expect 0 jbound verify term.h5 --spot 338
contains "$out" "(100%), with 100% of"
lacks "$out" Trusted

for change in "digest'][7] ^= 4" "work'][7] += 1" "length'][-1] -= 9"; do
  edit term.h5 altered.h5 "f['search_records/$change"
  expect 1 jbound verify altered.h5
  same "$err" "jbound: the record at k = 36 has been altered"
  same "$(values altered.h5 exact)" "36 450"
  forge term.h5 forged.h5 "f['search_records/$change"
  expect 0 jbound verify forged.h5
  expect 1 jbound verify forged.h5 --spot 338
  contains "$err" "jbound: at k = 36 "
done
for change in "l[-1] += 1" "l[:] = (l[:] > 0) * 224"; do
  forge term.h5 forged.h5 "l = f['search_records/length']; $change"
  expect 1 jbound verify forged.h5
  contains "$err" "the records at k = 36 do not add up to its value"
done
expect 1 jbound merge forged.h5 -o merged.h5
contains "$err" "a covered length is marked refuted"
same "$(rows merged.h5)" 0
forge term.h5 forged.h5 "f['search_records/arc_last'][0] = 100"
expect 1 jbound verify forged.h5
edit term.h5 forged.h5 "f['search_records/budget'][0] = 1000"
expect 1 jbound verify forged.h5 --spot 20

# With nothing to compare, the subtrees are still refuted.
edit term.h5 other.h5 "f['search_records/version'][0] = 99"
expect 0 jbound verify other.h5 --spot 20
contains "$out" "Note: its records for k = 36 are of another version of the search"
contains "$out" "; 0 were compared"
forge term.h5 other.h5 "f['search_records/work'][:300] = 0"
expect 0 jbound verify other.h5 --spot 20
contains "$out" "Note: 300 subtrees have no digest"
for request in "exact" "exact --any-primes" "refute --bound 400"; do
  read -ra words <<<"$request"
  expect 0 jbound "${words[@]}" --kmin 29 --kmax 30 -o new.h5 --overwrite
  edit new.h5 old.h5 "del f['search_records']"
  expect 0 jbound verify old.h5 --spot 10
  contains "$out" "Note: it has no records for k = "
  contains "$out" "Checked: 10 of "
done
expect 0 jbound refute --kmin 90 --kmax 90 --bound 1e9 -o weak.h5
edit weak.h5 false.h5 "f['refutation/bound'][0] = 1300; del f['search_records']"
expect 1 jbound verify false.h5 --spot 5
contains "$err" "is said to be refuted at the length 650 has a covering"

expect 0 jbound verify "$root/tests/data/format-1/cover.h5" --spot 5
contains "$out" "--spot has nothing to draw"
refused "not both" jbound verify term.h5 --spot 5 --full
refused "--spot must be from 1" jbound verify term.h5 --spot 0
