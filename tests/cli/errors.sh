#!/usr/bin/env bash
# Bad input: one message, status 2, nothing touched.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

expect 0 on 3 --version
same "$(wc -l <<<"$out")" 1
expect 0 jbound --help
contains "$out" "Examples:"
expect 0 jbound phi --help
contains "$out" "--start"

refused "--kmax is required" jbound
refused "--frobnicate" on 3 --kmax 10 --frobnicate
refused "not a whole number" jbound --kmax ten
refused "--kmax must be from 1 to 10000000" jbound --kmax 0
refused "--kmax must be from 1 to 10000000" jbound --kmax 10000001
refused "too large" jbound --kmax 1e30
refused "empty" on 2 --kmin 11 --kmax 10
refused "--depth" jbound --kmax 10 --depth 9
refused "--depth" jbound --kmax 10 --depth 0
refused "--depth must be from 1 to" jbound --kmax 10 --method buchstab --depth 20
refused "--depth must be from 2 to 15" jbound tables --depth 16
refused "--length" jbound tables --depth 9 --length 0
refused "--length" jbound tables --depth 9 --length 2^21
refused "--kmax must be from 1 to 100" jbound exact --kmax 101
refused "--kmax must be from 1 to 100000" jbound cover --kmax 1e6
refused "--kstep" jbound cover --kmax 1e5
refused "--effort" jbound cover --kmax 9 --effort 0
refused "K must be" jbound show 0
refused "--method" jbound --kmax 10 --method magic
refused "--search" jbound --kmax 10 --search magic
refused "100000" jbound --kmax 1e6 --search least
refused "not a time" jbound --kmax 10 --time-limit soon
refused "before the command" jbound --kmax 10 info a.h5
refused "--kstep" jbound --kmax 10 --kstep 0
refused "percentage" jbound --kmax 10 --kstep -5%
refused "--upper needs" jbound phi 5 3 --upper --method costello-watts
refused "one integer" jbound phi 5 3 --method both
refused "negative" jbound phi -5 3
refused "K must be" jbound phi 5 0
refused "No such file" on 2 --kmax 1e7 -o missing/a.h5
refused "not a regular file" jbound --kmax 10 -o . --overwrite
mkfifo pipe
refused "not a regular file" jbound --kmax 10 -o pipe --overwrite
refused "not a regular file" jbound info pipe
refused "No such file" jbound --resume absent.h5

expect 0 jbound --kmax 100 -o good.h5
refused "costello_watts_depth is 6 in the file but 5 here" on 2 --kmax 100 --depth 5 -o good.h5
refused "search is auto in the file but grid here" jbound --resume good.h5 --search grid
refused "kmin is 1 in the file but 2 here" jbound --kmin 2 --kmax 200 -o good.h5
refused "--overwrite" jbound --resume good.h5 --overwrite
refused "there is no 'bogus'" jbound export good.h5 --column bogus
refused "--format" jbound export good.h5 --format xml
expect 1 bash -c 'jbound export good.h5 >/dev/full'
contains "$err" "No space left"

echo "my notes" >text.h5
head -c 3000 good.h5 >cut.h5
edit good.h5 foreign.h5 "del f.attrs['format']"
edit good.h5 newer.h5 "f.attrs['format_version'] = 99"
edit good.h5 order.h5 "f['costello_watts/k'][5] = 3"
edit good.h5 hollow.h5 "del f['costello_watts']"
edit good.h5 range.h5 "f.attrs['kmax'] = 2**62"
for case in "text:not in HDF5 format" "cut:damaged" "foreign:not one of jbound's" \
  "newer:format version 99" "order:out of order" "hollow:results are missing" "range:damaged"; do
  refused "${case#*:}" jbound info "${case%%:*}.h5"
  refused "${case#*:}" jbound export "${case%%:*}.h5"
  refused "${case#*:}" jbound --kmax 100 -o "${case%%:*}.h5"
done
refused "damaged" on 3 --resume cut.h5
expect 0 jbound --kmax 100 -o text.h5 --overwrite
same_values text.h5 good.h5
