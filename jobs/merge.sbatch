#!/usr/bin/env bash
# Joins the parts that parts.sbatch has made. If some are missing it exits 75, and its log has the
# commands for them.
#   sbatch --dependency=afterany:ARRAY [-n TASKS] [-t TIME] merge.sbatch FOLDER... -o FILE
#SBATCH --job-name=jbound-merge --ntasks=1 --time=4:00:00
#SBATCH --signal=B:USR1@120 --requeue --open-mode=append

# SLURM runs a copy of this file, so ask it where the original and jbound-slurm are.
submitted=$(scontrol show job "${SLURM_JOB_ID:?submit this file with sbatch}" | sed -n '/^ *Command=/{s///p;q}')
PATH=$(dirname "${submitted%%.sbatch*}"):$PATH exec jbound-slurm -- merge "$@"
