#!/usr/bin/env bash
# The program calls nothing that glibc 2.28 lacks, which is that of RHEL and Rocky 8.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# Prints "minor-version name" for each symbol of glibc in the files.
symbols() { objdump -T "$@" | sed -nE 's/.*GLIBC_2\.([0-9]+)[.0-9]*\)? +([^ ]+)$/\1 \2/p'; }

# A function is old if the library has an old version of it too. Some are the headers' choice, and
# old headers choose otherwise: names that start with _, stat and its kin, and libstdc++'s timed waits.
mapfile -t glibc < <(ldd "$build/jbound" | awk '$1 ~ /^lib(c|m|pthread|dl|rt)\.so/ { print $3 }')
symbols "${glibc[@]}" | awk '$1 <= 28 { print $2 }' >old
symbols "$build/jbound" | awk '$1 > 28 { print $2 }' >recent
contains "$(symbols "$build/jbound")" posix_spawnp
same "$(grep -vxFf old recent | grep -vE '^(_|[fl]?stat(at)?(64)?$|pthread_.*_clock)' || true)" ""
