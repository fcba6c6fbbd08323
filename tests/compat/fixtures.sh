#!/usr/bin/env bash
# Files of every format version open whole, and carry on to the values that they hold.
# Each NAME.h5 has its export beside it in NAME.csv. Add files; never regenerate one.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

for file in "$root"/tests/data/format-*/*.h5; do
  cp "$file" copy.h5
  chmod u+w copy.h5
  expect 0 jbound info copy.h5
  expect 0 jbound verify copy.h5
  expect 0 jbound --resume copy.h5
  same "$(jbound export copy.h5)" "$(<"${file%.h5}.csv")"
done
