#!/usr/bin/env bash
# The source keeps to docs/architecture.md: who may name a job or a column, and who includes whom.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
cd "$root"

# matches ARGUMENT...: grep, for which no match is an answer and a missing file is an error.
matches() { grep "$@" || (($? == 1)); }

# found PATTERN ALLOWED: the files of the program whose code matches, but for those allowed.
found() {
  matches -rnE "$1" src include/jbound --include '*pp' | matches -vE '^[^:]*:[0-9]+: *//' |
    cut -d : -f 1 | sort -u | matches -vE "^(src|include/jbound)/($2)"
}

jobs=$(basename -a src/tasks/*/)
same "$(jbound --help | grep -cE "^  (${jobs//$'\n'/|}) ")" "$(($(wc -l <<<"$jobs") - 1))"
for job in $jobs; do
  contains "$(found "\"$job\"" none)" "src/tasks/$job/job.cpp"
  same "$(found "\"$job\"|\b${job^}Job\b" "tasks/$job/|tasks/jobs\.|columns/columns\.")" ""
  test -d "include/jbound/tasks/$job" -a -d "tests/tasks/$job" || fail "$job has no headers or tests"
done

table=$(tr -s ' \n' ' ' <include/jbound/columns/columns.hpp | sed "s/{\"[a-z_]*\", '/\n&/g")
columns=$(sed -n "s/^ *{\"\([a-z_]*\)\", '.', [^\"]*\([^}]*\)}.*/\1 \2/p" <<<"$table" | tr -d '",')
contains "$columns" "lower cover refute"
while read -r column writers; do
  allowed="tasks/(${writers// /|})/|columns/columns\."
  [[ $column != lower ]] || allowed+='|app/(g|show)_command' # where it is a key of the JSON
  same "$(found "\"${column}[\"/]" "$allowed")" ""
done <<<"$columns"

# only FOLDER USERS: these folders exist, and no other includes the first one's headers.
only() {
  local folder
  for folder in "$1" ${2//|/ }; do
    test -d "src/$folder" -a -d "include/jbound/$folder" || fail "there is no folder $folder"
  done
  contains "$(found "include \"jbound/$1/" none)" "src/$1/"
  same "$(found "include \"jbound/$1/" "($1|$2)/")" ""
}
only app app
only report app
only factor app
only tasks app
only sweep tasks
only run 'app|tasks|sweep'
only known 'app|tasks|report'
only columns 'app|tasks|sweep|run|report|known'
only options 'app|tasks|run|columns|report'
only cluster 'app|tasks|sweep|run'
only store 'app|tasks|sweep|run|report|columns|options'

# FLINT stays out of the installed library.
same "$(found 'include <flint/' none)" src/factor/flint.cpp

# The referee shares no code with the search.
same "$(matches -rlE 'include "jbound/(covering|bounds|general|arith/primes)' {src,include/jbound}/verify)" ""
