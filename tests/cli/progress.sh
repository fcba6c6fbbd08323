#!/usr/bin/env bash
# Whatever takes long says so, and a stopped run says how far it has got.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# says PATTERN ARGUMENT...: this command, which would run for long, comes to show such a line.
says() {
  rm -f out err # the last command's lines would be there until this one has started
  jbound "${@:2}" >out 2>err &
  local pid=$!
  eventually grep -qE "$1" err
  kill "$pid"
  wait "$pid" || true
}
line='^jbound: [0-9][0-9. a-z]* in: +'
says "$line"'[0-9.]+%, about .* left, counting$' phi 1e10 1e6 --start 1
same "$(<out)" ""
says "${line}working out the recursion$" phi 1e1000000 24 --method buchstab
says "$line"'.*narrowing g for 100 primes$' g '541#' --time-limit 1d
says "$line"'.*factoring N$' g '2^1024+1' --time-limit 1d
says "$line"'[0-9.]+%, about .* left, working out the rows$' export "$root/results/exact.h5" --column least_start
says 'this run has 1000000 values of k. With --kstep 3%, in a new file, it would have 401$' --kmax 1e6
says 'With --kstep 3%' cover --kmin 20 --kmax 10000

expect 0 jbound g '541#' --time-limit 3s --quiet
same "$(<"$scratch/err")" ""

# On a terminal the line is cleared before the answer.
script -qec "jbound g '541#' --time-limit 3s" /dev/null </dev/null >screen
contains "$(<screen)" "narrowing g for 100 primes"
grep -qE $'\r\033\\[K[0-9]+ <= g\\(N\\)' screen || fail "the bar stays: $(cat -v screen)"

for file in "$root"/tests/data/format-1/stopped-*.h5; do
  expect 0 jbound info "$file"
  grep -qE '^progress +about [0-9.]+% of the work is done, and [0-9.]+% is left; .*[0-9]+ of [0-9]+ ' <<<"$out" ||
    fail "no progress in: $out"
done
expect 0 jbound exact --kmax 30
expect 75 jbound exact --kmax 31 --time-limit 0.001ms
expect 0 jbound info jbound-exact.h5 --json
/usr/bin/python3 -c "
import json, sys
p = json.load(sys.stdin)['progress']
assert 0.6 < p['done'] < 0.8 and abs(p['done'] + p['left'] - 1) < 1e-9, p
assert p['text'].endswith('1 of 31 values of k to go'), p" <<<"$out"
lacks "$(jbound info "$root/results/exact.h5")" $'\nprogress'

# A run that stops within its first unit says so, also to the script that would start it again.
touch status
JBOUND_STATUS_FILE=status expect 75 jbound cover --kmin 1e5 --kmax 1e5 --time-limit 1ms -o vain.h5
contains "$err" "no unit of work was finished, so nothing is gained"
same "$(<status)" $'75\nno-gain'

# A descent's share counts its earlier lengths too.
share() { jbound info jbound-refute.h5 --json | sed -n 's/.*"done": \(.*\),/\1/p'; }
has_descended() { [[ $(h5dump -d state/spent jbound-refute.h5) == *"(0): 90, "* ]]; }
: >status
JBOUND_STATUS_FILE=status jbound refute --kmin 90 --kmax 90 --effort 1e4 --checkpoint-every 1ms 2>log &
eventually has_descended
for _ in {1..12}; do share; done >shares
kill -USR1 $!
ended $! 75
same "$(<status)" 75
same "$(sort -g shares)" "$(<shares)"
same "$(awk '$1 > 0 && $1 < 0.1' shares | wc -l)" 12
