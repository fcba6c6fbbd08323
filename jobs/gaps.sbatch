#!/usr/bin/env bash
# Which gaps occur between integers coprime to the first k primes, checked, for k up to 64.
# Arguments go to jbound: sbatch [-n TASKS] [-t TIME] gaps.sbatch [ARGUMENT...]
#SBATCH --job-name=jbound-gaps --ntasks=16 --time=4:00:00
#SBATCH --signal=B:USR1@120 --requeue --open-mode=append

# SLURM runs a copy of this file, so ask it where the original and jbound-slurm are.
submitted=$(scontrol show job "${SLURM_JOB_ID:?submit this file with sbatch}" | sed -n '/^ *Command=/{s///p;q}')
PATH=$(dirname "${submitted%%.sbatch*}"):$PATH exec jbound-slurm gaps --kmax 64 --checked -- "$@"
