#!/usr/bin/env bash
# phi's true count, and any modulus: from where it counts, and that a long start shows progress.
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

counts 78 100 --modulus 77 --first 1
counts 78 100 --modulus '7^2*11' --start 77
counts 77 100 --modulus 77
counts 79 100 --modulus 77 --upper
counts 100 100 --modulus 1
counts "$(jbound phi 1e40 20 --first 1e30)" 1e40 --modulus '71#' --first 1e30
counts "$(jbound phi 1e6 168 --first -1e30)" 1e6 --modulus '1000#' --first -1e30
count=$(jbound phi 1e6 --modulus '1000#/7#' --first 1)
(($(jbound phi 1e6 --modulus '1000#/7#') <= count && count <= $(jbound phi 1e6 --modulus '1000#/7#' --upper))) ||
  fail "the bounds do not hold $count"

refused "K is required, or --modulus" jbound phi 100
refused "not both" jbound phi 100 3 --modulus 77
refused "is zero" jbound phi 100 --modulus 0
refused "--depth does not go with --modulus" jbound phi 100 --modulus 77 --depth 3
refused "a cofactor of 1001 digits" jbound phi 100 --modulus '10^1000+453'
refused "a true count needs" jbound phi 1e11 --modulus '1000#' --first 1
refused "give --first or --start, not both" jbound phi 21 6 --first 9440 --start 9439
refused "--first gives the true count, so --upper does not" jbound phi 21 6 --first 1 --upper
refused "--start gives the true count, so --upper does not" jbound phi 21 6 --start 1 --upper
refused "--first" jbound phi 21 6 --first soon

jbound phi 1000 1e7 --start '10^1249999' >out 2>err &
eventually grep -qE '[0-9.]+%, about .* left, counting$' err
