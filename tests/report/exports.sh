#!/usr/bin/env bash
# Every export, read back by its real reader, equals the HDF5 file.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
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
# shellcheck disable=SC2016  # the dollars are LaTeX's
same "$(sed -n '1p; 3p; $p' table.tex)" '\begin{tabular}{rrrrrr}
$k$ & $p_k$ & lower & exact & buchstab & costello watts \\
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
expect 0 jbound export jbound.h5 --format json
contains "$err" partial
same "$(python "print(json.load(sys.stdin))" <<<"$out")" "[]"
