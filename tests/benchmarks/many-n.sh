#!/usr/bin/env bash
# g for many N, beside PARI/GP by the definition; and one question, beside the range.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# rate TEXT COUNT: of what was last measured.
rate() { echo "$1: $seconds s, $(calc "1e6 * $seconds / $2") us for each N, $megabytes MB"; }

echo 'for(n = 1, 10^4, g = last = 1; for(a = 2, n + 1, if(gcd(a, n) == 1, g = max(g, a - last); last = a)); print(n, " ", g)); quit' >defined.gp
measure 1 gp -qf defined.gp
rate "PARI/GP to 10^4, by the definition" 1e4
defined=$out
measure 3 jbound g 1..10000
rate "g 1..10000" 1e4
same "$out" "$defined"

measure 3 jbound g 1..1000000
rate "g 1..1000000 (target: 3 s)" 1e6
seq 1000000 >list
measure 3 bash -c 'exec jbound g - --quiet <list'
rate "the same from stdin" 1e6
measure 1 jbound g 10^18+1..10^18+100000 --quiet
rate "10^5 N from 10^18" 1e5
measure 1 jbound g 1..100000 --json --quiet
rate "g 1..100000 --json" 1e5

for question in "--time-limit 40s" "--above "{670,1080,1040}" --time-limit 0"; do
  read -ra words <<<"$question"
  measure 1 jbound g '1000#/7#' "${words[@]}" --quiet
  echo "g 1000#/7# $question: ${out%%$'\n'*} in $seconds s"
done
