#!/usr/bin/env bash
# The job cover, and its witnesses.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

expect 0 jbound exact --kmax 14
expect 0 on 2 cover --kmax 14
same "$(values jbound-cover.h5 lower)" "$(values jbound-exact.h5 exact)"
expect 0 jbound cover --kmin 21 --kmax 22 --effort 1 --seed 7 -o 1.h5
expect 0 on 3 cover --kmin 21 --kmax 22 --effort 1 --seed 7 -o ranks.h5
same_results 1.h5 ranks.h5
expect 0 on 2 cover --kmin 21 --kmax 22 --effort 2 --seed 7 -o 2.h5
same "$(join <(values 1.h5 lower) <(values 2.h5 lower) | awk '$3 >= $2' | wc -l)" 2
refused "effort is 1 in the file but 2 here" jbound cover --kmin 21 --kmax 22 --effort 2 --seed 7 -o 1.h5
refused "job is cover in the file but exact here" jbound exact --kmax 22 -o 1.h5

edit 1.h5 false.h5 "f['lower/bound'][1] = 10**15"
expect 1 jbound verify false.h5
contains "$err" "k = 22"
edit 1.h5 short.h5 "r = f['lower/residues'][1:]; del f['lower/residues']; f['lower/residues'] = r"
refused "k - 1 values" jbound verify short.h5
