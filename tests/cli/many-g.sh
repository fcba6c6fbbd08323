#!/usr/bin/env bash
# g for many N: arguments, ranges and lists on stdin. tests/base/text has the forms of a list.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

same "$(jbound g 30 42 '2^64 - 1' 9..10)" $'30 6\n42 6\n18446744073709551615 12\n9 2\n10 4'
same "$(jbound g 7..7)" "7 2"
same "$(jbound g '2^64-2..2^64+1')" "$(for n in 18446744073709551{614..617}; do echo "$n $(jbound g "$n")"; done)"

# By the definition: g, the least start of a longest run, and the number of those.
gp -q >defined <<<'{for(n = 2, 2400, v = select(a -> gcd(a, n) == 1, [1..n + 1]); d = v[2..#v] - v[1..#v - 1];
  g = vecmax(d); at = select(x -> x == g, d, 1); print(n, " ", g, " ", v[at[1]] + 1, " ", #at))}'
cmp <(jbound g 2..2400) <(cut -d ' ' -f 1,2 defined)
cmp <(seq 2400 -1 2 | jbound g - | tac) <(cut -d ' ' -f 1,2 defined)
jbound g 1..2400 --json | /usr/bin/python3 -c '
import json, sys
for line in sys.stdin: print(*map(json.loads(line).get, ("n", "g", "least_start", "run_count")))' >listed
cmp listed <(echo 1 1 1 1 && cat defined)
# The first terms of OEIS A128707 and A128708, which are due to Noe.
same "$(awk 'NR > 1 && NR <= 24 { print $3 - 1 }' listed | xargs)" "1 2 1 4 1 6 1 2 3 10 1 12 5 4 1 16 1 18 3 5 9 22 1"
same "$(awk 'NR <= 24 { print $4 }' listed | xargs)" "1 1 1 2 1 1 1 4 3 1 1 2 1 1 2 8 1 3 1 2 2 1 1 4"
same "$(jbound g 15 15 --json | tail -n 1)" "{\"n\":15,$(jbound g 15 --json | tr -d '\n' | sed -E 's/^\{//; s/([:,[]) +/\1/g; s/^ +//; s/ +]/]/')"

same "$(jbound g 28..30 --above 3)" $'28 yes 6\n29 no\n30 yes 2'
expect 0 jbound g '229#' '2^1024+1' --time-limit 1s
[[ $out =~ \ 762$'\n'[0-9]{309}\ [0-9]+\.\.[0-9]+$ ]] || fail "$out"
contains "$err" "...: this value is from"

printf '\xEF\xBB\xBF# mine\r\n30\r\n\r\n5# # a primorial\r\n1 .. 2\r\n42' >saved
iconv -f UTF-8 -t UTF-16LE saved >wide
for file in saved wide; do
  expect 0 jbound g - <"$file"
  same "$out$err" $'30 6\n30 6\n1 1\n2 2\n42 6'
done
same "$(jbound g - <<<'999..1,000')" $'999 3\n1000 4'
expect 0 jbound g - </dev/null
same "$out$err" ""
expect 2 jbound g - <<<$'30\n\nthirty 7\n0\n9..8\n510,510\n42'
same "$out" $'30 6\n510510 26\n42 6'
same "$(cut -d : -f 2 <<<"$err" | xargs)" "line 3 line 4 line 5 line 6"
contains "$err" "line 4: N must be positive"

# Each answer comes before the next line is written, and before a slow N is done.
mkfifo questions answers
jbound g - --time-limit 0 <questions >answers &
exec 3>questions 4<answers
for case in '30 6' '30030 22'; do
  printf '%s\r' "${case% *}" >&3
  read -r -u 4 line
  same "$line" "$case"
done
echo '210 541#' >&3
read -r -u 4 line
same "$line" "210 10"
kill $!
ended $! 143
exec 3>&- 4<&-

for signal in default ignore; do
  expect 0 env "--$signal-signal=PIPE" bash -o pipefail -c 'jbound g 1..1e15 | head -n 2'
  same "$out$err" $'1 1\n2 2'
done
expect 1 bash -c 'jbound g 1..9 >/dev/full'
contains "$err" "cannot write to stdout"

refused "is no range" jbound g 6 9..8
refused "is no range" jbound g 1...9
refused "is zero" jbound g 0..9
refused "not a whole number" jbound g 1..
refused "stands alone" jbound g 2^64 - 1
refused "not both" jbound g 6 10 --primes 2,3
refused "not both" jbound g 6 10 --below 9
refused "M must not be negative" jbound g - --above -1 <saved
refused "cannot read stdin" jbound g - <.
refused "line 1 is over 100 MB" jbound g - </dev/zero
