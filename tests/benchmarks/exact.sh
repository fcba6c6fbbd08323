#!/usr/bin/env bash
# The job exact beside the plain search and the bare refutation, which are given the answer.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

measure 1 plain_exact 30
plain=$seconds
measure 3 jbound exact --kmin 30 --kmax 30 --overwrite --quiet
echo "k = 30 on one core: $seconds s; plain: $plain s, $(calc "$plain / $seconds") times as long"

mapfile -t all < <(seq 0 5759)
measure 3 subtrees weighted 49 371 "${all[@]}"
bare=$seconds
request=(exact --kmin 49 --kmax 49 --overwrite --quiet)
measure 3 jbound "${request[@]}"
echo "k = 49 on one core: $seconds s, $(calc "$seconds / $bare") times the bare refutation's $bare s (target: 1.5)"
measure 3 "${launch[@]}" 2 jbound "${request[@]}"
unchecked=$seconds
echo "k = 49 on two ranks: $seconds s, $megabytes MB (target: 60 s)"
measure 3 "${launch[@]}" 2 jbound "${request[@]}" --checked
echo "  with --checked: $seconds s, $(calc "$seconds / $unchecked") times as long (target: 2)"

request=(refute --kmin 100 --kmax 100 --bound 3000 --overwrite --quiet)
measure 3 "${launch[@]}" 2 jbound "${request[@]}"
unchecked=$seconds
echo "h(100) <= 3000 on two ranks: $seconds s, $megabytes MB (target: 30 s)"
measure 3 "${launch[@]}" 2 jbound "${request[@]}" --checked
echo "  with --checked: $seconds s, $(calc "$seconds / $unchecked") times as long (target: 2)"

piece_cost
