#!/usr/bin/env bash
# One search in N parts: task I of the array makes FOLDER/I-of-N.h5. The merge waits for them all.
#   id=$(sbatch --parsable --array=1-N [-n TASKS] [-t TIME] parts.sbatch N FOLDER COMMAND [ARGUMENT...])
#   sbatch --dependency=afterany:$id merge.sbatch FOLDER -o FILE
# COMMAND is exact, refute or verify. To make some parts again, name only those in --array.
#SBATCH --job-name=jbound-part --ntasks=1 --time=4:00:00
#SBATCH --signal=B:USR1@120 --requeue --open-mode=append
if (($# < 3)) || [[ ! $1 =~ ^[0-9]+$ || $3 == -* || -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
  echo "usage: sbatch --array=1-N parts.sbatch N FOLDER COMMAND [ARGUMENT...]" >&2
  exit 2
fi
mkdir -p -- "$2" || exit 2
part=(--part "$SLURM_ARRAY_TASK_ID/$1" "--output=$2/$SLURM_ARRAY_TASK_ID-of-$1.h5")

# SLURM runs a copy of this file, so ask it where the original and jbound-slurm are.
submitted=$(scontrol show job "$SLURM_JOB_ID" | sed -n '/^ *Command=/{s///p;q}')
PATH=$(dirname "${submitted%%.sbatch*}"):$PATH exec jbound-slurm -- "${@:3}" "${part[@]}"
