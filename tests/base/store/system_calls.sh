#!/usr/bin/env bash
# Each system call on the result file fails in turn, under strace. After a passing failure the job
# ends as usual. After a lasting one it stops, and the file holds all that it did.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
strace -o /dev/null true 2>/dev/null || skip "strace cannot run here"

small=(--method costello-watts --depth 3 --quiet)
expect 0 jbound "${small[@]}" --kmax 20 -o plain.h5
expect 0 jbound "${small[@]}" --kmax 30 -o whole.h5
edit plain.h5 old.h5 "f.attrs['mark'] = 'kept'"
chmod 640 old.h5
if ((EUID == 0)); then chown 4321:4322 old.h5; fi
setfattr -n user.origin -v lab old.h5 2>/dev/null || true
old=$(jbound export old.h5) whole=$(jbound export whole.h5)
permissions() { stat -c '%a %u %g' "$1" && getfattr --only-values -n user.origin "$1" 2>/dev/null; }
kept=$(permissions old.h5 || true)

# traced STRACE-OPTION...: runs $command on a fresh copy. The pauses between tries take no time.
traced() {
  rm -rf site && mkdir site && cp -a old.h5 site/run.h5 && ln -s run.h5 site/link.h5
  status=0
  strace -y -o trace -e inject=clock_nanosleep:retval=0 "$@" jbound "${command[@]}" \
    >stdout 2>stderr || status=$?
}

# Prints "index call number" for each call in the trace that touches site/, and "hit" after a failed
# one. strace counts all the calls of one name, and `number` is by its count.
listed() {
  awk -F '(' '{ ++seen[$1] } $1 != "execve" && $0 !~ /^write\([12]</ && /["\/]site[\/">]/ {
    print ++index_, $1, seen[$1] (/INJECTED/ ? " hit" : "") }' trace
}

calls() {
  traced
  same "$status" 0
  listed
}

# holds TEXT...: the file's export is one of them, and it has lost nothing else.
holds() {
  local now
  now=$(jbound export site/run.h5 2>/dev/null) || fail "$case: the file is unreadable"
  [[ $now == "$1" || $now == "${2:-}" ]] || fail "$case: the values are wrong: $now"
  grep -q kept site/run.h5 || fail "$case: the user's attribute is gone"
  [[ -L site/link.h5 ]] || fail "$case: the link is gone"
}

# inject INDEX CALL NUMBER ERROR [+]: fails that call, and with + all later ones of its name. Libraries
# do not make the same calls at every start, so the number may be off, and is then counted again.
inject() {
  local number=$3 tries
  case="${command[*]}: $*"
  for ((tries = 0; ; tries++)); do
    traced -e "inject=$2:error=$4:when=$number${5:-}"
    [[ $(listed | awk '/hit/ && !shown++') != "$1 $2 $number hit" ]] || break
    ((tries < 50)) || fail "$case: the fault missed the file"
    number=$(calls | awk -v line="$1" 'NR == line { print $3 }')
  done
  [[ $(<stderr) != *damaged* && $(<stderr) != *"not in HDF5"* ]] || fail "$case: $(<stderr)"
}

# check_each AFTER: AFTER is what the file holds when $command has succeeded.
check_each() {
  local list errors=(EIO ESTALE) count
  list=$(calls)
  while read -r count call number; do
    inject "$count" "$call" "$number" "${errors[count % 2]}"
    ((status == 0)) || fail "$case: status $status: $(<stderr)"
    holds "$1"
    same "$case $(permissions site/run.h5 || true)" "$case $kept"
    same "$case $(cd site && echo .[!.]* *)" "$case .[!.]* link.h5 run.h5"

    inject "$count" "$call" "$number" "${errors[(count + 1) % 2]}" +
    ((status <= 1)) || fail "$case: status $status: $(<stderr)"
    if ((status == 0)); then holds "$1"; else holds "$old" "$whole"; fi
  done <<<"$list"
  count=$(wc -l <<<"$list")
  echo "${command[*]}: $count calls: $(cut -d ' ' -f 2 <<<"$list" | sort -u | xargs)"
  ((count >= $2)) || fail "only $count calls were found"
}

command=("${small[@]}" --kmax 30 -o site/link.h5)
check_each "$whole" 50
command=(info site/run.h5)
check_each "$old" 4

# Even a file system that wrongly denies the file, once, does not get it overwritten.
command=("${small[@]}" --kmax 30 -o site/run.h5)
while read -r index call number; do
  inject "$index" "$call" "$number" ENOENT
  holds "$old" "$whole"
done <<<"$(calls | grep -E ' (open|.*stat|access)')"
