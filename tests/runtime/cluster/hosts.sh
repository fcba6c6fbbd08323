#!/usr/bin/env bash
# Two hosts, as network namespaces joined by a cable. Only the first can see the files.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
[[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] || skip "making a host needs root and namespaces"
[[ $mpi == openmpi4 ]] || skip "the hosts are set up for Open MPI 4"

expect 0 jbound --kmax 10000 -o alone.h5

unshare --net --mount --uts --ipc sh -c \
  "hostname far && mount -t tmpfs tmpfs \"\$PWD\" && exec sleep 600" &
far=$!
eventually grep -qx sleep "/proc/$far/comm"
there() { nsenter --target "$far" --net --mount --uts --ipc "$@"; }
ip link add near type veth peer name far netns "$far"
ip address add 192.0.2.1/24 dev near
ip link set near up
there sh -c 'ip link set lo up && ip address add 192.0.2.2/24 dev far && ip link set far up'
same "$(there ls "$PWD")" ""

# What ssh would do.
cat >"$scratch/agent" <<'AGENT'
#!/bin/sh
shift
exec nsenter --target "$FAR_HOST" --net --mount --uts --ipc sh -c "$*"
AGENT
chmod +x "$scratch/agent"
export FAR_HOST=$far OMPI_MCA_plm_rsh_agent=$scratch/agent OMPI_MCA_btl=self,vader,tcp
export OMPI_MCA_oob_tcp_if_include=192.0.2.0/24 OMPI_MCA_btl_tcp_if_include=192.0.2.0/24
both=(mpirun --host "192.0.2.1:1,192.0.2.2:2" -np 3)
same "$("${both[@]}" hostname | grep -cx far)" 2

expect 75 "${both[@]}" "$build/jbound" --kmax 10000 --time-limit 1ms
expect 0 "${both[@]}" "$build/jbound" --resume jbound.h5
contains "$out" "on 3 ranks"
same_values alone.h5 jbound.h5
expect 0 "${both[@]}" "$build/jbound" verify jbound.h5 --sample 200
same "$(there ls -A "$PWD")" ""
