#!/usr/bin/env bash
# Two ranks against one, on a run of about a minute.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

job=(jbound --kmax 60000 --search least --method costello-watts --overwrite --quiet)
measure 1 "${launch[@]}" 1 "${job[@]}" -o 1.h5
one=$seconds
measure 1 "${launch[@]}" 2 "${job[@]}" -o 2.h5
same_values 1.h5 2.h5
echo "least, k <= 60000: $one s on one rank, $seconds s on two, $megabytes MB"
echo "speed-up: $(calc "$one / $seconds") (target: 1.8)"
