#!/usr/bin/env bash
# A term in parts that are killed, repeated and lost, against one run.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

term=(exact --kmin 50 --kmax 50 --checked)
expect 0 on 2 "${term[@]}" -o whole.h5
contains "$(h5dump -pH -d search_records/length whole.h5)" "COMPRESSION DEFLATE"
part() { echo "jbound-exact-$1-of-7.h5"; }
has_closed() { h5dump -d search_records/work "$1" | grep -q '(0)'; }

mkdir parts
cd parts
for i in 2 5; do
  jbound "${term[@]}" --part "$i/7" --checkpoint-every 0s >/dev/null &
  eventually has_closed "$(part $i)"
  kill -KILL $! || true
  wait $! || true
done
for i in 1 2 4 7; do expect 0 jbound "${term[@]}" --part "$i/7"; done
contains "$out" "part 7/7: 435 subtrees are refuted"
expect 0 on 2 --resume "$(part 5)"
expect 0 on 3 "${term[@]}" --part 6/7
expect 0 jbound "${term[@]}" --part 4/7 -o again.h5
refused "there is no row" jbound export again.h5
cd ..

# Without part 3 there is no value, and the commands that it prints give one.
expect 75 jbound merge parts -o merged.h5
contains "$err" "436 subtrees are open, so there is no value for k = 50"
same "$out" "jbound exact --kmax 50 --kmin 50 --checked --from merged.h5 --part 3/7 -o merged-3-of-7.h5
jbound merge merged-3-of-7.h5 -o merged.h5"
same "$(rows merged.h5)" 0
expect 0 bash -ec "$out"
contains "$out" "the file says that the referee checked every search"
same_results whole.h5 merged.h5
for field in length work digest; do h5diff whole.h5 merged.h5 "/search_records/$field"; done
mv merged-3-of-7.h5 parts
expect 0 jbound merge "$(find parts -name '*.h5' | sort -r | head -n 1)" parts -o other-order.h5
same_results whole.h5 other-order.h5

# An altered record gives no value. One that is sealed again fails a spot check, or an overlap.
forge "parts/$(part 4)" forged.h5 "f['search_records/digest'][9] ^= 1"
refused "forged.h5 and parts/again.h5 disagree at k = 50" jbound merge forged.h5 parts -o new.h5
rm parts/again.h5
edit "parts/$(part 4)" altered.h5 "f['search_records/digest'][9] ^= 1"
mv altered.h5 "parts/$(part 4)"
refused "its record at k = 50 has been altered" jbound merge parts -o new.h5
mv forged.h5 "parts/$(part 4)"
expect 1 jbound verify "parts/$(part 4)" --spot 1000
contains "$err" "is not that of its search"

# The shipped records of k = 60, dealt to 100 parts.
same "$(with_records "$root/results/exact.h5" "w = work_of_parts(f, 60, 100); print(max(w) < 3 * sum(w) / 100)")" True
