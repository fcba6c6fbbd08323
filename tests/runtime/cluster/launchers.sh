#!/usr/bin/env bash
# Under a launcher that starts separate one-rank programs, jobs refuse and questions are answered.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 jbound --kmax 20 -o small.h5
for settings in PMI_SIZE=2 "PMI_SIZE=2 PMI_RANK=1" MV2_COMM_WORLD_SIZE=2 SLURM_STEP_NUM_TASKS=4 \
  "SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=0" "SLURM_STEP_NUM_TASKS=4 SLURM_PROCID=3"; do
  read -ra task <<<"env $settings"
  for request in "--kmax 9" "--resume small.h5 --kmax 30" "tables --depth 3" "exact --kmax 3" "cover --kmax 3" "refute --kmax 3"; do
    read -ra job <<<"$request"
    refused "separate programs (${task[1]}), not one MPI job" "${task[@]}" jbound "${job[@]}"
  done
  for question in --help --version "info small.h5" "export small.h5" "show 9" "phi 100 4"; do
    read -ra words <<<"$question"
    expect 0 "${task[@]}" jbound "${words[@]}"
    same "$out$err" "$(jbound "${words[@]}")"
  done
  expect 0 "${task[@]}" jbound verify small.h5
  contains "$err" "each does all the work"
  expect 0 "${task[@]}" JBOUND_ALONE=1 jbound --kmax 20 -o alone.h5 --overwrite
done
refused "srun --mpi=pmix" env PMI_SIZE=2 jbound --kmax 9
expect 0 env PMI_SIZE=1 jbound --kmax 9 --overwrite

# The right launcher, even inside a larger step, runs a job, and answers a question once.
SLURM_STEP_NUM_TASKS=4 expect 0 on 1 --kmax 9 --overwrite
SLURM_STEP_NUM_TASKS=4 expect 0 on 2 --kmax 9 --overwrite
contains "$out" "on 2 ranks"
expect 0 on 3 export small.h5
same "$out" "$(jbound export small.h5)"
refused "No such file" on 3 info absent.h5
