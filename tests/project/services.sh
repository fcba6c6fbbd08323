#!/usr/bin/env bash
# Installing SLURM leaves each system service as it was. apt and the service tools are stand-ins.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
[[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] || skip "only root installs SLURM"

mkdir bin enabled running
if [[ -d /etc/rc2.d ]]; then mount --bind "$(mktemp -d)" /etc/rc2.d; fi # hides the machine's own
for tool in bash env touch rm; do ln -s "$(type -P $tool)" bin; done # and no sbatch
stand_in apt-get <<'APT'
[[ $1 == install ]] || exit 0
touch {enabled,running}/{munge,slurmd,slurmctld}
exit "${APT_STATUS:-0}"
APT
stand_in systemctl <<'SYSTEMCTL'
case $* in
  is-enabled*) [[ -e enabled/$2 ]] ;;
  "--quiet disable"*) [[ -z ${BROKEN:-} ]] && rm "enabled/$3" ;;
  *) exit 1 ;;
esac
SYSTEMCTL
stand_in update-rc.d <<'UPDATE'
[[ $2 == disable && $BROKEN != both ]] && rm "enabled/$1"
UPDATE
stand_in service <<'SERVICE'
case $2 in
  status) [[ -e running/$1 ]] ;;
  stop) rm "running/$1" ;;
esac
SERVICE

install_slurm() {
  rm -f {enabled,running}/*
  for state in "${@:2}"; do touch "$state"; done
  expect "$1" env -u JBOUND_NO_INSTALL PATH="$PWD/bin" "$root/scripts/packages" slurm
  contains "$err" slurm-client
}

# keeps STATUS STATE...: the services that were enabled or running still are, and no others.
keeps() {
  install_slurm "$@"
  same "$(find enabled running -type f | sort | xargs)" "${*:2}"
}
keeps 0
keeps 0 enabled/munge running/munge
keeps 0 enabled/slurmd running/slurmctld
APT_STATUS=100 keeps 100
BROKEN=systemctl keeps 0
BROKEN=both install_slurm 1
contains "$err" "could not be stopped or disabled again: slurmd slurmctld munge"
