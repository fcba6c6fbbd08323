#!/usr/bin/env bash
# Others write to the file too: h5py, before a run and during it, and a job whose lock is not seen.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
# shellcheck source=tests/support/stuck.sh
source "$root/tests/support/stuck.sh"

expect 0 jbound --kmax 50 -o plain.h5
expect 0 jbound --kmax 90 -o longer.h5

# hold FILE STATEMENT: h5py keeps the file open for writing, until `release STATEMENT`.
hold() {
  rm -f holding last-words
  mkfifo last-words
  /usr/bin/python3 -c "import h5py, os; f = h5py.File('$1', 'r+'); $2; open('holding', 'w'); exec(open('last-words').read())" &
  holder=$!
  eventually test -e holding
}
release() { echo "$1" >last-words && ended "$holder" 0; }

cp plain.h5 held.h5
hold held.h5 "f['mine'] = [0.5] * 9999; f.flush(); f['later'] = [1.5] * 9999"
same_values plain.h5 held.h5
expect 0 jbound verify held.h5
expect 0 jbound --resume held.h5
refused "open for writing in another program; close it" jbound --resume held.h5 --kmax 90
release "os._exit(0)"
h5ls held.h5 &>/dev/null && fail "the file was closed after all"
same_values plain.h5 held.h5
expect 0 jbound --resume held.h5 --kmax 90
same_values longer.h5 held.h5
contains "$(h5ls held.h5)" mine

# Left in the middle of a change, it is not read, and the message says why.
cp plain.h5 torn.h5
hold torn.h5 "os.pwrite(f.id.get_vfd_handle(), b'torn', f['buchstab/bound'].id.get_chunk_info(0).byte_offset)"
refused "is open for writing in another program, or one left it unclosed" jbound info torn.h5
release "os._exit(0)"
refused "restore a copy" jbound info torn.h5

# During a run: a note goes into the next checkpoint.
start_stuck 1 --checkpoint-every 1h
/usr/bin/python3 -c "import h5py; h5py.File('jbound.h5', 'r+').attrs['pi'] = 3.25"
stop_stuck 75
contains "$(h5dump -a pi jbound.h5)" 3.25
resumes_whole 1

# A writer that still has the file open goes on under another name.
start_stuck 1 --checkpoint-every 1h
hold jbound.h5 pass
stop_stuck 75
contains "$(<log)" "open for writing; jbound.h5 as it was is kept as $PWD/jbound.h5.kept-1"
release "f.attrs['pi'] = 3.25; f.close()"
contains "$(h5dump -a pi jbound.h5.kept-1)" 3.25
resumes_whole 1

# Without its lock file, a job is like one on a node whose locks others do not see.
start_stuck 1 --checkpoint-every 1h
rm .jbound.h5.jbound-lock
expect 0 jbound "${job[@]}"
stop_stuck 1
contains "$(<log)" "its work is saved in $PWD/jbound.h5.kept-2"
same_values whole.h5 jbound.h5
same "$(rows jbound.h5.kept-2)" "$(finished)"

# Two such jobs that write at the same moment use different temporary files.
strace -o /dev/null true 2>/dev/null || skip "strace cannot run here"
temporaries() {
  strace -e trace=%file jbound --kmax 9 -o twice.h5 --overwrite 2>&1 | grep -o '[^/]*jbound-tmp[^"]*' | sort -u
}
first=$(temporaries)
contains "$first" .twice.h5.jbound-tmp
same "$(comm -12 <(echo "$first") <(temporaries))" ""
touch .twice.h5.jbound-tmp .twice.h5.jbound-tmp-0123 # as killed jobs leave them
expect 0 jbound --kmax 9 -o twice.h5
same "$(find . -name '.*jbound*')" ""
