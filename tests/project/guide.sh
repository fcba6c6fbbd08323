#!/usr/bin/env bash
# Runs the commands of docs/manual/guide.md, and finds each line of output that it shows.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# The real batch file runs on two local ranks, and k = 36 stands in for the term that takes hours.
ln -s "$root/jobs" jobs
mkdir bin
stand_in sbatch <<'SBATCH'
while [[ $1 == -* ]]; do shift 2; done
BATCH_FILE=$PWD/$1 SLURM_JOB_ID=1 SLURM_NTASKS=2 JBOUND_LAUNCHER=mpirun exec "$@"
SBATCH
# shellcheck disable=SC2016  # the stand-in expands it
stand_in scontrol <<<'echo "Command=$BATCH_FILE"'
export PATH=$PWD/bin:$PATH JBOUND=$build/jbound

commands=0
# shellcheck disable=SC2016  # the backquotes are Markdown's
while IFS= read -r -u 3 line; do
  if [[ $line == '$ '* ]]; then
    command=${line#$ }
    command=${command// 66/ 36}
    status=0
    [[ $command != *--time-limit* ]] || status=75 command+=' --time-limit 0.001ms'
    expect "$status" bash -c "$command"
    ((++commands))
  else
    [[ $out == *"$line"* ]] || fail "'$line' is not in: $out"
  fi
done 3< <(sed -n '/^...console$/,/^`/{/^`/!p}' "$root/docs/manual/guide.md")
same "$commands" "$(grep -c '^\$ ' "$root/docs/manual/guide.md")"

same "$(values term.h5 exact)" "36 450"
contains "$(<table.tex)" '1000 & 7919 & 533038'
cmp gap.txt "$root/results/windows/4872-14.txt"
