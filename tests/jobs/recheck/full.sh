#!/usr/bin/env bash
# verify --full stops, carries on and has parts, and leaves the file that it checks alone.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 jbound exact --kmin 30 --kmax 40 --any-primes -o term.h5
stamp() { stat -c '%i %y %z' term.h5 && cksum term.h5; }
at_first=$(stamp)
checkpoints() { find . -name '*jbound-verify*' | wc -l; }

expect 75 jbound verify term.h5 --full --time-limit 0.001ms
contains "$err" "the file is not verified"
same "$out" ""
same "$(checkpoints)" 1
cp term.h5 copy.h5 # another copy does not take that checkpoint for its own
expect 0 jbound verify copy.h5 --full
lacks "$out" Trusted
same "$(checkpoints)" 1
expect 0 on 2 verify term.h5 --full
same "$(checkpoints)" 0

mkdir gone # nothing can be written in a directory that is removed
expect 0 bash -c "cd gone && rmdir ../gone && jbound verify \"\$0\" --full" "$PWD/term.h5"
contains "$out" "11 of 11 upper bounds"

# A kill loses only what was not saved, and the verdict says what it takes from the checkpoint.
has_proven() { h5dump -d search_again/proven check.h5 | grep -q '(0): 30'; }
jbound verify term.h5 --full -o check.h5 --checkpoint-every 0s >/dev/null &
eventually has_proven
kill -KILL $! || true
wait $! || true
expect 0 on 2 verify term.h5 --full -o check.h5
contains "$out" "Trusted: the checkpoint check.h5, for what the referee checked before this run, at k = 30"
contains "$(jbound info check.h5)" "the file says: proven for k = 30 to 40"

for i in 1 3; do expect 0 jbound verify term.h5 --full --part $i/3; done
contains "$out" "by part 3/3 of a new search under the referee"
contains "$out" "Trusted: the other parts"
lacks "$out" "Trusted: the checkpoint"
expect 0 jbound verify term.h5 --full --part 3/3
contains "$out" "Trusted: the checkpoint jbound-verify-3-of-3.h5"
expect 75 jbound merge jbound-verify-?-of-3.h5 -o joined.h5
expect 0 bash -ec "${out/FILE/term.h5}"
expect 0 jbound verify term.h5 --full -o joined.h5
contains "$out" "11 of 11 upper bounds, k = 30 to 40, by a new search under the referee"

refused "never writes to the file that it checks" jbound verify term.h5 --full -o ./term.h5 --overwrite
refused "copy.h5 holds another run" jbound verify term.h5 --full -o copy.h5
refused "--time-limit is for verify --full only" jbound verify term.h5 --time-limit 1
refused "takes one file" jbound verify term.h5 copy.h5 --full --part 1/2
same "$(stamp)" "$at_first"

# No checkpoint of a true file vouches for a false one, and some part finds the covering.
expect 0 jbound refute --kmin 66 --kmax 66 --bound 3000 -o true.h5
expect 0 jbound verify true.h5 --full -o true-check.h5
edit true.h5 false.h5 "f['refutation/bound'][0] = 900; del f['search_records']"
expect 2 jbound verify false.h5 --full -o true-check.h5
contains "$err" "true-check.h5 holds another run: claims is"
expect 1 jbound verify false.h5 --full --part 1/2
contains "$err" "the value at k = 66 is not proven"
expect 0 jbound merge jbound-verify-1-of-2.h5 -o false-check.h5
contains "$out" "FALSE for k = 66"
expect 1 jbound verify false.h5 --full -o false-check.h5

# Without options of its own, a check that is stopped has failed; but its work is kept.
edit true.h5 hard.h5 "f['refutation/bound'][0] = 1170; del f['search_records']"
rm jbound-verify-*
has_checkpoint() { compgen -G 'jbound-verify-*.h5'; }
jbound verify hard.h5 --full 2>log &
eventually has_checkpoint
kill -TERM $!
ended $! 1
contains "$(<log)" "the same command carries it on"
