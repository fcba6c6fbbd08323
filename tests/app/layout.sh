#!/usr/bin/env bash
# The source keeps to docs/architecture.md: who may name a job or a column, and who includes whom.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
cd "$root"

# found PATTERN ALLOWED: the files of the program whose code matches, but for those allowed.
found() {
  grep -rnE "$1" src include/jbound --include '*pp' | grep -vE '^[^:]*:[0-9]+: *//' | cut -d : -f 1 |
    sort -u | grep -vE "^(src|include/jbound)/($2)" || true
}

jobs=$(basename -a src/tasks/*/)
same "$(jbound --help | grep -cE "^  (${jobs//$'\n'/|}) ")" "$(($(wc -l <<<"$jobs") - 1))"
for job in $jobs; do
  contains "$(found "\"$job\"" none)" "src/tasks/$job/job.cpp"
  same "$(found "\"$job\"|\b${job^}Job\b" "tasks/$job/|tasks/jobs\.|columns/columns\.")" ""
  test -d "include/jbound/tasks/$job" -a -d "tests/tasks/$job" || fail "$job has no headers or tests"
done

columns=$(sed -n "s/^ *{\"\([a-z_]*\)\", '.', [^\"]*\"\([a-z]*\)\".*/\1 \2/p" include/jbound/columns/columns.hpp)
contains "$columns" "lower cover"
while read -r column job; do
  same "$(found "\"${column}[\"/]" "tasks/$job/|columns/columns\.")" ""
done <<<"$columns"

# only FOLDER USERS: no other folder includes its headers.
only() { same "$(found "include \"jbound/$1/" "($1|$2)/")" ""; }
only app app
only report app
only tasks app
only run 'app|tasks'
only columns 'app|tasks|report'
only options 'app|tasks|run|columns'
only cluster 'app|tasks|run'
only store 'app|tasks|run|report|columns|options'
