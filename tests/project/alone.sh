#!/usr/bin/env bash
# Each source of the mathematics compiles alone. In the build, a neighbour in its unit or the
# precompiled header could make up for an include that it, or an installed header, lacks.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/layers.sh
source "$root/tests/support/layers.sh"

shopt -s globstar failglob
for source in "$root"/src/math/**/*.cpp; do
  if [[ $source == "$root"/src/math/referee/* ]]; then compiler_of referee; else compiler_of math; fi
  expect 0 "${compiler[@]}" -fsyntax-only "$source"
done
