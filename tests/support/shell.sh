# shellcheck shell=bash
# Shared by the shell tests and benchmarks. Sourcing it moves the script into a scratch directory
# and, where that is allowed, a network namespace with only a loopback device: mpirun listens on
# every address that it can see.
set -euo pipefail
PATH=$PATH:/usr/sbin:/sbin
if [[ -z ${JBOUND_PRIVATE_NETWORK:-} ]] && unshare --net --mount true 2>/dev/null; then
  JBOUND_PRIVATE_NETWORK=1 exec unshare --net --mount "$BASH" "$0" "$@"
fi
[[ -z ${JBOUND_PRIVATE_NETWORK:-} ]] || ip link set lo up

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
build=${JBOUND_BUILD_DIR:-$root/build}
PATH=$build:$PATH
# shellcheck source=scripts/local-mpi.sh
source "$root/scripts/local-mpi.sh" # sets $mpi: openmpi4, openmpi5, mpich or other
scratch=$(mktemp -d)
export TMPDIR=$scratch/tmp
case $mpi in
  openmpi4) export OMPI_MCA_btl_vader_backing_directory=$TMPDIR ;;
  openmpi5) export OMPI_MCA_btl_sm_backing_directory=$TMPDIR ;;
esac
mkdir "$TMPDIR" "$scratch/work"
cd "$scratch/work"

# A command that fails within $(...) or <(...) stops nothing, and two such would compare as equal.
# So each is noted, and fails the next comparison, or the test at its end. 141 is a closed pipe.
note_failure() {
  ((BASH_SUBSHELL == 0 || $1 == 141 || ${is_waiting:-0})) || echo "status $1 from: $2" >>"$scratch/failures"
}
set -o errtrace
trap 'note_failure $? "$BASH_COMMAND"' ERR
no_failures() { [[ ! -e $scratch/failures ]] || fail "$(<"$scratch/failures")"; }

before_exit() { :; }
finish() {
  local status=$? child
  ((BASHPID == $$)) || return 0 # a command that is killed before it has started runs this too
  ((status != 0)) || (no_failures) || status=1
  before_exit || true
  for child in $(jobs -p); do kill "$child" 2>/dev/null || true; done
  wait
  cd / && rm -rf "$scratch"
  exit "$status"
}
trap finish EXIT

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# Ends the test as skipped. In CI every test must run.
skip() {
  [[ -z ${CI:-} ]] || fail "cannot run in CI: $*"
  echo "SKIPPED: $*"
  exit 77
}

launch=(mpirun -np)

# on RANKS ARGUMENT...
on() { "${launch[@]}" "$1" jbound "${@:2}"; }

# messages FILE: what a command wrote to stderr, less what depends on the machine: the lines of
# progress, what Open MPI 5 says of a non-zero exit status, and PMIx's complaints as it shuts down.
messages() {
  sed -zE 's/-{74}\n+prterun detected that one or more processes exited([^\n]*\n){5}-{74}\n//' "$1" |
    sed -E '/^jbound: [0-9][0-9. a-z]* in: /d; /^\[[^ ]+:[0-9]+\] PMIX ERROR: /d'
}

# expect STATUS COMMAND...: leaves the output in $out and $err.
expect() {
  local status=0
  "${@:2}" >"$scratch/out" 2>"$scratch/err" || status=$?
  out=$(<"$scratch/out") err=$(messages "$scratch/err")
  [[ $status == "$1" ]] || fail "status $status, not $1, from: ${*:2}"$'\n'"$out"$'\n'"$err"
}

same() {
  no_failures
  [[ $1 == "$2" ]] || fail "got '${1:0:2000}', not '${2:0:2000}'"
}

contains() {
  no_failures
  [[ $1 == *"$2"* ]] || fail "'$2' is not in: ${1:0:2000}"
}

lacks() {
  no_failures
  [[ -n $1 && $1 != *"$2"* ]] || fail "'$2' is in, or nothing is: ${1:0:2000}"
}

snapshot() { find . -mindepth 1 -printf '%p %i %s %T@\n' | sort; }

# refused WORDS COMMAND...: status 2, one line on stderr that holds WORDS, and no file touched.
refused() {
  local before
  before=$(snapshot)
  expect 2 "${@:2}"
  contains "$err" "$1"
  same "$out" ""
  same "$(wc -l <<<"$err")" 1
  same "$(snapshot)" "$before"
}

