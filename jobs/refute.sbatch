#!/usr/bin/env bash
# Checked upper bounds by refutation, for samples of k from 65 to 300.
# Arguments go to jbound: sbatch [-n TASKS] [-t TIME] refute.sbatch [ARGUMENT...]
#SBATCH --job-name=jbound-refute --ntasks=16 --time=4:00:00
#SBATCH --signal=B:USR1@120 --requeue --open-mode=append

# SLURM runs a copy of this file, so ask it where the original and jbound-slurm are.
submitted=$(scontrol show job "${SLURM_JOB_ID:?submit this file with sbatch}" | sed -n '/^ *Command=/{s///p;q}')
PATH=$(dirname "${submitted%%.sbatch*}"):$PATH exec jbound-slurm refute --kmin 65 --kmax 300 --kstep 5 --effort 1000 --checked -- "$@"
