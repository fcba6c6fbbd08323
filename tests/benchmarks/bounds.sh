#!/usr/bin/env bash
# All k <= 10000 on one core, beside PARI/GP and the plain sieve.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

measure 5 jbound --kmax 10000 --method costello-watts --overwrite --quiet
tuned=$seconds
echo "Costello-Watts, k <= 10000: $tuned s, $megabytes MB"
plain=$(plain_sieve 10000)
echo "plain sieve, k <= 10000: $plain s; $(calc "$plain / $tuned") times as long (target: 15)"

measure 5 jbound --kmax 10000 --overwrite --quiet
echo "both methods: $seconds s, $megabytes MB; $(calc "$seconds / $tuned") times as long (target: 2)"
measure 1 "${launch[@]}" 2 jbound verify jbound.h5 --quiet
echo "verify, on two ranks: $seconds s, $megabytes MB (target: 60 s)"

gp -q "$root/tests/benchmarks/algorithm2.gp" <<'GP'
gettime(); m = least(100); printf("PARI/GP, k <= 100: %.2f s (b = %d)\n", gettime() / 1000., m);
for(m = 1599231, 1599330, philow(m, 1000)); printf("PARI/GP, one phi_low at k = 1000: %.1f ms\n", gettime() / 100.);
GP
