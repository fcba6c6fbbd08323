#!/usr/bin/env bash
# The same values on any number of ranks, after a stop, and after an extension.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 jbound --kmax 10020 -o alone.h5
for ranks in 1 2 3 7; do
  expect 0 on "$ranks" --kmax 10020 -o "$ranks.h5"
  same_values alone.h5 "$ranks.h5"
done

expect 0 on 7 --kmax 3 -o grown.h5
same "$(values grown.h5 costello_watts)" $'1 2\n2 4\n3 6'
expect 0 on 3 --kmax 4000 -o grown.h5
expect 0 on 2 --resume grown.h5 --kmax 10020
same_values alone.h5 grown.h5
before=$(snapshot)
expect 0 jbound --kmax 50 -o grown.h5
contains "$out" "unchanged"
same "$(snapshot)" "$before"

# The command that a stopped run prints is fit for a shell, whatever the file is called.
name="it's \$(touch oops) {}.h5"
expect 75 jbound --kmax 10020 -o "$name" --time-limit 1ms
resume=$(tail -n 1 <<<"$err")
expect 0 jbound verify "$name"
contains "$err" "partial"
refused "kmax is 10020 in the file but 50 here" jbound --kmax 50 -o "$name"
expect 0 bash -c "$resume"
[[ ! -e oops ]] || fail "the file's name was run"
same_values alone.h5 "$name"

long=(--kmax 20000 --search least --method costello-watts --checkpoint-every 0s)
expect 0 on 2 "${long[@]}" -o whole.h5
FAULT=hang "${launch[@]}" 3 faulty_probe "${long[@]}" -o stopped.h5 &
eventually has_rows stopped.h5 1
kill -USR1 $!
ended $! 75
(($(rows stopped.h5) < 20000)) || fail "the run was not stopped"
expect 0 on 2 "${long[@]}" -o stopped.h5
same_values whole.h5 stopped.h5

# Progress: plain lines in a log, a bar on a terminal.
jbound --kmin 1e5 --kmax 1e6 -o log.h5 2>log &
eventually grep ' left, ' log
kill -USR1 $!
ended $! 75
[[ $(<log) != *$'\r'* ]] || fail "a log got a bar"
shown_on=("${launch[@]}" 2)
[[ $mpi == openmpi4 ]] || shown_on=() # other launchers do not pass the terminal's width on
script -qfec "stty cols 90; echo \$\$ >pid; exec ${shown_on[*]} jbound --resume log.h5" screen >/dev/null &
eventually grep -F '....] ' screen
kill -USR1 "$(<pid)"
ended $! 75
