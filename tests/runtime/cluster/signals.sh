#!/usr/bin/env bash
# Each signal that a terminal, a batch system or a resource limit sends saves the run, with status 75.
[[ -z $(trap -p HUP PIPE) ]] || exec env --default-signal "$0" # as when the tests run under nohup
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
# shellcheck source=tests/support/stuck.sh
source "$root/tests/support/stuck.sh"

for name in HUP INT QUIT TERM USR1 USR2 PIPE ALRM XCPU XFSZ VTALRM PROF PWR IO URG RTMIN+3; do
  start_stuck 1 --checkpoint-every 1h
  kill "-$name" "$launcher"
  ended "$launcher" 75
  contains "$(<log)" "stopped by SIG$name;"
  same "$(rows jbound.h5)" "$(finished)"
done
resumes_whole 1

# Starting MPI leaves them ours, on every rank.
for case in HUP:0 XCPU:1; do
  start_stuck 2 --checkpoint-every 1h
  kill "-${case%:*}" "$(rank_pid "$launcher" "${case#*:}")"
  ended "$launcher" 75
  contains "$(<log)" "stopped by SIG${case%:*};"
  same "$(rows jbound.h5)" "$(finished)"
done

# Under nohup a hangup does not stop it. The message would name the first signal.
trap '' HUP
start_stuck 1
trap - HUP
kill -HUP "$launcher"
stop_stuck 75
contains "$(<log)" "stopped by SIGUSR1;"

# The reader of stderr leaves: the next line of progress stops the run.
endless=(--kmin 20001 --kmax 1e6 --method costello-watts --checkpoint-every 1h)
closed_pipe() { /usr/bin/python3 -c "import os, subprocess, sys; r, w = os.pipe(); os.close(r); sys.exit(subprocess.call(sys.argv[1:], stdout=w, stderr=w))" "$@"; }
expect 75 closed_pipe jbound "${endless[@]}" -o piped.h5
contains "$(jbound info piped.h5 --json)" '"complete": false'
expect 0 closed_pipe jbound --kmax 20 --quiet -o done.h5
has_rows done.h5 20

# `ulimit -t` sets no warning before the kill, so jbound asks for one.
expect 75 bash -c 'ulimit -t 3; exec jbound "$@"' - "${endless[@]}" -o limited.h5
contains "$err" "stopped by SIGXCPU"
has_rows limited.h5 1

# A question dies of a signal, as any filter does.
expect 141 bash -o pipefail -c "jbound export '$root/results/bounds.h5' | head -n 1"
