#!/usr/bin/env bash
# What merge takes, keeps and refuses; and parts that start from other coverings.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

witnesses() { values "$1" "$2,start"; }

# Stages, overlaps and different N, for a range that begins with a single subtree.
for column in exact any_exact; do
  request=(exact --kmin 18 --kmax 31 --checked)
  [[ $column == exact ]] || request+=(--any-primes)
  mkdir "$column" && cd "$column"
  expect 0 jbound "${request[@]}" -o whole.h5
  for part in 1/2 2/4 4/4 1/3; do expect 0 jbound "${request[@]}" --part $part -o "${part/\//-}.h5"; done
  expect 75 jbound merge 2-4.h5 1-3.h5 -o stage.h5
  same "$(values stage.h5 $column | cut -d ' ' -f 1 | xargs)" "18 19"
  expect 75 jbound merge 1-2.h5 stage.h5 -o stage.h5
  same "$(grep -o -- '--part [0-9/]*' <<<"$out")" "--part 4/4"
  expect 0 jbound merge 4-4.h5 -o stage.h5
  same "$(witnesses stage.h5 $column)" "$(witnesses whole.h5 $column)"
  contains "$(jbound info stage.h5)" "the referee checked every search"
  expect 0 jbound verify stage.h5 --spot 1e6
  expect 75 jbound merge 1-2.h5 -o resumed.h5
  expect 0 jbound --resume resumed.h5
  same "$(witnesses resumed.h5 $column)" "$(witnesses whole.h5 $column)"
  cd ..
done

# A scout's file saves the merge its scouting. At k = 41 the scout misses the longest covering.
request=(exact --kmin 40 --kmax 41)
expect 0 jbound "${request[@]}" -o whole.h5
expect 0 jbound "${request[@]}" --scout
contains "$out" $'h(40) >= 538, by a covering\nh(41) >= 548, by a covering'
expect 0 jbound "${request[@]}" --from jbound-exact-scout.h5 -o from.h5
same "$(witnesses from.h5 exact)" "$(witnesses whole.h5 exact)"
refused "has no covering for h(k) at k = 42" jbound exact --kmin 42 --kmax 42 --from jbound-exact-scout.h5 -o new.h5
refused "would destroy it" jbound "${request[@]}" --scout --from jbound-exact-scout.h5

# A stopped part is resumed, and one that is not checked takes the mark away.
expect 0 jbound "${request[@]}" --part 1/2 -o unchecked.h5
expect 0 jbound "${request[@]}" --part 1/2 --checked -o "-1 of 2.h5"
expect 75 jbound "${request[@]}" --part 2/2 --time-limit 0.001ms -o "\$(2).h5"
expect 75 jbound merge "./-1 of 2.h5" "\$(2).h5" -o "it's.h5"
contains "$out" "--checked --from 'it'\\''s.h5' --part 2/2"
expect 75 jbound merge unchecked.h5 "\$(2).h5" -o "it's.h5" --overwrite
contains "$out" "--resume '\$(2).h5'"
expect 0 bash -ec "$out"
expect 0 jbound merge "./-1 of 2.h5" "\$(2).h5" -o "it's.h5" --overwrite
contains "$err" "\$(2).h5 was searched without --checked"
contains "$out" "the referee checked no search"
same "$(witnesses "it's.h5" exact)" "$(witnesses whole.h5 exact)"

expect 0 jbound "${request[@]}" --part 2/2 --checked -o checked.h5
expect 0 jbound merge "./-1 of 2.h5" checked.h5 -o "it's.h5"
contains "$out" "the referee checked every search"
expect 0 jbound merge "\$(2).h5" -o "it's.h5"
contains "$out" "the referee checked every search"
expect 75 jbound merge checked.h5 -o marked.h5
refused "would take the mark from marked.h5" jbound merge whole.h5 -o marked.h5
edit checked.h5 other.h5 "f['search_records/budget'][0] -= 1"
refused "different budgets" jbound merge other.h5 "./-1 of 2.h5" -o new.h5
edit checked.h5 other.h5 "f['search_records/version'][:] = 0"
expect 0 jbound merge other.h5 "./-1 of 2.h5" -o versions.h5
contains "$err" "other.h5 is of another version of the search"
contains "$(jbound verify versions.h5 --spot 4)" "subtrees have no digest"

