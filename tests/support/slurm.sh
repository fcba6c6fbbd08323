# shellcheck shell=bash
# Sourced after shell.sh: starts a one-node SLURM in the private network, and stops it at the end.
[[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] || skip "a private SLURM needs root and namespaces"
for daemon in munged slurmctld slurmd sbatch; do
  command -v "$daemon" >/dev/null || skip "$daemon is not installed"
done

site=${scratch:?}/slurm
host=$(hostname -s)
mkdir -p "$site"/{state,spool}
chmod 755 "$scratch"
ip address add 127.0.0.2/8 dev lo
head -c 128 /dev/urandom >"$site/key"
chmod 600 "$site/key"
export SLURM_CONF=$site/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmctldHost=$host(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthInfo=socket=$site/munge
StateSaveLocation=$site/state
SlurmdSpoolDir=$site/spool
SlurmctldPidFile=$site/slurmctld.pid
SlurmdPidFile=$site/slurmd.pid
TmpFS=$TMPDIR
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=sched_interval=1,batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=127.0.0.1 CPUs=64
PartitionName=all Nodes=$host Default=YES State=UP
CONF

munged --foreground --force --key-file "$site/key" --socket "$site/munge" \
  --pid-file "$site/munged.pid" --seed-file "$site/seed" 2>"$site/munged.log" &
eventually test -S "$site/munge"
slurmctld -D >"$site/slurmctld.log" 2>&1 &
slurmd -D >"$site/slurmd.log" 2>&1 &

node_is_idle() { [[ $(sinfo --noheader --format %T) == idle ]]; }
queue_is_empty() { [[ -z $(squeue --noheader) ]]; }
before_exit() { scancel --partition all && (eventually queue_is_empty); }
eventually node_is_idle

# job_has ID TEXT
job_has() { [[ $(scontrol show job "$1") == *"$2"* ]]; }

# restart ID: starts a requeued job without SLURM's two minutes of delay. A job is pending once the
# node has revoked its credentials, and the node refuses any that were made in that same second.
restart() {
  eventually job_has "$1" JobState=PENDING
  local revoked=$EPOCHSECONDS
  until ((EPOCHSECONDS > revoked + 1)); do sleep 0.1; done # SLURM's clock may lag by a tick
  scontrol update "JobId=$1" StartTime=now
}
