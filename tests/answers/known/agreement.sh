#!/usr/bin/env bash
# Over random sets of files, show, export and the band agree, and no bound falls as k rises.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
results=$root/results
RANDOM=25

expect 0 jbound --kmin 66 --kmax 330 --kstep 7 --method costello-watts -o paper.h5
expect 0 jbound refute --kmin 66 --kmax 75 --kstep 3 --bound 2001 -o weak.h5
expect 0 jbound refute --kmin 69 --kmax 79 --kstep 5 --bound 700 -o short.h5
edit "$results/refutations.h5" sharper.h5 "f['refutation/bound'][1] = 1301"
pool=(paper.h5 weak.h5 short.h5 sharper.h5 "$results"/{exact-65,refutations,cover,any-exact,any-bounds,bounds}.h5
  "$root"/tests/data/format-1/stopped-{cover,refute}.h5)

# shown K ARGUMENT...: "K,lower,upper".
shown() { jbound show "$@" --json 2>/dev/null | sed -n 's/^  "\(k\|lower\|upper\)": \([0-9]*\),/\2/p' | paste -sd ,; }

for round in {1..6}; do
  files=(short.h5)
  for file in "${pool[@]}"; do ((RANDOM % 3 > 0)) || files+=("$file"); done
  last=330
  ((round % 2 == 0)) || files+=(--only) last=110
  expect 0 jbound export "${files[@]}" --kmin 60 --kmax "$last" --column best_lower,best_upper
  table=$(tail -n +2 <<<"$out")
  same "$(cut -d , -f 1 <<<"$table")" "$(seq 60 "$last")"
  same "$(awk -F , '$2 > $3 || $2 < lower + 2 || $3 < upper { print } { lower = $2; upper = $3 }' <<<"$table")" ""

  for k in $((65 + RANDOM % 15)) $((60 + RANDOM % (last - 59))) "$last"; do
    same "$(shown "$k" "${files[@]}")" "$(grep "^$k," <<<"$table")"
  done

  expect 0 jbound plot "${files[@]}" --format svg
  band=$(awk -v last="$last" 'NF == 3 && $1 >= 60 && $1 <= last + 0 && !/^#/' figures/band.dat | tr ' ' ,)
  contains "$band" $'\n74,'
  same "$(grep -xFf <(echo "$band") <<<"$table")" "$band"
done

# Beyond the shipped results too, where each bound is computed.
expect 0 jbound export short.h5 --kmin 9999 --kmax 10011 --column best_lower,best_upper
same "$(awk -F , 'NR > 1 && $2 >= lower + 2 && $3 >= upper + 2 { n++ } NR > 1 { lower = $2; upper = $3 } END { print n }' <<<"$out")" 13
same "$(shown 10007 short.h5)" "$(grep '^10007,' <<<"$out")"
