#!/usr/bin/env bash
# certify as a user meets it: its files, false claims, bad input, a full disk and signals.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"
check() { /usr/bin/python3 "$build/jbound-pbcheck" "$@"; }
files() { find . -mindepth 1 -printf '%P\n' | LC_ALL=C sort | xargs; }

expect 0 jbound certify 5 14 -o h5
contains "$out" "h(5) <= 14: wrote h5.opb (1.07 kB) and h5.pbp (216 bytes)."
contains "$err" "the proof will have about"
same "$(files)" "h5.opb h5.pbp"
# shellcheck disable=SC2016  # the backquotes are Markdown's
example=$(sed -n '/^```text$/,/^```$/{/^`/!p}' "$root/docs/methods/certificates.md")
same "$(cat h5.opb h5.pbp | grep -xF "$example" | uniq)" "$example"

# Any name is text, and the command that is printed works. Under mpirun one rank writes.
mkdir 'a b'
expect 0 on 2 certify 14 90 -o "a b/it's.pbp" --quiet
same "$err" ""
expect 0 bash -c "${out#*or with: }"
cmp "a b/it's.pbp" <(jbound certify 14 90 -o h14.opb --quiet >/dev/null && cat h14.pbp)
rm -r 'a b'

# A reader who has left costs no proof.
expect 1 /usr/bin/python3 -c 'import os, subprocess; ends = os.pipe(); os.close(ends[0])
exit(subprocess.call("jbound certify 14 90 -q -o unread".split(), stdout=ends[1]))'
lacks "$err" "no proof"
cmp unread.pbp h14.pbp
rm unread.*

# Nor does a message go into a file, if stderr is closed.
jbound certify 14 90 -o closed <&- 2>&- >/dev/null
cmp closed.opb h14.opb
rm closed.*

for packed in gz:gzip xz:xz zst:zstd; do
  expect 0 jbound certify 14 90 -o "packed.${packed%:*}"
  cmp packed.opb h14.opb
  "${packed#*:}" -dc "packed.pbp.${packed%:*}" | cmp - h14.pbp
  expect 0 check packed.opb "packed.pbp.${packed%:*}"
done
head -c -4 packed.pbp.gz >packed.cut.gz
expect 1 check packed.opb packed.cut.gz
rm packed.*

