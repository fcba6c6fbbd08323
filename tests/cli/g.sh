#!/usr/bin/env bash
# g(N): values, ranges with their reasons, witnesses, and errors.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# field NAME: of the JSON in $out.
field() { /usr/bin/python3 -c 'import json, sys; print(json.load(sys.stdin)[sys.argv[1]])' "$1" <<<"$out"; }

# witnessed N ARGUMENT...: PARI, which reads N itself, confirms the run in the JSON.
witnessed() {
  expect 0 jbound g --json "${@:2}"
  same "$(gp -q <<<"n = $1; print(sum(a = 0, $(field run) - 1, gcd($(field start) + a, n) == 1))")" 0
}

for n in 1 2 9 15 210 1155 2310 9699 10000 30030; do
  same "$(jbound g "$n")" \
    "$(gp -q <<<"v = select(a -> gcd(a, $n) == 1, [1..$n + 1]); print(vecmax(v[2..#v] - v[1..#v - 1]))")"
done
for case in '2*3*5*7 10' '2^64-1 12' '97#/30 39' '50! 100' '1e99999 4' '18446744073709551557 2' \
  '4294967291*4294967279 3' '6*(2^89-1)*(2^107-1) 10' '2^2203-1 2' '61#*73*89*101*67*71*79 236'; do
  expect 0 jbound g "${case% *}"
  same "$out$err" "${case#* }"
done
same "$(jbound g --primes 2,3,5,73)" "$(jbound g 2190)"
same "$(jbound g --primes '3, 2^127-1,3' --primes 2)" 6
same "$(jbound g --primes '3 5 7')" "$(jbound g 105)"
same "$(jbound g --primes $'2 3\n2^127 - 1\t(2 + 3)')" 10
same "$(on 2 g 30030)" 22

witnessed '2^64 - 1' '2^64-1'
same "$(field g) $(field run) $(field primes)" "12 11 [3, 5, 17, 257, 641, 65537, 6700417]"
witnessed '30 * (2^89 - 1)' --primes 2,3,5,2^89-1
same "$(field g) $(field run) $(field primes)" "10 9 [2, 3, 5, '618970019642690137449562111']"

# Two primes of 51 digits, typed as their product. Whatever the time allows, the range holds g.
n=$(gp -q <<<'print(30 * nextprime(10^50) * nextprime(3 * 10^50))')
expect 0 jbound g "$n"
contains "$out" "$(jbound g '30*1009*1013') <= g(N) <= $(jbound g '30*1103#/997#/1103')"$'\n'
contains "$out" "a composite cofactor of 101 digits is not factored; it has 2 to 16 distinct primes"
witnessed "$n" "$n" --time-limit 1s
same "$(field g) $(field primes)" "None [2, 3, 5]"
contains "$(jbound g '10^1000+453')" "is probably prime, but that is not proven"
same "$(jbound g --primes '10^1000+453')" 2

# A shipped witness gives the run, for an odd N or with further primes too.
witnessed 'vecprod(primes(60)) / 2' '281#/2'
same "$(field g) $(field run)" "501 500"
contains "$(field upper_source)" "h(60) = 1002 (published"

# Too many primes.
witnessed 'vecprod(primes(70)) * 1009' '349#*1009' --time-limit 1s
(($(field lower) > 1240 && $(field upper) <= 3000 && $(field run) == $(field lower) - 1)) || fail "$out"
contains "$(field reasons)" "too many primes"
expect 0 jbound g "$(gp -q <<<'print(vecprod(primes(1000)))')"
read -r lower _ _ _ upper <<<"$out"
((40000 < lower && lower < upper && upper < 580000)) || fail "$out"
contains "$(jbound g '7919#/3*(2^31-1)' --time-limit 1ms)" "the sieve for these primes"

# The longest runs are counted even where their least start is out of reach.
expect 0 jbound g 15 --json
same "$(field least_start) $(field run_count)" "5 2"
expect 0 jbound g '229#/113#' --json --time-limit 0
same "$(field least_start) $(field run_count)" "None 2432902008176640000"
expect 0 jbound g '313#' --json
same "$(field g) $(field least_start) $(field run_count)" "1134 None None"

# One question in place of a range.
same "$(jbound g 30030 --above 21)" $'yes\nEach of the 21 integers from 9440 on shares a factor with N.'
same "$(jbound g --primes 2,3,5,7,11,13 --above 22)" $'no\ng(N) <= 22, from the search.'
same "$(jbound g 1 --above 0 | head -n 1) $(jbound g 6 --above 1e99 | head -n 1)" "yes no"
for number in 15 30 '281#'; do
  expect 0 jbound g "$number" --above 0 --json
  same "$(field above) $(field g)" "yes $(jbound g "$number" 2>/dev/null)"
done
contains "$(jbound g '281#' --above 1002)" $'no\ng(N) <= 1002, from h(60) = 1002 (published'
witnessed 'vecprod(primes([11, 1000]))' '1000#/7#' --above 640
[[ $(field above) == yes && $(field run) -ge 640 && $(field reasons) == '[]' ]] || fail "$out"
expect 0 jbound g '541#/15' --above 930 --time-limit 0.2s
[[ $out == undecided$'\n'*' <= g(N) <= '*'too many primes'* ]] || fail "$out"
# With the two primes of the cofactor a run of 13 exists, but none can be given.
witnessed "$n" "$n" --above 9
same "$(field above) $(field run)" "yes 9"
same "$(jbound g "$n" --above 10 --time-limit 1s | sed -n 1p)" undecided

# With no limit, a signal ends the search, and the range so far is printed.
jbound g '541#' --time-limit 0 >range.txt &
# Until it has become jbound it is a shell, which catches that signal too.
catches_usr1() {
  [[ $(<"/proc/$1/comm") == jbound ]] && ((0x$(sed -n 's/^SigCgt:\t*//p' "/proc/$1/status") & 1 << 9))
}
eventually catches_usr1 $!
kill -USR1 $!
ended $! 0
contains "$(<range.txt)" " <= g(N) <= "

refused "is zero" jbound g 0
refused "is negative" jbound g -5
refused "is negative" jbound g 3-7
refused "leaves a remainder" jbound g '10#/4'
refused "the limit is 100000 digits" jbound g '10^10^10'
refused "at character 2" jbound g $'5\e[2J\nx'
refused "91 is not prime" jbound g --primes 2,91
refused "1 is not prime" jbound g --primes 1
refused "2^67-1 is not prime" jbound g --primes 2^67-1
refused "more than 5000 digits" jbound g --primes 2^44497-1
refused "not both" jbound g 6 --primes 2,3
refused "needs N, or --primes" jbound g
refused "M must not be negative" jbound g 6 --above -1
refused "--above does not go" jbound g --below 9 --above 1
refused "--time-limit" jbound g 6 --time-limit soon
