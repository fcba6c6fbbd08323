#!/usr/bin/env bash
# Each source of the mathematics compiles alone. In the build, a neighbour in its unit or the
# precompiled header could make up for an include that it, or an installed header, lacks.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/layers.sh
source "$root/tests/support/layers.sh"

compiler_of referee
referee=("${compiler[@]}")
compiler_of math
math=("${compiler[@]}")

shopt -s globstar failglob
for source in "$root"/src/math/**/*.cpp; do
  case $source in
    "$root"/src/math/referee/*) expect 0 "${referee[@]}" -fsyntax-only "$source" ;;
    *) expect 0 "${math[@]}" -fsyntax-only "$source" ;;
  esac
done
