#!/usr/bin/env bash
# The README's first command in a fresh clone of the last commit, and then its libraries with no MPI.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$root/tests/support/library.sh"
[[ -e $root/.git ]] || skip "this is not a git checkout"

export GIT_CONFIG_GLOBAL=$scratch/gitconfig
git config --global safe.directory '*'
git clone --quiet "file://$root" "a clone"
export CCACHE_BASEDIR="$PWD/a clone" # see .ci/run
expect 0 env -u JBOUND_BUILD_DIR "a clone/scripts/run" --kmax 10000
same "$(rows jbound.h5)" 10000
expect 0 jbound verify jbound.h5 --sample 100
answers_at_once "$PWD/a clone/build/jbound"

touch "a clone/src/cli/main.cpp"
expect 0 env -u JBOUND_BUILD_DIR "a clone/scripts/run" g 30030
same "$out" 22
contains "$err" "Building"

# CMake now finds none of what only the program needs, and says what to do.
hidden=(-DCMAKE_DISABLE_FIND_PACKAGE_{MPI,Boost,CLI11,nlohmann_json}"=ON")
expect 1 cmake "a clone/build" "${hidden[@]}"
contains "$err" -DJBOUND_PROGRAM=OFF
rm "a clone"/build/{jbound,libjbound-answers.so*}
expect 0 env -u JBOUND_BUILD_DIR "a clone/scripts/build" "${hidden[@]}" -DJBOUND_PROGRAM=OFF
expect 0 cmake --install "a clone/build" --prefix "$PWD/libraries"
rm -rf "a clone"
test ! -e libraries/bin || fail "it installed a program"
uses_front_door "$PWD/libraries"
