#!/usr/bin/env bash
# What a file says was checked is a claim, and no command passes it off as more.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# h(75) <= 1420 fits all that is proven, and has not been shown.
expect 0 jbound refute --kmin 75 --kmax 75 --bound 3000 -o true.h5
edit true.h5 marked.h5 "f['refutation/bound'][0] = 1420; f['refutation/checked'] = [75]; del f['search_records']"
expect 0 jbound refute --kmin 75 --kmax 75 --bound 3000 --checked -o marked.h5
contains "$out" "refutation: not checked in this run: k = 75, which the file says are checked"
lacks "$out" "checked every search"
contains "$(jbound info marked.h5)" "refutation: the file says that the referee checked every search"
contains "$(jbound verify marked.h5)" "the file says that the referee checked 1 of 1 values"

# A checkpoint in which all subtrees but one are marked as closed. h(30) = 330, so there is no
# covering of length 165, and its 48 subtrees have no pieces under way.
expect 0 jbound refute --kmin 30 --kmax 30 --bound 330 --checked -o whole.h5
contains "$out" "refutation: in this run the referee checked every search, k = 30"
forge="del f['refutation'], f['state/sweeps']; f.attrs['complete'] = 0
f['state/sweeps'] = [30, 1] + [0] * 5 + [165, 0, 0, 48, 0] + [165] * 47 + [0]"
edit whole.h5 against-account.h5 "$forge"
expect 0 jbound --resume against-account.h5
contains "$err" "the search at k = 30 disagrees with the referee's account, and begins again"
contains "$out" "in this run the referee checked every search, k = 30"
edit whole.h5 no-account.h5 "$forge; del f['state/accounts']"
expect 0 jbound --resume no-account.h5
contains "$out" "checked the end of the search for k = 30; the checkpoint says that it checked the rest"
lacks "$out" "checked every search"

# A value that turns out false is taken out, and the rest stays usable.
expect 0 jbound exact --kmin 23 --kmax 24 -o first.h5
edit first.h5 false.h5 "f.move('exact', 'any_exact'); f.attrs['any_primes'] = 1
odd = [p for p in range(3, 90) if all(p % d for d in range(2, p))]
f['any_exact/primes'] = odd[:22] + odd"
expect 1 jbound --resume false.h5 --checked
contains "$err" "the file says that H(24) = 234, but a covering gives 236. What is false is taken out"
same "$(values false.h5 any_exact)" "23 216"
expect 0 jbound verify false.h5
expect 0 jbound --resume false.h5
same "$(values false.h5 any_exact)" $'23 216\n24 236'

edit true.h5 false.h5 "f['refutation/bound'][0] = 800"
expect 1 jbound --resume false.h5 --checked
contains "$err" "the file says that h(75) <= 800, but there is a longer covering"
expect 2 jbound export false.h5
contains "$err" "there is no row to export"
expect 0 jbound --resume false.h5
same_values true.h5 false.h5
