#!/usr/bin/env bash
# One more k of the job gaps, on one core, beside the proof of h(k) alone. JBOUND_RIVAL may name a further program.
# It takes K GAP..., and prints "K GAP occurs" or "K GAP missing" for each. It gets just the gaps that
# the job must settle, and is told h(k), which the job has to prove as well.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

for k in 43 45; do
  jbound gaps --kmin 42 --kmax $((k - 1)) -o before.h5 --quiet >/dev/null
  measure 3 sh -c "cp before.h5 after.h5 && jbound gaps --kmin 42 --kmax $k -o after.h5 --quiet"
  job=$seconds
  measure 3 jbound exact --kmin $k --kmax $k --from after.h5 --overwrite --quiet
  proof=$seconds
  read -r _ top open < <(values after.h5 exact,missing | tail -n 2 | head -n 1)
  read -r _ longest missing < <(values after.h5 exact,missing | tail -n 1)
  read -ra asked <<<"$open $(seq -s ' ' $((top + 2)) 2 "$longest")"
  echo "k = $k, ${#asked[@]} gaps: $job s, of which $proof s prove that none is longer"
  [[ -n ${JBOUND_RIVAL:-} ]] || continue
  measure 1 "$JBOUND_RIVAL" $k "${asked[@]}"
  same "$(awk '$3 == "missing" { print $2 }' <<<"$out" | xargs)" "$missing"
  echo "  rival: $seconds s, $(calc "$seconds / $job") times as long, or $(calc "$seconds / ($job - $proof)") on the same work (target: 10)"
done
