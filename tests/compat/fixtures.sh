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
  if [[ $file == *stopped-descent.h5 ]]; then # a faster search gets further for the same effort
    (($(values copy.h5 refutation | cut -d ' ' -f 2) <= $(tail -n 1 "${file%.h5}.csv" | cut -d , -f 3))) || fail "a weaker bound"
  else
    same "$(jbound export copy.h5)" "$(<"${file%.h5}.csv")"
  fi
done

# Files that have no values of their own: a scout's, parts, and a merge and a check that were stopped.
for folder in "$root"/tests/data/format-*/parts; do
  rm -rf parts && cp -r "$folder" parts && chmod -R u+w parts
  for file in parts/*.h5; do expect 0 jbound verify "$file" --spot 5; done
  expect 0 jbound --resume parts/stopped-2-of-3.h5
  expect 0 jbound merge parts/{scout,3-of-3,stopped-2-of-3}.h5 -o parts/merged-1-of-3.h5
  same "$(jbound export parts/merged-1-of-3.h5)" "$(<parts/whole.csv)"
  expect 0 jbound verify parts/merged-1-of-3.h5 --full -o parts/stopped-check.h5
  contains "$out" "Trusted: the checkpoint"
done
