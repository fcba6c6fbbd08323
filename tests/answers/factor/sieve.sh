#!/usr/bin/env bash
# The quadratic sieve settles g, and leaves no file or process behind, however it ends.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

quick=8539734222673567065477599110907478883227809129 # two primes of 23 digits
slow=720705000249427231426336259297031417543305759464936128608994057089 # two of 33

is_tidy() { [[ -z $(find . "$TMPDIR" -mindepth 1) ]]; }

# settles VALUE COMMAND...
settles() {
  expect 0 "${@:2}"
  same "$out$err" "$1"
  is_tidy || fail "files are left by: ${*:2}"
}

settles 11 jbound g '10^65+5'
jbound g $quick >"$scratch/other" &
expect 0 jbound g $quick
ended $! 0
same "$out $(<"$scratch/other")" "3 3"
settles 3 env TMPDIR=/proc jbound g $quick
settles 3 bash -c "trap '' CHLD; exec jbound g $quick"

# With no room for the file there is still a range.
expect 0 bash -c "ulimit -f 64; exec jbound g $quick --time-limit 1s"
contains "$out" "3 <= g(N) <= 8"
is_tidy || fail "files are left under a limit on their size"

child_of() { ps -o pid= --ppid "$1" | tr -d ' '; }

# is_sieving PID: sets $keeper, $sieve and its $file. The keeper has a session of its own by then.
is_sieving() {
  keeper=$(child_of "$1") && sieve=$(child_of "$keeper") &&
    file=$(readlink "/proc/$sieve"/fd/* | grep siqs) && (($(ps -o sid= -p "$keeper") == keeper))
}

# stopped SIGNAL STATUS ARGUMENT...: the signal goes to the whole group, as that of Ctrl-C does.
stopped() {
  set -m
  jbound g $slow "${@:3}" >"$scratch/range" &
  local pid=$!
  set +m
  eventually is_sieving $pid
  kill "-$1" -- -$pid
  ended $pid "$2"
  eventually are_gone "$keeper"
  if ! are_gone "$sieve" || ! is_tidy || [[ -e $file ]]; then fail "SIG$1 leaves something"; fi
}
stopped KILL 137
stopped INT 0 --time-limit 0
contains "$(<"$scratch/range")" "3 <= g(N) <= 11"

# A disk that fills up gives way to the next folder.
if [[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] && mount -t tmpfs -o size=64k none "$TMPDIR"; then
  before_exit() { umount "$TMPDIR"; }
  settles 3 jbound g $quick
fi
