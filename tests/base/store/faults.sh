#!/usr/bin/env bash
# Readers during a run, absurd sizes, a file size limit and a full disk.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

job=(--kmax 14000 --search least --method costello-watts --checkpoint-every 0s --quiet)
expect 0 on 2 "${job[@]}" -o whole.h5

jbound "${job[@]}" -o read.h5 >/dev/null &
writer=$!
eventually test -e read.h5
/usr/bin/python3 -c "
import h5py, itertools
truth, held = h5py.File('whole.h5')['costello_watts/bound'][:], h5py.File('read.h5')
for f in map(h5py.File, itertools.repeat('read.h5')):
    assert (f['costello_watts/bound'][:] == truth[:len(f['costello_watts/k'])]).all()
    if f.attrs['complete']: break" &
reader=$!
while kill -0 "$writer" 2>/dev/null; do expect 0 jbound info read.h5 --json; done
ended "$writer" 0
ended "$reader" 0
same_values whole.h5 read.h5

edit whole.h5 absurd.h5 "del f['costello_watts/k']; f.create_dataset('costello_watts/k', (2**40,), 'i8', chunks=(1024,))"
refused "claims more values" bash -c 'ulimit -v 400000; exec timeout 20 jbound info absurd.h5'
edit whole.h5 absurd.h5 "f.attrs['kmax'] = 10**7; f.attrs['kstep'] = '1' * 10**6"
refused "damaged" bash -c 'ulimit -v 400000; exec timeout 20 jbound export absurd.h5'

# survives FILE WORDS: the failed run kept a sound checkpoint, and left nothing else.
survives() {
  contains "$err" "$2; its last checkpoint is intact"
  has_rows "$1" 1
  same "$(jbound export "$1" 2>/dev/null)" "$(jbound export whole.h5 | sed -n "1,$(($(rows "$1") + 1))p")"
  same "$(find . -name '.*jbound*')" ""
}
expect 1 bash -c 'ulimit -f 150; exec jbound "$@"' - "${job[@]}" -o limited.h5
survives limited.h5 "File too large"
expect 0 on 3 --resume limited.h5
same_values whole.h5 limited.h5

[[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] || skip "a small disk needs a mount namespace"
mkdir disk
mount -t tmpfs -o size=300k tmpfs disk
before_exit() { umount "$scratch/work/disk"; }
expect 1 on 2 "${job[@]}" -o disk/full.h5
survives disk/full.h5 "No space left on device"
mount -o remount,size=2m disk
expect 0 on 3 --resume disk/full.h5
same_values whole.h5 disk/full.h5
