# shellcheck shell=bash
# Sourced after shell.sh: a job whose ranks each finish two units and then hang in the third. A test
# can so act in the middle of a run, however fast or busy the machine is.
job=(--kmin 20001 --kmax 20250 --method costello-watts --quiet)
expect 0 jbound "${job[@]}" -o whole.h5

# A rank gets its third unit only when the master has merged its second.
are_stuck() { (($(grep -c stuck units) == $1)); }
finished() { awk '{ sum += $2 } END { print sum }' units; }

# start_stuck RANKS ARGUMENT...: returns when each rank hangs. One rank has no launcher.
start_stuck() {
  local command=(faulty_probe)
  (($1 == 1)) || command=("${launch[@]:?}" "$1" faulty_probe)
  rm -f units jbound.h5
  FAULT=hang "${command[@]}" "${job[@]}" "${@:2}" 2>log &
  launcher=$!
  eventually are_stuck "$1"
}

# stop_stuck STATUS
stop_stuck() {
  kill -USR1 "$launcher"
  ended "$launcher" "$1"
}

# resumes_whole RANKS: every finished unit was saved, and the rest follow.
resumes_whole() {
  same "$(rows jbound.h5)" "$(finished)"
  if (($1 == 1)); then expect 0 jbound --resume jbound.h5; else expect 0 on "$1" --resume jbound.h5; fi
  same_values whole.h5 jbound.h5
}