# A false claim has a witness that GP confirms, even where the proof would fit no disk.
before=$(snapshot)
# is_witness PATTERN CONDITION ARGUMENT...
is_witness() {
  expect 1 jbound certify "${@:3}" -o h5
  contains "$err" "is false, so no proof is written"
  [[ $out =~ $1\ ([0-9]+)\ .*coprime\ to\ ([0-9*#]+) ]] || fail "no witness in: $out"
  local n=${BASH_REMATCH[2]}
  [[ $n != *# ]] || n="vecprod(primes([2, ${n%#}]))"
  same "$(gp -qf <<<"a = ${BASH_REMATCH[1]}; n = $n; c = (i -> gcd(a + i, n) == 1); omega(n) == $3 && $2")" 1
}
is_witness 'h\(6\) >= 22: none of the 21 integers from' '!sum(i = 0, 20, c(i))' 6 20
contains "$(<"$root/docs/manual/certify.md")" "$out"
is_witness 'integers from' '!sum(i = 0, 1132, c(i))' 65 1133
is_witness 'integers from' '!sum(i = 0, 1132, c(i))' 65 1133 --part 4/100000
is_witness 'H\(24\) >= 236: none of the 235 integers from' '!sum(i = 0, 234, c(i))' 24 234 --any-primes
is_witness 'is a gap at k = 70:' 'c(0) && c(900) && !sum(i = 1, 899, c(i))' 70 900 --gap
is_witness 'is a gap at k = 90:' 'c(0) && c(1100) && !sum(i = 1, 1099, c(i))' 90 1100 --gap
is_witness 'is a gap at k = 1:' 'c(0) && c(2)' 1 2 --gap

expect 0 jbound certify 30 330 --estimate -o h5
[[ $out =~ ^'h(30) <= 330: the proof would have about '[2-4](\.[0-9])?' MB of text, and the problem file 58.5 kB'$ ]] || fail "$out"
same "$(snapshot)" "$before"

refused "-o PREFIX is required" jbound certify 5 14
refused "M is required" jbound certify 5 -o h5
refused "K must be" jbound certify 301 40000 -o h5
refused "M must be" jbound certify 5 0 -o h5
refused "with --any-primes, K" jbound certify 151 9999 --any-primes -o h5
refused "with --gap, K" jbound certify 101 20 --gap -o h5
refused "with --gap, M" jbound certify 10 4002 --gap -o h5
refused "M must be even" jbound certify 6 21 --gap -o h5
refused "--any-primes" jbound certify 6 20 --gap --any-primes -o h5
refused "the I of --part" jbound certify 5 14 --part 4/3 -o h5
refused "it can have 8 at most" jbound certify 3 6 --part 1/9 -o h5
for name in - ./ .gz ''; do refused "certify writes two files" jbound certify 5 14 -o "$name"; done
refused "cannot write absent/h5.opb" jbound certify 5 14 -o absent/h5
refused "needs the program zstd" env PATH=/nowhere "$build/jbound" certify 5 14 -o h5.zst

# Whatever stops it, the earlier files stay, and nothing else.
expect 1 bash -c 'ulimit -f 500 && jbound certify 30 330 -o h5'
contains "$err" "cannot write h5.pbp: File too large; its earlier text is intact"
same "$(snapshot)" "$before"

mkdir ../bin
# compressor: makes gzip a script with the text on stdin.
compressor() { (cd .. && stand_in gzip); }
for script in 'exit 1' 'cat && exit 1'; do
  compressor <<<"$script"
  PATH=$scratch/bin:$PATH expect 1 jbound certify 30 330 -o h5.gz
  contains "$err" "cannot write h5.pbp.gz: gzip has failed"
  same "$(snapshot)" "$before"
done

# This compressor takes a little of the proof, and no more until the signal has been sent.
# shellcheck disable=SC2016  # the stand-in expands it
compressor <<<'head -c 1000 && touch ../begun && until [[ -e ../sent || ! -e ../begun ]]; do sleep 0.02; done && cat'
for signal in TERM:143 KILL:137; do
  rm -f ../begun ../sent
  PATH=$scratch/bin:$PATH jbound certify 35 432 -o h5.gz 2>../log &
  eventually test -e ../begun
  [[ $signal == KILL* ]] || { expect 2 jbound certify 5 14 -o h5 && contains "$err" "in use by another"; }
  kill "-${signal%:*}" $!
  touch ../sent
  ended $! "${signal#*:}"
  [[ $signal == KILL* ]] || { contains "$(<../log)" "stopped by SIGTERM" && same "$(snapshot)" "$before"; }
done
same "$(snapshot | grep -v '^\./\.h5\.')" "$before"
expect 0 jbound certify 5 14 -o h5.gz
same "$(files)" "h14.opb h14.pbp h5.opb h5.pbp h5.pbp.gz"

[[ -n ${JBOUND_PRIVATE_NETWORK:-} ]] || skip "a small disk needs a mount namespace"
mkdir small
mount -t tmpfs -o size=1500k none small
before_exit() { umount "$scratch/work/small"; }
expect 2 jbound certify 30 330 -o small/h30
contains "$err" "and the disk has 1.54 MB free. Claim less, or write a share of it, such as --part 1/"
same "$(ls -A small)" ""
expect 0 jbound certify 30 330 --part "${err##* }" -o small/h30
rm small/*
expect 2 jbound certify 100 9999 --part 1/99999 -o small/h100
contains "$err" "small/h100.opb and small/h100.pbp would take about"
lacks "$err" --part
expect 0 jbound certify 30 330 -o small/h30.zst
