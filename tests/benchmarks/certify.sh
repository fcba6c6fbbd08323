#!/usr/bin/env bash
# The size and time of certificates, on one core, beside refute --checked. JBOUND_RIVAL may name a
# further program, which takes K and the length, and writes cover.pbp. It needs 2 GB of disk.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
size() { calc "$(stat -c %s "$1") / 1e6"; }

for claim in 24:234 30:330 35:432 40:538 49:742 100:3000; do
  k=${claim%:*} m=${claim#*:}
  measure 3 jbound refute --kmin "$k" --kmax "$k" --bound "$m" --checked --overwrite --quiet
  checked=$seconds
  measure 3 sh -c "rm -f h.pbp && jbound certify $k $m -o h --quiet"
  echo "h($k) <= $m: $(grep -c ^pol h.pbp) leaves, $(size h.pbp) MB, $seconds s in $megabytes MB;" \
    "--checked $checked s, so $(calc "$seconds / $checked") times (target: 3)"
  ((k <= 35)) || continue
  measure 1 jbound-pbcheck h.opb h.pbp
  echo "  jbound-pbcheck: $seconds s"
  [[ -n ${JBOUND_RIVAL:-} ]] || continue
  measure 3 "$JBOUND_RIVAL" "$k" $((m / 2))
  echo "  rival: $(size cover.pbp) MB, $seconds s; ours is $(calc "$(size h.pbp) / $(size cover.pbp)") of that size (goal: 0.5)"
done

for ending in zst gz xz; do
  measure 1 jbound certify 35 432 -o h.$ending --quiet
  echo "h(35) <= 432 as .$ending: $(size h.pbp.$ending) MB, $seconds s"
done
jbound certify 65 1134 --estimate --quiet
