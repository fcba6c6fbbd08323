#!/usr/bin/env bash
# The main job against the reference figures.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 on 2 --kmax 1e4
contains "$out" "costello_watts: h(k) <= 0.28752 k^2 ln k for all 50 <= k <= 10000 (tightest at k = 9987)"
contains "$out" "Wrote jbound.h5"
same "$(rows jbound.h5)" 10000
values jbound.h5 costello_watts >column.txt
values jbound.h5 buchstab >sharper.txt
while read -r k paper sharper; do
  same "$(sed -n "${k}p" column.txt)" "$k $paper"
  (($(sed -n "${k}s/.* //p" sharper.txt) <= sharper)) || fail "buchstab is above $sharper at $k"
done < <(grep -v '^#' "$root/tests/data/sample-bounds.txt")
contains "$(h5dump -d /costello_watts/bound -s 9999 -c 1 jbound.h5)" 264797610

same "$(awk '$1 >= 50 && $2 > 0.16 * $1^2 * log($1)' sharper.txt)" ""

same "$(awk '$1 >= 2 && $2 > $1^2' sharper.txt)" ""
(($(sed -n "10000s/.* //p" sharper.txt) <= 80000000)) || fail "buchstab is above 0.8 k^2 at 10000"
contains "$(jbound info jbound.h5)" "h(k) <= 1.00000 k^2 for all 2 <= k <= 10000"
expect 0 jbound --kmin 50 --kmax 10000 --method buchstab --depth 8 -o shallow.h5
contains "$out" "<= 0.15959 k^2 ln k"

# What docs/methods/paper.md says of the paper's figures.
same "$(awk '$1 >= 50 && $2 > 0.27749612254 * $1^2 * log($1) { print $1; exit }' column.txt)" 5492
expect 0 jbound --kmax 10000 --method costello-watts --use-known -o known.h5
same "$(values known.h5 costello_watts)" "$(<column.txt)"
expect 0 jbound --kmax 10000 --method costello-watts --depth 7 -o 7.h5
contains "$out" "<= 0.27796 k^2 ln k"
expect 0 jbound --kmax 10000 --method costello-watts --depth 8 -o 8.h5
contains "$out" "<= 0.26745 k^2 ln k"

while read -r depth m least most; do
  ((depth > 8)) || same "$(jbound phi "$m" "$depth" --depth "$depth")" "$least"
  same "$(jbound phi "$m" "$depth" --method buchstab)" "$least"
  same "$(jbound phi "$m" "$depth" --method buchstab --upper)" "$most"
done < <(grep -v '^#' "$root/tests/data/sample-windows.txt")
same "$(jbound phi 264797610 10000)" 6
same "$(jbound phi 264797609 10000)" 0
same "$(jbound phi 100 4 --start 0)" 22
same "$(jbound phi 10 4 --start -5)" 2
same "$(jbound phi 1000 50 --start 1e100)" \
  "$(gp -q <<<'P = vecprod(primes(50)); print(sum(a = 1, 1000, gcd(10^100 + a, P) == 1))')"
same "$(gp -q <<<"d = 10^100 * prod(i = 1, 50, 1 - 1 / prime(i)) - $(jbound phi 1e100 50 2>/dev/null); print(d >= 0 && d < 2^50)")" 1
same "$(gp -q "$root/tests/benchmarks/algorithm2.gp" <<<'print(least(30))')" 798

# auto changes from least to grid above 10000.
expect 0 jbound --kmin 9999 --kmax 10002 -o auto.h5
expect 0 jbound --kmin 10001 --kmax 10002 --search grid -o grid.h5
same "$(values auto.h5 costello_watts)" "$(tail -n 2 column.txt && values grid.h5 costello_watts)"

# A theorem from samples covers the k between them: 50 rests on the bound at 1050.
expect 0 jbound --kmin 49 --kmax 2000 --kstep 1_001 --method buchstab -o sampled.h5
same "$(values sampled.h5 buchstab)" "$(sed -n '49p; 1050p; 2000p' sharper.txt)"
constant=$(awk '$1 == 1050 { printf "%.5f", (int(1e5 * $2 / (2500 * log(50))) + 1) / 1e5 }' sharper.txt)
contains "$out" "h(k) <= $constant k^2 ln k for all 50 <= k <= 2000"
contains "$(jbound info sampled.h5)" "h(k) <= $constant k^2 ln k for all 50 <= k <= 2000"
expect 0 jbound --kmax 100 --kstep 10.50% -o percent.h5
expect 0 jbound --kmax 200 --kstep 10.5% -o percent.h5
