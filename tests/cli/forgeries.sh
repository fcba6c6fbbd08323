#!/usr/bin/env bash
# No false value gets past verify: each is checked, or named as trusted, or refused.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

expect 0 jbound --kmax 100 -o bounds.h5
expect 0 jbound --kmax 100 --method costello-watts -o paper.h5
expect 0 jbound tables --depth 10 --length 600 -o tables.h5
expect 0 jbound exact --kmax 14 -o exact.h5
expect 0 jbound cover --kmin 9 --kmax 9 --effort 1 -o cover.h5

# A file holds the results of its own job only, whether it is complete or not.
n=0
for pair in {tables,exact,cover,paper}:bounds/{buchstab,tables_used} tables:paper/costello_watts \
  {bounds,tables,cover}:exact/exact {bounds,tables,exact}:cover/lower {bounds,exact}:tables/depth_9; do
  IFS=:/ read -r file donor group <<<"$pair"
  edit "$file.h5" stray.h5 "h5py.File('$donor.h5').copy('$group', f); f.attrs['complete'] = $((++n % 2))"
  refused "it holds /$group/" jbound verify stray.h5
done
edit tables.h5 stray.h5 "f['buchstab/k'], f['buchstab/bound'] = [1000], [45000]"
for command in verify "show 1000" export plot info --resume; do
  read -ra words <<<"$command"
  refused "which its job does not compute" jbound "${words[@]}" stray.h5
done
edit tables.h5 stray.h5 "f.attrs['depth'] = 9"
refused "it holds /depth_10/" jbound verify stray.h5
edit tables.h5 stray.h5 "del f['depth_9']; f.attrs['complete'] = 0"
refused "it holds /depth_10/" jbound verify stray.h5

# exact_with K VALUE CLASSES: makes false.h5, in which that is the only row.
exact_with() {
  edit exact.h5 false.h5 "del f['exact']; f['exact/k'], f['exact/bound'], f['exact/residues'] = [$1], [$2], $3; f.attrs['kmin'] = f.attrs['kmax'] = $1"
}
# contradicts WORDS K: every command that would print a value of false.h5 fails.
contradicts() {
  for command in verify "show $2" export plot info --resume; do
    read -ra words <<<"$command"
    expect 1 jbound "${words[@]}" false.h5
    contains "$err" "$1"
  done
}

# Classes that are all 0 truly cover one position and no more, which proves only h(k) >= 4.
edit exact.h5 false.h5 "f['exact/bound'][11] = 4; f['exact/residues'][55:66] = 0"
contradicts "contradict each other at k = 12: h(11) = 58 (exact in false.h5), but h(12) = 4" 12
exact_with 12 4 "[0] * 11"
contradicts "h(12) = 4 (exact in false.h5) contradicts the published h(12) = 66" 12
exact_with 70 4 "[0] * 69"
contradicts "contradicts the published h(64) = 1110" 70
# h(12) = h(11) is false too: the class of the twelfth prime is wasted.
edit exact.h5 false.h5 "r = f['exact/residues']; f['exact/bound'][11] = 58; r[55:65] = r[45:55]; r[65] = 0"
contradicts "contradict each other at k = 12" 12

# The shipped results count too, and so does each other file that is named.
edit "$root/results/refutations.h5" false.h5 "f['refutation/bound'][4] = 1400"
contradicts "but h(100) <= 1400 (refutation in false.h5)" 100
contains "$err" "h(100) >= 2106 (shipped: lower in "
edit "$root/results/refutations.h5" low.h5 "f['refutation/bound'][4] = 2200"
edit "$root/results/cover.h5" high.h5 "f['lower/bound'][0] = 2300"
for file in low high; do expect 0 jbound info "$file.h5"; done
expect 1 jbound info low.h5 high.h5
contains "$err" "h(100) >= 2300 (lower in high.h5), but h(100) <= 2200"

# A window must fit its own count, and h(K).
for case in "f['window/bound'][0]=300 >= 300 (in false.h5) contradicts phi_min(2000, 22) <= 197" \
  "f['window/bound'][0]=f['window/count'][0]=9 <= 9 (in false.h5) contradicts h(22) <= 200" \
  "f.attrs['m']=199 >= 184 (in false.h5) contradicts h(22) >= 200"; do
  read -r change said <<<"$case"
  edit "$root/results/windows/2000-22.h5" false.h5 "$change"
  for command in info export --resume; do
    expect 1 jbound "$command" false.h5
    contains "$err" "$said"
  done
done

# A sample leaves proofs out, but not the comparison with what is known.
edit bounds.h5 false.h5 "f['buchstab/bound'][29] = 328"
expect 1 jbound verify false.h5 --sample 1
contains "$err" "contradicts the published h(30) = 330"
expect 0 jbound --kmin 1000 --kmax 1000 -o far.h5
edit far.h5 false.h5 "f['buchstab/bound'][0] = 15000"
expect 1 jbound export false.h5
contains "$err" "contradicts the classical h(1000) >= 2 p_(k-1) = 15814"
edit far.h5 false.h5 "f['buchstab/bound'][0] = 20000"
expect 1 jbound show 1000 false.h5
contains "$err" "but h(1000) <= 20000 (buchstab in false.h5)"
expect 1 jbound show 1000 false.h5 --only
contains "$err" "h(1000) <= 20000 (buchstab in false.h5) contradicts h(1000) >= "

# Tables in which one count of the last depth rises a step early, with a digest to match.
edit far.h5 forged.h5 "
import functools
lines = [line.split() for line in bytes(list(f['tables_used/text'])).split(b'\n')[:-1]]
word = lines[-1][2]
at = next(i for i in range(3000, len(word)) if (word[i] - 48) % 4 == 2)
lines[-1][2] = word[:at] + bytes([word[at] - 1]) + word[at + 1:]
text = b''.join(b' '.join(line) + b'\n' for line in lines)
f['tables_used/text'][:] = list(text)
f.attrs['tables'] = '%016x' % functools.reduce(lambda h, c: (h ^ c) * 0x100000001b3 % 2**64, text, 0xcbf29ce484222325)"
expect 1 jbound verify forged.h5
contains "$err" "the table of depth 15 differs from the built-in tables"
expect 1 jbound verify forged.h5 --tables tables.h5
contains "$err" "the table of depth 15 differs from the built-in tables"

# What cannot be compared or is left out is named.
expect 0 jbound tables --depth 9 --length 66000 -o long.h5
expect 0 jbound verify long.h5 --sample 3
contains "$out" "Trusted: the tables beyond the built-in ones: depth 9, 65536 < m <= 66000."
contains "$out" " starts outside the sample"
expect 0 jbound --kmax 50 --tables long.h5 -o on-long.h5
expect 0 jbound verify on-long.h5 --tables long.h5
contains "$out" "Trusted: the tables beyond the built-in ones: depth 9, 65536 < m <= 66000."
expect 0 jbound verify bounds.h5
[[ $out != *beyond* && $out != *unfinished* ]] || fail "it trusted too much: $out"
edit exact.h5 partial.h5 "f.attrs['kmax'] = 20; f.attrs['complete'] = 0"
expect 0 jbound verify partial.h5
contains "$out" "Trusted: the unfinished work"

# Beyond the built-in tables, depth 8 is still known from a whole period.
edit long.h5 bold.h5 "d = f['depth_8/least']; n = next(n for n in range(32800, 33000) if d[n + 1] > d[n] == d[n - 1]); d[n] += 1"
refused "differs from a whole period" jbound --kmax 50 --tables bold.h5 -o never.h5
