#!/usr/bin/env bash
# What compiles with this fmt but not with a newer one, where fmt/core.h need not hold format, and
# only fmt/ranges.h holds join.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# faults FOLDER...
faults() {
  local file sources=(grep -rlE '--include=*.[ch]pp')
  "${sources[@]}" '^ *# *include *[<"]fmt/core\.h' "$@" | sed 's|$| includes fmt/core.h|' || true
  while read -r file; do
    grep -qE '^ *# *include *[<"]fmt/ranges\.h' "$file" || echo "$file needs fmt/ranges.h"
  done < <("${sources[@]}" '\bfmt::join\b' "$@")
}

echo '#include <fmt/core.h>' >core.hpp
echo 'fmt::join(row, ",");' >join.cpp
same "$(faults .)" $'./core.hpp includes fmt/core.h\n./join.cpp needs fmt/ranges.h'
same "$(faults "$root"/{include,src,tests})" ""
