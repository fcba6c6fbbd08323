#!/usr/bin/env bash
# The README's first command, in a fresh clone of the last commit.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
[[ -e $root/.git ]] || skip "this is not a git checkout"

export GIT_CONFIG_GLOBAL=$scratch/gitconfig
git config --global safe.directory '*'
git clone --quiet "file://$root" "a clone"
expect 0 env -u JBOUND_BUILD_DIR "a clone/scripts/run" --kmax 10000
same "$(rows jbound.h5)" 10000
expect 0 jbound verify jbound.h5 --sample 100
answers_at_once "$PWD/a clone/build/jbound" "$PWD/a clone/results"

touch "a clone/src/app/main.cpp"
expect 0 env -u JBOUND_BUILD_DIR "a clone/scripts/run" g 30030
same "$out" 22
contains "$err" "Building"
