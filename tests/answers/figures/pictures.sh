#!/usr/bin/env bash
# plot writes each file whole or not at all, and says when it cannot.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
plot=(jbound plot "$root/results/exact.h5")

# Our picture is the one that the script draws, and SIGCHLD may be ignored.
expect 0 env --ignore-signal=CHLD "${plot[@]}" -o whole
cp -r whole again
(cd again && rm band.png && gnuplot --default-settings band.gp)
diff -r whole again

# limited FOLDER: to files of 8 kB.
limited() {
  expect 1 bash -c 'ulimit -f 8; exec "$@"' - "${plot[@]}" -o "$1"
  same "$out" ""
}
limited small
same "$err" "jbound: cannot write small/band.png: File too large"
same "$(ls -A small)" $'band.dat\nband.gp'
limited again
contains "$err" "again/band.png: File too large; its earlier version is intact"
diff -r whole again
plot=(jbound plot "$root/results/bounds.h5")
limited no-data
contains "$err" ".dat: File too large"
same "$(ls -A no-data)" ""
plot=(jbound plot "$root/results/exact.h5")

# A gnuplot that fails in mid-picture, draws nothing, or does not read its script.
mkdir bin
for behaviour in 'cat >/dev/null; echo half; exit 1' 'cat >/dev/null; echo half; kill -KILL $$' \
  'cat >/dev/null' 'exit 0'; do
  stand_in gnuplot <<<"$behaviour"
  expect 1 env --ignore-signal=CHLD PATH="$PWD/bin:$PATH" "${plot[@]}" -o again
  same "$err" "jbound: gnuplot failed on band.gp in again"
  diff -r whole again
done

[[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] || skip "a small disk needs a mount namespace"
mkdir disk
mount -t tmpfs -o nr_blocks=3 tmpfs disk
before_exit() { umount "$scratch/work/disk"; }
expect 1 "${plot[@]}" -o disk --format svg
same "$err" "jbound: cannot write disk/band.svg: No space left on device"
same "$(ls -A disk)" $'band.dat\nband.gp'
cmp whole/band.dat disk/band.dat
