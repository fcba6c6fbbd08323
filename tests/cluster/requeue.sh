#!/usr/bin/env bash
# When jbound-slurm requeues, and which job. SLURM's commands and the launchers are stand-ins here;
# slurm.sh has the real ones.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

mkdir bin
stand_in scontrol <<<'echo "$*" >>requests'
stand_in squeue <<'SQUEUE'
echo RUNNING
[[ " $* " != *" 70 "* ]] || echo RUNNING # 70 is an array of two tasks
SQUEUE
stand_in srun <<'SRUN'
echo step >>steps
while [[ $1 == -* ]]; do shift; done
[[ -n ${KILLED_EARLY:-} ]] || "$@"
exit "${SRUN_STATUS:-$?}"
SRUN
stand_in mpirun <<'MPIRUN'
[[ $1 == -np ]] || exit 1 # the only option that every mpirun has
exec "${@:3}"
MPIRUN
export PATH=$PWD/bin:$PATH JBOUND=$build/jbound JBOUND_LAUNCHER=srun SLURM_JOB_ID=5

# batch STATUS REQUESTS ARGUMENT...
batch() {
  : >requests
  expect "$1" "$root/jobs/jbound-slurm" -- "${@:3}" --overwrite
  same "$(<requests)" "$2"
  same "$(ls "$TMPDIR")" ""
}
limited=(--kmax 1e5 --time-limit 1ms)
batch 0 "" --kmax 9
batch 75 "requeue 5" "${limited[@]}"
JBOUND_LAUNCHER=mpirun batch 75 "requeue 5" "${limited[@]}"

# srun gives 137 if it kills ranks that are slow to leave. A job that was truly killed stays dead.
SRUN_STATUS=137 batch 75 "requeue 5" "${limited[@]}"
SRUN_STATUS=137 batch 2 "" --kmax 0
SRUN_STATUS=137 batch 2 "" --frobnicate
SRUN_STATUS=137 KILLED_EARLY=1 batch 137 "" "${limited[@]}"

# Each start runs jbound in a step of a number that no earlier start has used for it.
rm steps
SLURM_RESTART_COUNT=3 batch 0 "" --kmax 9 -o restarted.h5
same "$(wc -l <steps)" 4

export SLURM_ARRAY_JOB_ID=70
SLURM_JOB_ID=71 SLURM_ARRAY_TASK_ID=0 batch 75 "requeue 70_0" "${limited[@]}"
SLURM_JOB_ID=70 SLURM_ARRAY_TASK_ID=1 batch 75 "requeue 70_1" "${limited[@]}"
