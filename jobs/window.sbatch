#!/usr/bin/env bash
# An offset at which M integers hold few coprime to the first K primes, from 64 attempts.
# Arguments go to jbound: sbatch [-n TASKS] [-t TIME] window.sbatch M K [ARGUMENT...]
#SBATCH --job-name=jbound-window --ntasks=16 --time=1:00:00
#SBATCH --signal=B:USR1@120 --requeue --open-mode=append

[[ ${1:-} != [0-9]* ]] || set -- window --effort 64 "$@"

# SLURM runs a copy of this file, so ask it where the original and jbound-slurm are.
submitted=$(scontrol show job "${SLURM_JOB_ID:?submit this file with sbatch}" | sed -n '/^ *Command=/{s///p;q}')
PATH=$(dirname "${submitted%%.sbatch*}"):$PATH exec jbound-slurm window --effort 64 -- "$@"
