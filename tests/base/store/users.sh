#!/usr/bin/env bash
# Two users share a folder. One may carry on the other's killed job, but never join a live one.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
[[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] || skip "acting as other users needs root"

job=(--kmax 1000 --method costello-watts --quiet)
expect 0 jbound "${job[@]}" -o whole.h5
chmod 755 "$scratch" .
install "$build"/{jbound,faulty_probe} . # the build may be in a private home
ann=(setpriv --reuid 4321 --regid 4321 --groups 4400)
bob=(setpriv --reuid 4322 --regid 4322 --groups 4400)
resume=("${bob[@]}" ../jbound --resume run.h5)
lock=.run.h5.jbound-lock

# killed_in FOLDER MODE LOCK: Ann's job is killed there. Her umask is strict, but she shares the
# result. LOCK is the mode and the group that her lock file must have.
killed_in() {
  install -d -m "$2" -g 4400 "$scratch/work/$1"
  cd "$scratch/work/$1"
  umask 077
  FAULT=hang "${ann[@]}" ../faulty_probe "${job[@]}" -o run.h5 &
  eventually grep -q stuck units
  chmod 666 run.h5
  refused "run.h5 is in use by another jbound job" "${resume[@]}"
  same "$(stat -c '%a %g' $lock)" "$3"
  chmod 644 $lock
  refused "run.h5 is in use by another jbound job" "${resume[@]}"
  chmod "${3% *}" $lock
  kill -KILL $!
  ended $! 137 2>/dev/null
  rm units
  "${ann[@]}" touch .run.h5.jbound-tmp-0123
}

killed_in group 770 "664 4400"
"${bob[@]}" test -w $lock || fail "NFS would not let Bob lock it"
expect 0 "${resume[@]}"
same_values ../whole.h5 run.h5
same "$(ls -A)" run.h5

# Only the owner of a file, or of the folder, may replace it in a sticky folder.
killed_in sticky 1777 "666 4400"
expect 1 "${resume[@]}"
contains "$err" "its last checkpoint is intact. In this sticky folder only its owner may replace it"
chown 4322 run.h5
expect 0 "${resume[@]}"
same_values ../whole.h5 run.h5

# The lock file of an earlier release has its maker's umask.
cd ../group
"${ann[@]}" install -m 644 /dev/null $lock
expect 0 "${resume[@]}"
same "$(ls -A)" run.h5
"${ann[@]}" install -m 600 /dev/null $lock
obstacle="cannot use the lock file $PWD/$lock: Permission denied; if no job is running on run.h5"
refused "$obstacle" "${resume[@]}"

rm $lock
mkdir $lock
refused "cannot use the lock file $PWD/$lock: Is a directory" jbound --resume run.h5
rmdir $lock

# A file with contents keeps its mode, even under the lock file's name.
echo private >$lock
ln $lock notes
expect 0 jbound --resume run.h5
same "$(stat -c %a notes)" 600

# NFS locks only a file that is open for writing, and the job must not go on without the lock.
strace -o /dev/null true 2>/dev/null || skip "strace cannot run here"
"${ann[@]}" install -m 644 /dev/null $lock
refused "$obstacle" strace -o /dev/null -e inject=flock:error=EBADF "${resume[@]}"
