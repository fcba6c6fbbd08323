#!/usr/bin/env bash
# How jbound-slurm launches, when it requeues, and which job. SLURM's commands and the launchers are
# stand-ins here; slurm.sh has the real ones.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

mkdir bin
stand_in scontrol <<<'echo "$*" >>requests'
stand_in squeue <<'SQUEUE'
echo RUNNING
[[ " $* " != *" 70 "* ]] || echo RUNNING # 70 is an array of two tasks
SQUEUE
stand_in srun <<'SRUN'
[[ $1 != --mpi=list ]] || exec echo "${OFFERED-pmix}"
echo "srun $1" >>steps
while [[ $1 == -* ]]; do shift; done
[[ -n ${KILLED_EARLY:-} ]] || "$@"
exit "${SRUN_STATUS:-$?}"
SRUN
stand_in mpirun <<'MPIRUN'
[[ $1 != --version ]] || exec echo "$VERSION"
[[ $1 == -np ]] || exit 1 # the only option that every mpirun has
echo mpirun >>steps
exec "${@:3}"
MPIRUN
stand_in ldd <<<"printenv LIBRARIES"
stand_in reports <<'REPORTS' # a jbound that leaves its arguments as its status file
printf '%s\n' "${@:1:$#-1}" >>"$JBOUND_STATUS_FILE"
exit "$1"
REPORTS
unset SLURM_MPI_TYPE
export PATH=$PWD/bin:$PATH JBOUND=$build/jbound JBOUND_LAUNCHER=srun SLURM_JOB_ID=5

# batch STATUS REQUESTS ARGUMENT...
batch() {
  : >requests
  expect "$1" "$root/jobs/jbound-slurm" -- "${@:3}" --overwrite
  same "$(<requests)" "$2"
  same "$(ls "$TMPDIR")" ""
}
batch 0 "" --kmax 9

# srun gives 137 if it kills ranks that are slow to leave.
SRUN_STATUS=137 batch 2 "" --kmax 0
SRUN_STATUS=137 batch 2 "" --frobnicate

# Each start runs jbound in a step of a number that no earlier start has used for it.
rm steps
SLURM_RESTART_COUNT=3 batch 0 "" --kmax 9 -o restarted.h5
same "$(wc -l <steps)" 4

# Whether a real run gains before a time limit depends on the machine, so here a stand-in says.
JBOUND=$PWD/bin/reports
batch 75 "requeue 5" 75
JBOUND_LAUNCHER=mpirun batch 75 "requeue 5" 75
SRUN_STATUS=137 batch 75 "requeue 5" 75
SRUN_STATUS=137 KILLED_EARLY=1 batch 137 "" 75 # a job that was truly killed stays dead
for status in 75 137; do
  SRUN_STATUS=$status batch 75 "" 75 no-gain
  contains "$err" "not requeueing: no unit of work was finished"
  contains "$err" "longer time limit"
done

# launches HOW: with no JBOUND_LAUNCHER, unless $chosen gives one.
launches() {
  rm steps
  JBOUND_LAUNCHER=${chosen:-} batch 0 "" 0
  same "$(<steps)" "$1"
}
export VERSION="HYDRA build details:" LIBRARIES="libmpi.so.40 libopen-pal.so.40"
launches "srun --mpi=pmix"
OFFERED=pmi2 launches mpirun
LIBRARIES="libmpi.so.12 libpmix.so.2" launches "srun --mpi=pmix"
LIBRARIES="" launches mpirun
VERSION="mpirun (Open MPI) 4.1.4"
LIBRARIES="" launches "srun --mpi=pmix"
LIBRARIES=libmpich.so.12
launches mpirun
chosen=srun launches "srun --mpi=pmix"
SLURM_MPI_TYPE=pmi2 launches "srun --mpi=pmi2"
SLURM_MPI_TYPE=pmix_v4 chosen=srun launches "srun --mpi=pmix_v4"
SLURM_MPI_TYPE=pmi2 chosen=mpirun launches mpirun
SLURM_MPI_TYPE=none launches mpirun
if [[ $mpi == openmpi* ]]; then # the real program's libraries are recognised
  rm bin/ldd steps
  JBOUND=$build/jbound JBOUND_LAUNCHER='' VERSION=HYDRA batch 0 "" --kmax 9
  same "$(<steps)" "srun --mpi=pmix"
fi

export SLURM_ARRAY_JOB_ID=70
SLURM_JOB_ID=71 SLURM_ARRAY_TASK_ID=0 batch 75 "requeue 70_0" 75
SLURM_JOB_ID=70 SLURM_ARRAY_TASK_ID=1 batch 75 "requeue 70_1" 75
