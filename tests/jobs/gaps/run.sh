#!/usr/bin/env bash
# The job gaps, its exports, and what verify makes of a file that lies.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 on 2 gaps --kmax 20
expect 0 jbound gaps --kmax 26 --checked
contains "$out" "gaps: at k = 25, 127 gaps occur, up to 258; missing: 254, 256"
contains "$out" "every even number up to h(k-1) occurs at k = 2 to 26"
contains "$out" "in this run the referee checked every search"
expect 0 jbound gaps --kmax 26 --checked -o once.h5
same_results once.h5 jbound-gaps.h5
same "$(values once.h5 gap_count | tail -n +3)" "$(grep -v '^#' "$root/tests/data/known-gaps.txt" | head -n 24)"
expect 0 jbound gaps --kmin 25 --kmax 25 -o late.h5
same "$(values late.h5 missing)" "25 254 256"
refused "--kmax must be" jbound gaps --kmax 101
refused "does not apply" jbound --resume once.h5 --any-primes

# The exports. The two sequences are the first terms of A389839 and A331118.
bfile() { jbound export once.h5 --format bfile --column "$@"; }
same "$(bfile first_missing --kmin 2 --kmax 11 | cut -d ' ' -f 2 | xargs)" "6 8 12 16 20 28 32 42 48 60"
same "$(bfile occurring --kmax 4 | xargs)" "1 2 2 2 3 4 4 2 5 4 6 6 7 2 8 4 9 6 10 8 11 10"
same "$(bfile missing --kmax 8 | xargs)" "1 20 2 32"
expect 0 bfile missing --kmin 8
contains "$err" "lacks the row of k = 1"
refused "this list is empty" bfile missing --kmax 5
refused "name it with --column" jbound export once.h5 --format bfile
contains "$(<"$root/docs/manual/gaps.md")" "$(jbound export once.h5 --kmin 6 --kmax 8)"
same "$(jbound export once.h5 --kmin 6 --kmax 7 --column missing --format json | xargs)" "[ {k: 6, missing: [20]}, {k: 7, missing: []} ]"
contains "$(jbound export once.h5 --kmin 7 --kmax 7 --format gp)" "[7, 17, 26, 13, 28, []]"
refused "there is no 'gap_count'" jbound export "$root/results/cover.h5" --column gap_count
refused "have no gaps" jbound export "$root/results/cover.h5" --gap-witnesses
refused "columns of its own" jbound export once.h5 --gap-witnesses --column exact
jbound export once.h5 --gap-witnesses -o pairs.json
same "$(/usr/bin/python3 -c '
import json, math
primes = [p for p in range(2, 102) if all(p % d for d in range(2, p))]
def is_sound(k, gap, left, right):
    product = math.prod(primes[:k])
    coprime = [n for n in range(int(left), int(right) + 1) if math.gcd(n, product) == 1]
    return coprime == [int(left), int(left) + gap]
print(sum(is_sound(**row) for row in json.load(open("pairs.json"))))')" "$(values once.h5 gap_count | awk '{ sum += $2 } END { print sum }')"

contains "$(jbound show 25 once.h5 --only)" "127 gaps occur, up to 258; missing: 254, 256  (gap_table in once.h5)"
contains "$(jbound show 6 --only --json once.h5 | xargs)" "gaps: { gap_count: 10, first_missing: 20, missing: [ 20 ],"
contains "$(jbound show 27 --only --json once.h5)" '"gaps": null'
expect 0 jbound plot once.h5
contains "$(xargs <figures/missing-gaps.dat)" "24 4 25 4 25 2"

expect 0 jbound verify once.h5 --full
contains "$out" "gaps: 132 of 132 witnesses, as pairs of integers, by gcds"
contains "$out" "that are missing at those k, by a new search under the referee"
lacks "$out" Trusted
contains "$(jbound verify once.h5)" "or that a gap is missing, without --full"
expect 0 jbound verify once.h5 --spot 1000
lacks "$out" Trusted

# The gap 4 has the position 0 and the ends -1 and 1. At k = 25 the last prime is left over.
for change in "= 96" "= 1"; do
  edit late.h5 end.h5 "f['gap_table/witness_residues'][2 * 24 - 1] $change"
  expect 1 jbound verify end.h5
  contains "$err" "the witness of the gap 4 at k = 25 is not sound"
done
refused "its witness of the gap 4 is not sound" jbound gaps --kmin 25 --kmax 25 --from end.h5 -o new.h5
for more in --checked --kmax=26; do
  expect 1 jbound --resume end.h5 $more
  contains "$err" "the witness at k = 25 does not give the gap 4"
  same "$(values end.h5 gap_count)" "25 127"
  contains "$(jbound info end.h5)" "the referee checked no search"
done
edit late.h5 count.h5 "f['gap_table/gap_count'][0] = 128"
refused "/gap_table/gap_count is not what its witnesses give" jbound verify count.h5
edit late.h5 bare.h5 "del f['gap_table']"
refused "it has no table of gaps" jbound info bare.h5

# A forger takes the witness of 250 away, and then gives it the record of 254.
lie="g = f['gap_table']; at = 250 // 2 - 1
new = {name: g[name][:].tolist() for name in g}
del new['witness_gap'][at], new['witness_k'][at], new['witness_residues'][24 * at : 24 * at + 24]
new.update(gap_count=[126], first_missing=[250], missing=[250, 254, 256])
for name, numbers in new.items(): del g[name]; g[name] = numbers
pass"
edit late.h5 lie.h5 "$lie"
expect 1 jbound verify lie.h5
contains "$err" "the records at k = 25 do not show that 250 is missing"
refused "no records that prove its missing gaps" jbound merge lie.h5 -o merged.h5
expect 1 jbound export lie.h5 once.h5 --only
contains "$err" "the gaps at k = 25 differ"
edit late.h5 lost.h5 "${lie//250/234}"
expect 0 jbound gaps --kmin 24 --kmax 24 -o early.h5
expect 1 jbound export lost.h5 early.h5 --only
contains "$err" "the gap 234 occurs at k = 24 (gap_table in early.h5), but is missing at k = 25"
forge lie.h5 forged.h5 "import records; records.claim_gap(f, 250)"
expect 1 jbound verify forged.h5
contains "$err" "missing: 254, 256 (shipped: gap_table in results/gaps.h5)"
expect 1 jbound verify forged.h5 --full
contains "$err" "gaps: 250 is not missing at k = 25"
expect 1 jbound verify forged.h5 --spot 1000
contains "$err" "has a covering of 124, and so the gap 250"
expect 1 jbound --resume forged.h5 --checked
contains "$err" "the file says that the gap 250 is missing at k = 25, but it occurs"
expect 0 jbound --resume forged.h5
same_values late.h5 forged.h5
expect 0 jbound verify forged.h5
