#!/usr/bin/env bash
# The batch files on a real SLURM: submit, warn, requeue, finish, cancel.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/slurm.sh
source "$root/tests/support/slurm.sh"
export JBOUND=$build/jbound OMPI_MCA_hwloc_base_binding_policy=none

completes() { (eventually job_has "$1" JobState=COMPLETED) || fail "$(scontrol show job "$1" && tail "slurm-$1.out" "$site"/*.log)"; }

expect 0 jbound --kmax 10000 -o alone.h5
completes "$(sbatch --parsable "$root/jobs/k10000.sbatch")"
same_values alone.h5 jbound.h5

long=(--kmax 25000 --search least --method costello-watts --checkpoint-every 0s)
expect 0 on 2 "${long[@]}" -o whole.h5
for launcher in srun mpirun; do
  name="$launcher \$(touch oops).h5"
  id=$(JBOUND_LAUNCHER=$launcher sbatch --parsable -n 3 "$root/jobs/long.sbatch" "${long[@]}" \
    -o "$name" --overwrite)
  eventually has_rows "$name" 1
  scancel --batch --signal USR1 "$id"
  eventually job_has "$id" JobState=PENDING
  (($(rows "$name") < 25000)) || fail "the run was not stopped"
  edit "$name" marked.h5 "f.attrs['mark'] = 'kept'" # it would not outlive a second --overwrite
  mv marked.h5 "$name"
  scontrol update "JobId=$id" StartTime=now+2 # not within the second in which it ended
  completes "$id"
  job_has "$id" Restarts=1
  contains "$(<"slurm-$id.out")" "stopped by SIGUSR1"
  contains "$(<"slurm-$id.out")" "on 3 ranks"
  contains "$(jbound info "$name")" kept
  same_values whole.h5 "$name"
done
[[ ! -e oops ]] || fail "the file's name was run"

for request in "tables --depth 9 --length 2000" "exact --kmax 22" "cover --kmax 9"; do
  read -ra words <<<"$request"
  completes "$(sbatch --parsable -n 2 "$root/jobs/${words[0]}.sbatch" "${words[@]:1}")"
  has_rows "jbound-${words[0]}.h5" 2
done

# Neither a cancelled job nor a refused one comes back.
id=$(sbatch --parsable -n 2 "$root/jobs/long.sbatch" -o cancelled.h5)
eventually test -e cancelled.h5
scancel "$id"
eventually queue_is_empty
job_has "$id" JobState=CANCELLED
contains "$(jbound info cancelled.h5 --json)" '"kmax": 1000000'
id=$(sbatch --parsable -n 2 "$root/jobs/long.sbatch" --resume absent.h5)
eventually job_has "$id" JobState=FAILED
job_has "$id" ExitCode=2:0

expect 2 srun -n 2 jbound --kmax 10 -o plain.h5
same "$(grep -c 'srun --mpi=pmix' <<<"$err")" 1
