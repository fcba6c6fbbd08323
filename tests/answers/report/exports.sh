#!/usr/bin/env bash
# Every export, read back by its real reader, equals the HDF5 file.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
files=("$root"/results/{bounds,exact,cover}.h5)
python() { /usr/bin/python3 -c "import csv, h5py, json, math, sys; $1" "${@:2}"; }

# Each reader prints "k column value" for every cell.
python "[print(k, c, v) for f in map(h5py.File, sys.argv[1:]) for c in f if 'bound' in f[c] for k, v in zip(f[c]['k'][:], f[c]['bound'][:])]" \
  "${files[@]}" | sort >truth
(($(wc -l <truth) > 20000)) || fail "h5py read too little"
agrees() { grep -v ' p_k ' | sort | cmp - truth; }
cells="[print(r['k'], c, v) for r in rows for c, v in r.items() if c != 'k' and v not in ('', None)]"
names='k p_k lower exact buchstab costello_watts'

jbound export "${files[@]}" | python "rows = csv.DictReader(sys.stdin); $cells" | agrees
jbound export "${files[@]}" --format json | python "rows = json.load(sys.stdin); $cells" | agrees
jbound export "${files[@]}" --format gp >all.gp
gp -q -s 64M <<<"n = strsplit(\"$names\", \" \"); foreach(read(\"all.gp\"), r, if(r[2] != prime(r[1]), print(r)); for(i = 3, 6, if(type(r[i]) == \"t_INT\", print(r[1], \" \", n[i], \" \", r[i]))))" | agrees
for column in lower exact buchstab costello_watts; do
  jbound export "${files[@]}" --format bfile --column "$column" | sed "s/ / $column /"
done | agrees
jbound export "${files[@]}" --format latex >table.tex
# Each longest run, in its three forms, by dividing its integers; and for k <= 7 that none is missing.
jbound export "$root/results/exact.h5" --kmax 22 --longest-runs -o runs.json
/usr/bin/python3 - <<'PYTHON'
import json, math
primes = [p for p in range(2, 80) if all(p % d for d in range(2, p))]
rows = json.load(open("runs.json"))
assert {row["k"] for row in rows} == set(range(1, 23))
for row in rows:
    odd, start = primes[1 : row["k"]], int(row["start"])
    numbers = range(start + 1, start + row["run"], 2)
    assert row["k"] == 1 or row["moduli"] == [min(p for p in odd if x % p == 0) for x in numbers]
    assert all((start + 2 * q - 1) % p == 0 < q < p for p, q in zip(odd, row["remainders"] or [], strict=True))
    left = list(numbers)
    for p in row["permutation"] or []:
        assert p == min(p for p in odd if left[0] % p == 0)
        left = [x for x in left if x % p]
    assert not left and sorted(row["permutation"] or []) == odd
for k in range(1, 8):
    period = math.prod(primes[:k])
    coprime = [x for x in range(1, period + 2) if math.gcd(x, period) == 1]
    gaps = [(b - a - 1, a + 1) for a, b in zip(coprime, coprime[1:])]
    longest = max(gaps)[0]
    assert [(r["run"], int(r["start"])) for r in rows if r["k"] == k] == [g for g in gaps if g[0] == longest]
PYTHON
refused "takes no --column" jbound export "$root/results/exact.h5" --longest-runs --column exact
refused "needs an exact h(k)" jbound export "$root/results/cover.h5" --longest-runs
refused "alone and whole" jbound export "$root/results/tables.h5" --longest-runs

# shellcheck disable=SC2016  # the dollars are LaTeX's
same "$(sed -n '1p; 3p; $p' table.tex)" '\begin{tabular}{rrrrrr}
$k$ & $p_k$ & $h(k) \ge$ & $h(k)$ & $h(k) \le$ (Buchstab) & $h(k) \le$ (Costello--Watts) \\
\end{tabular}'
awk -F ' *(&|\\\\\\\\) *' -v names="$names" 'BEGIN { split(names, n, " ") } /^[0-9]/ { for (i = 3; i <= 6; i++) if ($i != "") print $1, n[i], $i }' table.tex | agrees

# Long integers stay exact.
start=$(values "$root/results/cover.h5" start | sed -n 's/^1000 //p')
((${#start} > 3000)) || fail "the start is too short"
same "$(jbound export "$root/results/cover.h5" --column start --format json | python "print(*[r['start'] for r in json.load(sys.stdin) if r['k'] == 1000])")" "$start"
length=$(values "$root/results/cover.h5" lower | sed -n 's/^1000 //p')
same "$(jbound phi "$length" 1000 --start "$start")" 1

jbound export "${files[0]}" --column log10_kanold,log10_stevens --format gp >logs.gp
same "$(gp -q -s 64M <<<'up = ((x, y) -> x >= log(y) / log(10) && x < log(y) / log(10) + 2e-6); print(#select(r -> my(k = r[1]); up(r[2], 2.^k) && up(r[3], 2 * k^(2 + 2 * exp(1) * log(k))), read("logs.gp")))')" 10000

same "$(jbound export "${files[0]}" --format bfile)" "$(values "${files[0]}" upper)"
refused "one column" jbound export "${files[@]}" --format bfile
refused "there is no 'start'" jbound export "${files[0]}" --column start
expect 75 jbound --kmin 9e5 --kmax 1e6 --time-limit 1ms
expect 2 jbound export jbound.h5 --format json -o rows.json
contains "$err" "there is no row to export: the run has no result yet"
expect 75 jbound tables --depth 13 --time-limit 0.001ms
for format in csv compact; do
  expect 2 jbound export jbound-tables.h5 --format "$format" -o rows.txt
  contains "$err" "there is no row to export"
done
expect 2 jbound export "$root/results/exact.h5" --kmin 55 --column least_start -o rows.txt
contains "$err" "these columns have no value at these k"
same "$(find . -name 'rows.*')" ""

# shellcheck disable=SC2016  # the dollars are LaTeX's
contains "$(jbound export "$root/results/any-exact.h5" --format latex)" '$k$ & $p_k$ & $H(k)$ '

expect 0 jbound exact --kmax 6 -o few.h5
expect 0 jbound export few.h5 "$root/results/exact-65.h5" --format bfile
contains "$err" "goes from k = 6 to 65, and a b-file should skip no k; --kmax 6 ends it"
expect 0 jbound export few.h5 "$root/results/exact-65.h5" --format bfile --kmax 6
same "$err" ""

# Each prime divides the start plus its class, and no less.
for case in "exact.h5 exact primes(r[1])" "any-exact.h5 primes r[2]"; do
  read -r file column primes <<<"$case"
  jbound export "$root/results/$file" --kmax 60 --column "$column,start,classes" --format gp >classes.gp
  same "$(gp -q <<<"print(#select(r -> r[4] == [(-r[3]) % p | p <- $primes], read(\"classes.gp\")))")" 60
done

# A pipe will do for the output.
mkfifo pipe
jbound export "$root/results/exact-65.h5" -o pipe &
same "$(cat pipe)" $'k,p_k,exact\n65,313,1134'
ended $! 0
expect 1 jbound export "$root/results/exact-65.h5" -o /dev/full
contains "$err" "No space left"
