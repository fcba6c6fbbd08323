#!/usr/bin/env bash
# Signals, time limits, a failing worker and a second job: no finished unit is lost.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
# shellcheck source=tests/support/stuck.sh
source "$root/tests/support/stuck.sh"

for case in TERM:0 INT:0 USR1:0 TERM:2; do
  start_stuck 3 --checkpoint-every 1h
  same "$(rows jbound.h5)" 0
  kill "-${case%:*}" "$(rank_pid "$launcher" "${case#*:}")"
  ended "$launcher" 75
  contains "$(<log)" "stopped by SIG${case%:*}"
  contains "$(<log)" "--resume jbound.h5"
  resumes_whole 2
done

for limit in 0:02 0:10 1:00; do # until one is long enough for all to get stuck
  rm units jbound.h5
  touch units
  FAULT=hang expect 75 "${launch[@]}" 3 faulty_probe "${job[@]}" --time-limit "$limit"
  contains "$err" "stopped by the time limit"
  if are_stuck 3; then break; fi
done
resumes_whole 2

# The interval alone brings every finished unit to the disk. A kill then leaves no lock that blocks.
start_stuck 3 --checkpoint-every 200ms
eventually has_rows jbound.h5 "$(finished)"
refused "in use by another jbound job" jbound "${job[@]}"
refused "in use by another jbound job" on 2 "${job[@]}" --overwrite
shared=$(for rank in 0 1 2; do
  awk '/memfd:jbound-tables/ { print $3, $5 }' "/proc/$(rank_pid "$launcher" "$rank")/maps" | sort -u
done | sort | uniq -c | awk '{ print $1 }' | sort -u)
same "$shared" 3 # each table is mapped by all three ranks
kill -KILL "$(rank_pid "$launcher" 0)"
if [[ $mpi == mpich ]]; then ended "$launcher" 9; else ended "$launcher" 137; fi
resumes_whole 1

rm jbound.h5
FAULT=throw expect 1 "${launch[@]}" 2 faulty_probe "${job[@]}" --checkpoint-every 1h
same "$err" "jbound: rank 1: out of chalk"
has_rows jbound.h5 1
expect 0 on 3 --resume jbound.h5
same_values whole.h5 jbound.h5
same "$(find . -name '.*jbound*')" ""
