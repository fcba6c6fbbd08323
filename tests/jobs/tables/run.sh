#!/usr/bin/env bash
# The tables job, its check, and the bounds that rest on it.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

# The shallow shipped tables again, with other settings and an extension on the way.
settings=(--length 65536 --stretch 300000 --lifts 2 --band-ratio 5)
expect 0 jbound tables --depth 9 "${settings[@]}"
expect 0 on 2 tables --depth 11 "${settings[@]}"
cmp <(jbound export jbound-tables.h5 --format compact) <(head -n 4 "$root/results/window-tables.txt")

expect 0 on 3 tables --depth 10 --length 5001 -o t.h5
expect 0 on 2 verify t.h5
contains "$out" "only a rescan proves extremality"
for m in 1 2 45 46 2500 4999 5001; do
  IFS=, read -r _ _ least most least_start most_start < <(jbound export t.h5 | grep "^10,$m,")
  same "$(jbound phi "$m" 10 --start "$least_start") $(jbound phi "$m" 10 --start "$most_start")" "$least $most"
  same "$(jbound phi "$m" 10 --tables t.h5) $(jbound phi "$m" 10 --tables t.h5 --upper)" "$least $most"
done

edit t.h5 moved.h5 "f['depth_9/most_start'][300] += 2000"
expect 1 jbound verify moved.h5
contains "$err" "/depth_9/most: the stored start does not give 300"
edit t.h5 bold.h5 "d = f['depth_10/least']; d[22] = 1"
expect 1 jbound verify bold.h5
contains "$err" "contradicts the published h(k)"
refused "is wrong" jbound --kmax 100 --tables bold.h5
edit t.h5 wide.h5 "d = f['depth_10/most']; d[:] = d[:].clip(0, 300); s = f['depth_10/most_start'][:301]; del f['depth_10/most_start']; f['depth_10/most_start'] = s"
expect 1 jbound verify wide.h5
contains "$err" "breaks Buchstab's inequalities"
edit t.h5 ragged.h5 "f['depth_10/least'][100] += 5"
refused "not a window table" jbound info ragged.h5

# A file names its tables and carries them; nothing mixes them.
expect 0 jbound --kmax 500 --tables t.h5 -o own.h5
expect 0 jbound verify own.h5 --tables t.h5
contains "$out" "depth 9 to 10, m <= 5002 against t.h5"
refused "tables is" jbound --kmax 900 -o own.h5
refused "tables is" jbound --resume own.h5 --tables jbound-tables.h5
expect 0 jbound --kmax 900 --tables t.h5 -o direct.h5
expect 0 jbound --resume own.h5 --kmax 900
same_values direct.h5 own.h5
edit own.h5 swapped.h5 "f['tables_used/text'][200] ^= 1"
refused "not those that it names" jbound verify swapped.h5
ln -s t.h5 link.h5
for output in t.h5 link.h5; do
  refused "--tables t.h5 is the result file too" jbound --kmax 9 --tables t.h5 -o "$output" --overwrite
done
same "$(jbound phi 5000 30 --tables <(jbound export t.h5 --format compact))" "$(jbound phi 5000 30 --tables t.h5)"
refused "holds no window tables" jbound --kmax 9 --tables own.h5
refused "only the method buchstab" jbound --kmax 9 --tables t.h5 --method costello-watts
refused "--depth must be from 1 to 10" jbound --kmax 9 --tables t.h5 --method buchstab --depth 11
expect 75 jbound tables --depth 12 -o partial.h5 --time-limit 1ms
refused "partial" jbound phi 9 9 --tables partial.h5

# The compact text serves as well as the file, however it has travelled.
expect 0 jbound export t.h5 -o t.txt
sed 's/$/\r/' t.txt >crlf.txt
tr '\n' '\r' <t.txt >cr.txt
printf '\xef\xbb\xbf\n%s' "$(<t.txt)" >marked.txt
iconv -t UTF-16 crlf.txt >wide.txt
tail -n +2 t.txt >deep.txt
for text in t crlf cr marked wide deep; do
  expect 0 jbound --kmax 900 --tables "$text.txt" -o direct.h5
  contains "$out" "complete already"
done
same "$(jbound phi 3000 12 --tables crlf.txt)" "$(jbound phi 3000 12 --tables t.h5)"
expect 0 jbound verify own.h5 --tables cr.txt --sample 5
contains "$out" "against cr.txt"
: >empty.txt
head -c -9 t.txt >cut.txt
tail -n 1 t.txt >gap.txt
sed '2s/^\(9 [0-9]* .\{50\}\)../\1oo/' t.txt >bold.txt
for case in "empty:it is empty" "cut:nor the text of" "gap:first depth" "bold:is wrong"; do
  refused "${case#*:}" jbound --kmax 9 --tables "${case%%:*}.txt" -o never.h5
done
