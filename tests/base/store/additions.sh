#!/usr/bin/env bash
# What a user adds to a file is ignored on reading, and kept on writing.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
additions() { /usr/bin/python3 "$root/tests/base/store/additions.py" "$@"; }

expect 0 jbound --kmax 50 -o plain.h5
expect 0 jbound --kmax 300 -o whole.h5
cp plain.h5 mine.h5
additions add mine.h5
same_values plain.h5 mine.h5
expect 0 jbound verify mine.h5
contains "$(jbound info mine.h5)" "a parameter of another job"
expect 0 jbound --kmax 100 -o mine.h5 --checkpoint-every 0s
size=$(stat -c %s mine.h5)
expect 0 on 2 --resume mine.h5 --kmax 300 --checkpoint-every 0s
same "$err" ""
same_values whole.h5 mine.h5
additions check mine.h5
(($(stat -c %s mine.h5) < size + 20000)) || fail "the additions grow with each checkpoint"
expect 0 jbound --kmax 50 -o mine.h5 --overwrite
h5diff plain.h5 mine.h5

# A note that has the name of another job's parameter is only a note.
expect 0 jbound exact --kmax 8 -o exact.h5
edit exact.h5 noted.h5 "f.attrs['tables'] = 'none needed'; f.attrs['seed'] = 3"
expect 0 jbound verify noted.h5
refused "does not apply" jbound --resume noted.h5 --depth 3

echo "Run 7, for the paper" >heading
h5jam -i plain.h5 -u heading -o headed.h5
expect 0 jbound --resume headed.h5 --kmax 300
same_values whole.h5 headed.h5
same "$(head -n 1 headed.h5)" "$(<heading)"
h5diff whole.h5 headed.h5

# What cannot go into the new file stays in the old one.
expect 0 jbound tables --depth 8 --length 100 -o tables.h5
edit tables.h5 clash.h5 "f['depth_9'] = [0.5]"
expect 0 jbound --resume clash.h5 --depth 9
contains "$err" "/depth_9 cannot be copied (this job needs the name); clash.h5 as it was is kept as"
contains "$(h5dump -d /depth_9 clash.h5.kept-1)" 0.5
expect 0 jbound verify clash.h5

# The file keeps its group, mode, access list and extended attributes.
group=$(id -G | tr ' ' '\n' | tail -n 1)
((EUID != 0)) || group=4322
cp plain.h5 shared.h5
chgrp "$group" shared.h5
((EUID != 0)) || chown 4321 shared.h5
chmod 660 shared.h5
{ setfacl -m u:4323:r shared.h5 && setfattr -n user.origin -v lab shared.h5; } || skip "no ACLs here"
permissions() { getfacl -n shared.h5 && getfattr -d shared.h5; }
before=$(permissions)
expect 0 jbound --resume shared.h5 --kmax 300
same_values whole.h5 shared.h5
same "$(permissions)" "$before"
