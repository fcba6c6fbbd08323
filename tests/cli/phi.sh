#!/usr/bin/env bash
# phi's true count: from where it counts, and that a long start shows progress.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# counts VALUE ARGUMENT...
counts() {
  expect 0 jbound phi "${@:2}"
  same "$out$err" "$1"
}

expect 0 jbound g 30030 --json
contains "$out" $'"start": "9440",\n  "run": 21,'
counts 0 21 6 --first 9440
counts 1 21 6 --first 9439
counts 1 21 6 --first 9441
counts 1 21 6 --start 9440
counts 0 21 6 --start 9439
counts 2 3 6 --first -1
counts 0 21 6 --first '30030*10^5000+9440'

refused "give --first or --start, not both" jbound phi 21 6 --first 9440 --start 9439
refused "--first gives the true count, so --upper does not" jbound phi 21 6 --first 1 --upper
refused "--start gives the true count, so --upper does not" jbound phi 21 6 --start 1 --upper
refused "--first" jbound phi 21 6 --first soon

jbound phi 1000 1e7 --start '10^1249999' >out 2>err &
eventually grep -qE '[0-9.]+%, about .* left, counting$' err
