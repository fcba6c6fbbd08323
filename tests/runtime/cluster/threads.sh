#!/usr/bin/env bash
# An MPI that allows no threads is refused, once. A shim makes some ranks, or all, report that.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

mpicc -shared -fPIC -o shim.so -x c - <<'SHIM'
#include <mpi.h>
#include <stdlib.h>
int MPI_Query_thread(int* level) {
  int rank = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  *level = rank >= atoi(getenv("FIRST_SINGLE")) ? MPI_THREAD_SINGLE : MPI_THREAD_FUNNELED;
  return MPI_SUCCESS;
}
SHIM
for first in 0 1; do
  expect 1 "${launch[@]}" 2 env LD_PRELOAD=./shim.so FIRST_SINGLE=$first jbound --kmax 9
  contains "$err" "jbound needs MPI_THREAD_FUNNELED"
  same "$(wc -l <<<"$err")" 1
  same "$(ls -A)" shim.so
done