# What is merged twice counts once, and the commands need no covering that is not there.
hours() { jbound info "$1" --json | grep '"used"'; }
for file in jbound-exact-scout checked; do
  expect 75 jbound merge $file.h5 -o twice.h5 --overwrite
  expect 75 jbound merge $file.h5 -o twice.h5
  same "$(hours twice.h5)" "$(hours $file.h5)"
done
edit checked.h5 empty.h5 "del f['state/best_coverings'], f['search_records']; f.attrs['complete'] = 0"
expect 75 jbound merge empty.h5 -o nothing.h5
lacks "$out" --from

# The witness in a file of an earlier release need not be the one that a run now ends with.
edit exact/whole.h5 old.h5 "del f.attrs['search_part']; r = f['exact/residues']
primes = [p for p in range(3, 128) if all(p % d for d in range(2, p))]
r[-30:] = [(175 - x) % p for x, p in zip(r[-30:], primes)]"
expect 0 jbound verify old.h5
expect 0 jbound exact --kmin 31 --kmax 31 --from old.h5 -o from-old.h5
same "$(witnesses from-old.h5 exact)" "$(witnesses exact/whole.h5 exact | tail -n 1)"

expect 0 jbound exact --kmin 40 --kmax 40 --part 1/2 -o 40.h5
expect 0 jbound refute --kmin 40 --kmax 40 --bound 538 --part 1/2 -o refute.h5
refused "whole.h5 and 40.h5 are parts of different problems: kmax is 41 in the first and 40" jbound merge whole.h5 40.h5 -o new.h5
refused "any_primes is 0 in the first and 1" jbound merge exact/1-2.h5 any_exact/2-4.h5 -o new.h5
refused "job is exact in the first and refute" jbound merge 40.h5 refute.h5 -o new.h5
refused "40.h5 and whole.h5 are parts of different" jbound merge 40.h5 -o whole.h5
refused "-o 40.h5 is a part itself" jbound merge 40.h5 -o 40.h5
refused "the job 'cover' has no parts" jbound merge "$root/results/cover.h5" -o new.h5
refused "kept no records" jbound merge "$root/tests/data/format-1/exact.h5" -o new.h5
refused "--output is required" jbound merge 40.h5
edit whole.h5 bare.h5 "del f['search_records']"
refused "no records that prove its value at k = 40" jbound merge bare.h5 -o new.h5
edit whole.h5 false.h5 "f.attrs['search_part'] = b'1/2'"
refused "it is a part, and yet has a value" jbound info false.h5
refused "search_part is 1/2 in the file but 2/2 here" jbound exact --kmin 40 --kmax 40 --part 2/2 -o 40.h5
for part in 0/7 8/7 1/0 3 1/2/3 /7 a/b 1/100001; do
  refused "--part" jbound exact --kmax 9 --part $part -o new.h5
done
refused "not both" jbound exact --kmax 9 --part 1/2 --scout

# The cost, before and after.
before=$(snapshot)
expect 0 on 2 exact --kmin 38 --kmax 41 --estimate
same "$(awk '$3 > 0 && $3 < 0.1 { print $1, $2 }' <<<"$out" | xargs)" "38 492 39 510 40 538 41 550"
same "$(snapshot)" "$before"
grep -qE '^core-hours +[0-9.e-]+ used, none left$' <(jbound info whole.h5)
expect 75 jbound merge exact/1-2.h5 -o half.h5
jbound info half.h5 --json | /usr/bin/python3 -c "
import json, sys
hours = json.load(sys.stdin)['core_hours']
assert 0 < hours['used'] < 0.1 and 0 < hours['left'] < 0.1, hours"

# Checked parts give the mark to a result for H(k), though they leave out its odd n.
term=(exact --kmin 24 --kmax 24 --any-primes)
expect 0 jbound "${term[@]}" -o "$scratch/late.h5"
for i in 1 2; do expect 0 jbound "${term[@]}" --checked --part $i/2 -o "$scratch/late-$i.h5"; done
expect 0 jbound merge "$scratch"/late-[12].h5 -o "$scratch/late.h5"
contains "$out" "the file says that the referee checked every search"
contains "$(h5dump -d search_records/checked "$scratch/late.h5")" "(0): 1, 1"
