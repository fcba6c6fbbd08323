#!/usr/bin/env bash
# refute in parts. h(36) = 450 and h(37) = 476, so the bound is false at the last two k.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

request=(refute --kmin 35 --kmax 38 --bound 470 --checked)
expect 0 jbound "${request[@]}" -o whole.h5
mkdir parts
for i in 1 2 3 4; do expect 0 jbound "${request[@]}" --part $i/5 -o parts/$i.h5; done
expect 75 jbound merge parts -o merged.h5
same "$(rows merged.h5 | awk '{ print $1 <= 2 }')" 1
lacks "$(jbound info merged.h5)" "h(k) <= 470"
expect 75 jbound merge parts -o merged.h5
expect 0 bash -ec "$out"
contains "$out" "h(k) <= 470 for k = 35 to 36"
same_values whole.h5 merged.h5
same "$(values merged.h5 lower,start)" "$(values whole.h5 lower,start)"
expect 0 jbound verify merged.h5 --spot 50

contains "$(jbound verify parts/1.h5 --spot 1)" "Note: its records leave "

# A larger --kmax keeps the record of the last sample before it.
for kmax in 25 28; do expect 0 jbound refute --kmin 20 --kmax $kmax --kstep 2 --bound 400 -o steps.h5; done
contains "$(jbound verify steps.h5)" "the records of 6 values"

# So does a merge, for a covering there.
for kmax in 23 25; do expect 0 jbound refute --kmin 22 --kmax $kmax --kstep 3 --bound 210 -o short.h5; done
expect 0 jbound merge short.h5 -o copy.h5
same "$(values copy.h5 lower | cut -d ' ' -f 1 | xargs)" "23 25"
same_values short.h5 copy.h5

# A check that is added later skips the k that have a covering, and the merge has the mark all the same.
for i in 1 2; do
  expect 0 jbound refute --kmin 30 --kmax 33 --bound 360 --part $i/2 -o late-$i.h5
  expect 0 jbound --resume late-$i.h5 --checked
done
expect 0 jbound merge late-[12].h5 -o late.h5
contains "$out" "the file says that the referee checked every search"
expect 0 jbound refute --kmin 30 --kmax 33 --bound 360 --checked -o early.h5
same_values early.h5 late.h5

expect 0 jbound refute --kmin 35 --kmax 38 --bound 472 --part 1/5 -o other.h5
refused "bound is 470 in the first and 472 in the second" jbound merge parts other.h5 -o new.h5
refused "--part needs --bound" jbound refute --kmax 9 --part 1/2
refused "--estimate needs --bound" jbound refute --kmax 9 --estimate
expect 0 jbound refute --kmin 35 --kmax 36 --bound 470 --estimate
contains "$out" "core-hours, on cores like these"
