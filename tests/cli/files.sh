#!/usr/bin/env bash
# Commands take several files and directories, and -o writes what its name says.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
results=$root/results

# export: a range of k, and a file whose ending gives the format.
mkdir runs
expect 0 jbound --kmax 40 --method costello-watts -o runs/a.h5
expect 0 jbound exact --kmax 12 -o runs/b.h5
same "$(jbound export runs --kmin 11 --kmax 13)" "$(jbound export runs/*.h5 | sed -n '1p; 12,14p')"
refused "no k between" jbound export runs/b.h5 --kmin 50
for case in csv:csv JSON:json gp:gp tex:latex txt:bfile; do
  echo old >"out.${case%:*}"
  expect 0 jbound export runs/b.h5 -o "out.${case%:*}"
  same "$out$err" ""
  cmp "out.${case%:*}" <(jbound export runs/b.h5 --format "${case#*:}")
done
expect 0 jbound export runs/b.h5 -o out.dat --format json
cmp out.dat out.JSON
same "$(jbound export runs/b.h5 -o -)" "$(<out.csv)"
expect 0 jbound export "$results/windows/2000-22.h5" -o set.txt
cmp set.txt "$results/windows/2000-22.txt"
cp runs/b.h5 precious.csv
refused "never in a result file's place" jbound export runs/a.h5 -o precious.csv
refused "never in a result file's place" jbound export runs/a.h5 -o new.h5
refused "names no format" jbound export runs/a.h5 -o out.xls
refused "one column" jbound export runs -o out.txt
refused "empty" jbound export runs --kmin 5 --kmax 4
refused "No such file" jbound export runs -o missing/out.csv
refused "alone and whole" jbound export "$results/tables.h5" --kmax 9

# The least start, where it is cheap.
same "$(values runs/b.h5 least_start | sed -n '5p; 12p')" $'5 114\n12 187219155594'
expect 0 jbound export "$results" --kmin 55 --kmax 56 --column exact,least_start
same "$out" $'k,exact,least_start\n55,876,\n56,908,'
contains "$err" "least_start ends at k = 54"
refused "there is no 'least_start'" jbound export runs/a.h5 --column least_start

# What has no rows by k is skipped among others.
expect 0 jbound export "$results"/*.h5 "$results/windows/2000-22.h5" --kmin 100 --kmax 100 --column lower,upper
same "$out" $'k,lower,upper\n100,2106,2688'
contains "$err" "skipping $results/tables.h5: it holds window tables"
contains "$err" "skipping $results/windows/2000-22.h5: it holds a window"
refused "export it alone" jbound export "$results/windows"

# A job points to export, but a run that has such a name already carries on.
for job in "--kmax 9" "exact --kmax 9" "window 30 3" "tables --depth 4" "cover --kmax 9" "refute --kmax 9"; do
  read -ra words <<<"$job"
  refused "\`jbound export FILE.h5 -o 'my out.CSV'\`" jbound "${words[@]}" -o "my out.CSV"
  refused "\`jbound export FILE.h5\`" jbound "${words[@]}" -o -
done
refused "jbound export" jbound --kmax 9 -o out.csv --overwrite
refused "jbound plot FILE.h5 --format png" on 2 --kmax 9 -o out.png
expect 0 jbound exact --kmax 13 -o precious.csv
expect 0 jbound --resume precious.csv --kmax 14
has_rows precious.csv 14

# info and verify go through all their files, whatever one of them does.
same "$(jbound info runs)" "$(jbound info runs/a.h5 && echo && jbound info runs/b.h5)"
same "$(jbound info runs/*.h5 --json | /usr/bin/python3 -c "import json, sys; print(*[j['job'] for j in json.load(sys.stdin)])")" "bounds exact"
expect 2 jbound info absent.h5 runs/b.h5
contains "$err" "cannot read absent.h5"
contains "$out" runs/b.h5
expect 0 on 2 verify runs "$results/windows/2000-22.h5" --full
same "$(grep -c 'every check passed' <<<"$out")" 3
contains "$out" "3 of 3 files passed."
edit runs/a.h5 false.h5 "f['costello_watts/bound'][39] -= 2"
expect 1 on 2 verify false.h5 absent.h5 runs/b.h5
contains "$err" "false.h5: costello_watts: the value at k = 40 is not proven"
for line in "false.h5 is NOT verified" "runs/b.h5: every check passed" "1 of 3 files passed"; do contains "$out" "$line"; done
echo notes >runs/c.h5
expect 2 jbound verify runs
contains "$out" "2 of 3 files passed."
mkdir empty
refused "has no file *.h5" jbound verify empty