# eventually COMMAND...: waits up to three minutes for it to succeed.
eventually() {
  local deadline=$((SECONDS + 180)) is_waiting=1
  until "$@" >/dev/null 2>&1; do
    ((SECONDS < deadline)) || fail "never succeeded: $*"
    sleep 0.02
  done
}

# ended PID STATUS
ended() {
  local status=0
  wait "$1" || status=$?
  same "$status" "$2"
}

# are_gone PIDS: none of these processes runs; a zombie counts as gone.
are_gone() { [[ -z $1 ]] || ! ps -o stat= -p "$1" | grep -qv Z; }

# rank_pid LAUNCHER RANK: the process of one rank of an mpirun that this script started. Under
# MPICH the ranks are children of a proxy.
rank_pid() {
  local pid
  for pid in $(ps -o pid= --ppid "$1" || true); do
    if grep -qsxzE "(OMPI_COMM_WORLD|PMI)_RANK=$2" "/proc/$pid/environ"; then echo "$pid" && return; fi
    if rank_pid "$pid" "$2"; then return; fi
  done
  return 1
}

# exported FILE: its export, which is empty if it has no row yet.
exported() { jbound export "$1" 2>"$scratch/why" || grep -q 'there is no row' "$scratch/why"; }

# rows FILE: how many k it holds.
rows() { exported "$1" | tail -n +2 | wc -l; }
has_rows() { (($(rows "$1") >= $2)); }

# values FILE COLUMN: its "k value" lines.
values() { jbound export "$1" --column "$2" | tail -n +2 | tr , ' '; }

same_values() { cmp <(jbound export "$1") <(jbound export "$2") && has_rows "$1" 1; }

# same_results A B: the same witnesses too, and all else but what resuming needs and what timing affects.
same_results() {
  local name unsettled=(--exclude-path /state)
  for name in microseconds length work digest seal; do unsettled+=(--exclude-path "/search_records/$name"); done
  h5diff "${unsettled[@]}" "$1" "$2" && same_values "$1" "$2"
}

# answers_at_once PROGRAM: in an empty directory it gives the shipped bounds.
answers_at_once() (
  cd "$(mktemp -d)"
  expect 0 "$1" show 1000
  contains "$out" "h(1000) >= 50850  (shipped: lower in results/cover.h5)"
  contains "$out" "h(1000) <= 533038  (shipped: buchstab in results/bounds.h5)"
  same "$err" ""
  same "$("$1" g 30030)" 22
  same "$(ls -A)" ""
)

# stand_in NAME: makes bin/NAME a script with the text on stdin.
stand_in() { { echo '#!/usr/bin/env bash' && cat; } >"bin/$1" && chmod +x "bin/$1"; }

# edit FILE COPY STATEMENT: changes a copy, open in h5py as f.
edit() {
  cp "$1" "$2"
  /usr/bin/python3 -c "import h5py, sys; f = h5py.File(sys.argv[1], 'r+'); $3; f.close()" "$2"
}

# with_records FILE STATEMENT: with that file open to read as f, and the functions of records.py.
with_records() {
  PYTHONPATH=$root/tests/support /usr/bin/python3 -B -c "import h5py, sys; from records import *; f = h5py.File(sys.argv[1]); $2" "$1"
}

# forge FILE COPY STATEMENT: as edit, and then seals the records again.
forge() { PYTHONDONTWRITEBYTECODE=1 PYTHONPATH=$root/tests/support edit "$1" "$2" "$3; import records; records.reseal(f)"; }

# measure REPEATS COMMAND...: the least wall time in $seconds, the peak memory in $megabytes.
measure() {
  local i start
  for ((i = 0; i < $1; i++)); do
    start=$EPOCHREALTIME
    /usr/bin/time -f %M -o "$scratch/memory" "${@:2}" >"$scratch/out"
    calc "$EPOCHREALTIME - $start"
  done >"$scratch/times"
  # shellcheck disable=SC2034  # read by the caller
  seconds=$(sort -n "$scratch/times" | head -n 1) megabytes=$(($(<"$scratch/memory") / 1024))
  out=$(<"$scratch/out")
}

calc() { awk "BEGIN { printf \"%.3f\\n\", $1 }"; }
