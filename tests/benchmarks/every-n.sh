#!/usr/bin/env bash
# The computations for any primes, each beside its like for primorials or beside PARI/GP.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# beside TEXT REPEATS ARGUMENT...: a job on two ranks, without and with --any-primes.
beside() {
  measure "$2" "${launch[@]}" 2 jbound "${@:3}" --overwrite --quiet
  local first=$seconds
  measure "$2" "${launch[@]}" 2 jbound "${@:3}" --any-primes --overwrite --quiet
  echo "$1: $seconds s, $megabytes MB; for primorials: $first s"
}

beside "bounds for k <= 10000 (target: 10 s)" 3 --kmax 10000 --method buchstab
measure 1 "${launch[@]}" 2 jbound verify jbound.h5 --quiet
echo "  verify: $seconds s"
beside "H(k) for k <= 43 (target: 300 s)" 3 exact --kmax 43
beside "H(k) for k <= 55, checked" 1 exact --kmax 55 --checked
beside "H(70) <= 1600, checked" 3 refute --kmin 70 --kmax 70 --bound 1600 --checked
beside "H(100) <= 3400, checked" 3 refute --kmin 100 --kmax 100 --bound 3400 --checked
beside "a covering at k = 100" 1 cover --kmin 100 --kmax 100

# The most primes, the most odd ones, the hardest to factor, and 200 at random.
slowest=0
for n in '47#' '53#/2' 18446743979220271189 $(gp -q <<<'for(i = 1, 200, print(1 + random(2^64 - 1)))'); do
  measure 1 jbound g "$n"
  slowest=$(calc "($seconds > $slowest ? $seconds : $slowest)")
done
echo "g N below 2^64: at most $slowest s (target: 1 s)"
measure 3 jbound g '23#'
tuned=$seconds
echo 'n = 223092870; g = last = 1; forstep(a = 3, n + 1, 2, if(gcd(a, n) == 1, g = max(g, a - last); last = a)); print(g); quit' >scan.gp
measure 1 gp -q scan.gp
echo "g(23#): $tuned s; PARI/GP, by the definition: $seconds s"

for request in '281#' '179#/173' '541#' '541#/15' '541#/15 --time-limit 1m' '7919#' '7919#/30' '104729#' '230000#' '2^128+1' '2^1024+1'; do
  read -ra words <<<"$request"
  measure 1 jbound g "${words[@]}"
  echo "g $request: ${out%%$'\n'*} in $seconds s, $megabytes MB"
done
