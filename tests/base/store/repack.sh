#!/usr/bin/env bash
# Files that h5repack has compressed are read and carried on, up to a stated size.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

index=0
for request in "--kmax 400" "--kmax 400 --depth 5" "tables --depth 9 --length 3000" "exact --kmax 20" \
  "exact --kmax 1" "cover --kmin 9 --kmax 10 --effort 1" "window 50 1"; do
  read -ra job <<<"$request"
  expect 0 jbound "${job[@]}" -o "$((++index)).h5"
  h5repack -f GZIP=6 "$index.h5" packed.h5
  same_values "$index.h5" packed.h5
  expect 0 jbound verify packed.h5

  # A run that has only just begun holds empty lists.
  rm packed.h5
  jbound "${job[@]}" -o begun.h5 --overwrite --time-limit 0.000001s >/dev/null 2>&1 || same $? 75
  h5repack -m 1 -f SHUF -f GZIP=9 -f FLET begun.h5 packed.h5
  expect 0 jbound --resume packed.h5
  same_values "$index.h5" packed.h5
done
for file in "$root"/results/*.h5; do
  h5repack -f GZIP=1 "$file" packed.h5
  same "$(jbound info packed.h5 | tail -n +2)" "$(jbound info "$file" | tail -n +2)"
done

# bomb FILE DATASET COUNT: it holds that many zeros, truly stored.
bomb() {
  edit "$1" bomb.h5 "import zlib; del f['$2']; d = f.create_dataset('$2', ($3,), 'i1', chunks=(2**20,), compression='gzip'); z = zlib.compress(bytes(2**20)); [d.id.write_direct_chunk((i,), z) for i in range(0, $3, 2**20)]"
  refused "the limit is 10000000 in a column, and 100000000 in all" \
    bash -c 'ulimit -v 400000; exec jbound info bomb.h5'
}
bomb 1.h5 buchstab/k 10000001
bomb 4.h5 exact/residues 100000001
edit 4.h5 hollow.h5 "del f['exact/residues']; f.create_dataset('exact/residues', (9 * 10**7,), 'i8', chunks=True)"
refused "more values than the file can hold" bash -c 'ulimit -v 400000; exec jbound info hollow.h5'

edit 1.h5 lzf.h5 "k = f['buchstab/k'][:]; del f['buchstab/k']; f.create_dataset('buchstab/k', data=k, compression='lzf')"
HDF5_PLUGIN_PATH=$TMPDIR refused "filter 32000, which this HDF5 library lacks" jbound info lzf.h5
