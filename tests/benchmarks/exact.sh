#!/usr/bin/env bash
# The exact search beside the plain one, which is given the answer and only has to refute.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

measure 1 plain_exact 33
plain=$seconds
measure 2 jbound exact --kmin 33 --kmax 33 --overwrite --quiet
echo "k = 33 on one core: $seconds s; plain: $plain s, $(calc "$plain / $seconds") times as long (target: 10)"
measure 1 "${launch[@]}" 2 jbound exact --kmax 35 --overwrite --quiet
echo "all k <= 35 on two ranks: $seconds s (target: 60 s)"
for k in 40 44; do
  measure 1 "${launch[@]}" 2 jbound exact --kmin "$k" --kmax "$k" --overwrite --quiet
  echo "k = $k on two ranks: $seconds s, $megabytes MB"
done
