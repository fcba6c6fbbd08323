#!/usr/bin/env bash
# A checked proof beside the released search, which has no reflection and the usual constants. Both
# refute h(k)/2, on samples of the same subtrees, and the times are scaled up to the whole proof.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

for case in "64 555 40" "68 608 400"; do
  read -r k n step <<<"$case"
  proof_cost "$k" "$n" "$step"
done
