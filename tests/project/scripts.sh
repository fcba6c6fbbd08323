#!/usr/bin/env bash
# scripts/test and scripts/run, in a tree where installing and building are stand-ins.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/stuck.sh
source "$root/tests/support/stuck.sh"

mkdir scripts build
cp "$root"/scripts/{run,test,local-mpi.sh} scripts
printf '#!/bin/sh\necho "$*" >purposes\n' | install /dev/stdin scripts/packages
printf '#!/bin/sh\n' | install /dev/stdin scripts/build
cp "$build/tests/CTestTestfile.cmake" build
export JBOUND_BUILD_DIR=$PWD/build JBOUND_RANKS=2

# Only --all installs daemons, and runs the tests that need them or that build again.
expect 0 scripts/test --show-only
same "$(<purposes)" "build test"
contains "$out" unit.math.bounds
for slow in cluster.slurm project.clone project.sanitizers; do lacks "$out" "$slow"; done
expect 0 scripts/test --show-only --all
same "$(<purposes)" "build test slurm python"
same "$(grep -cE 'unit.math.bounds|cluster.slurm|project.clone|project.sanitizers' <<<"$out")" 4

ln -s "$(command -v faulty_probe)" build/jbound
for name in HUP INT QUIT XCPU; do
  rm -f units jbound.h5
  FAULT=hang env --default-signal scripts/run "${job[@]}" --checkpoint-every 1h 2>log &
  eventually are_stuck 2
  kill "-$name" $!
  ended $! 75
  same "$(rows jbound.h5)" "$(finished)"
done

ln -sf "$build/jbound" build/jbound
same "$(printf '30\n42\n' | scripts/run g -)" $'30 6\n42 6'

# Messages pass through a pipe, and the run stops in good order when its reader leaves.
expect 2 bash -o pipefail -c 'scripts/run --kmax 0 2>&1 | cat'
contains "$out" "kmax"
expect 75 bash -o pipefail -c 'scripts/run --kmin 20001 --kmax 1e6 --method costello-watts -o piped.h5 2>&1 | head -n 1'
contains "$(jbound info piped.h5 --json)" '"complete": false'
same "$(find "$TMPDIR" -name 'tmp.*')" ""
