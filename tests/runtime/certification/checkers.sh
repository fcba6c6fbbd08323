#!/usr/bin/env bash
# The checkers accept what certify writes, and reject what is false. VeriPB is among them if it is on the PATH.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

# The manual's two programs, as write_1.py and write_2.py.
awk '/^`/ { name = /python/ ? "write_" ++count ".py" : ""; next } name { print >name }' "$root/docs/methods/certificates.md"
translation=$(sed -n "s/^sed -E '\(.*\)' h24.pbp .*/\1/p" "$root/docs/manual/certify.md")
contains "$translation" '1.1'

ours() { /usr/bin/python3 "$build/jbound-pbcheck" "$@"; }
new_veripb() { veripb "$@"; }
old_veripb() { sed -E "$translation" "$2" >old.pbp && veripb "$1" old.pbp; }

checkers=(ours)
if command -v veripb >/dev/null; then
  if veripb "$root"/results/certificate/h24.{opb,pbp} &>/dev/null; then checkers+=(new_veripb); else checkers+=(old_veripb); fi
fi
echo "The checkers: ${checkers[*]}"

accepted() {
  local checker
  for checker in "${checkers[@]}"; do
    expect 0 "$checker" "$@"
    [[ $out == *VERIFIED* || $out == *"Verification succeeded"* ]] || fail "$checker does not say that it accepts: $out"
  done
}

# rejected WORDS PROBLEM PROOF
rejected() {
  local checker
  expect 1 ours "${@:2}"
  contains "$out" "$1"
  for checker in "${checkers[@]:1}"; do
    ! "$checker" "${@:2}" &>verdict || fail "$checker accepts ${*:2}"
    [[ $1 != *propagation ]] || grep -qE 'propagation|RUP' verdict || fail "$checker has another reason: $(<verdict)"
  done
}

# proven K M OPTION...: the problem file is as the manual's own lines write it, and its proof is accepted.
proven() {
  local writer=write_1.py
  [[ $* != *--any-primes* ]] || writer=write_2.py
  expect 0 jbound certify "$@" -o claim
  [[ $* == *--any-primes*--part* ]] || cmp <(/usr/bin/python3 $writer "$@") <(sed '2,${/^\*/d}' claim.opb)
  accepted claim.opb claim.pbp
}

while read -r -u 3 k value; do
  proven "$k" "$value"
done 3< <(values "$root/results/exact.h5" exact | sed -n '1,3p; 6p; 9p; 14p; 19p; 24p' && echo 7 27 && echo 12 1000000 && echo 45 1000)
for claim in 1:4 6:20 6:24 8:32 14:86 14:88 20:172 24:230; do proven "${claim%:*}" "${claim#*:}" --gap; done
for claim in 1:2 2:4 4:10 3:9999 13:74 20:174; do proven "${claim%:*}" "${claim#*:}" --any-primes; done
for part in 1 2 3; do proven 17 118 --part $part/3; done
proven 3 6 --part 8/8
proven 14 86 --gap --part 2/2
proven 12 66 --any-primes --part 5/5
proven 50 762 --part 4/100000

# The shipped example is today's, and VeriPB's format asks for just these lines.
jbound certify 24 234 -o h24 --quiet >/dev/null
cmp h24.opb "$root/results/certificate/h24.opb"
cmp h24.pbp "$root/results/certificate/h24.pbp"
same "$(grep -vE '^(pol( [1-9][0-9]*| [+*])+|rup( 1 ~?x[0-9]+_[0-9]+)* >= 1|del id( [1-9][0-9]*)+);$' h24.pbp | tr -d 0-9)" \
  $'pseudo-Boolean proof version .\nf ;\noutput NONE;\nconclusion UNSAT : ;\nend pseudo-Boolean proof;'

# Some leaves that have no branch: the line of the sum. The clause comes next, and rests on it alone.
mapfile -t leaves < <(grep -nE '^del id [0-9]+;' h24.pbp | awk -F : 'NR % 30 == 1 { print $1 - 2 }')
((${#leaves[@]} >= 2)) || fail "there are too few leaves"
for line in "${leaves[@]}"; do
  # One position weighs so much that any prime can hold more than all the rest.
  sed -E "${line}s/^(pol[0-9 +]*) [0-9]+ \*/\1 9999 */" h24.pbp >weight.pbp
  rejected "line $((line + 1)): this does not follow by propagation" h24.opb weight.pbp
  # The branch is dropped. Two steps that say nothing keep the numbers as they were.
  sed "$line,+1s/.*/pol 2;/" h24.pbp >dropped.pbp
  rejected "does not follow by propagation" h24.opb dropped.pbp
done
jbound certify 14 90 -o h14 --quiet >/dev/null
sed 3,5d h14.pbp >cut.pbp
rejected REJECTED h14.opb cut.pbp

# A length that can be covered: with a constraint less, and with its place kept.
/usr/bin/python3 write_1.py 24 232 >shorter.opb
rejected "the problem has 163 constraints" shorter.opb h24.pbp
sed '$i 1 x3_0 >= 0 ;' shorter.opb | sed '1s/= 140$/= 141/' >padded.opb
rejected "does not follow by propagation" padded.opb h24.pbp

# Another part's assumptions.
for part in 1 2; do jbound certify 17 118 --part $part/2 -o part$part --quiet >/dev/null; done
rejected REJECTED part1.opb part2.pbp

# What is left is for ours alone. It has nothing of jbound, and is short.
(($(wc -l <"$root/scripts/pbcheck.py") < 200)) || fail "the checker has 200 lines or more"
same "$(sed -nE 's/^(import|from) ([a-z.]+).*/\2/p' "$root/scripts/pbcheck.py" | xargs)" "re subprocess sys collections.abc"
checkers=(ours)
while read -r -u 3 change words; do
  sed -E "${change//_/ }" h14.pbp >changed.pbp
  rejected "$words" h14.opb changed.pbp
done 3<<'CHANGES'
1s/3/2/ line 1: not the format 3.0
$d does not end here
6,$d ends with no conclusion
s/UNSAT_:_[0-9]+/UNSAT_:_2/ no contradiction
s/UNSAT.*/NONE;/ must be UNSAT
3s/^pol/a/ does not know that rule
3s/;/_-1_*;/ a product is malformed
3s/;/_2;/ not one sum
3s/;/_+;/ lacks a term
3s/pol/pol_9999/ there is no constraint 9999
3s/;// semicolon
3s/;/_٥_*;/ a number is malformed
/^del/p there is no constraint
CHANGES
expect 2 ours h14.opb absent.pbp
contains "$err" "cannot read absent.pbp"
expect 2 ours h14.opb
sed 's/$/\r/' h14.opb >dos.opb
accepted dos.opb h14.pbp

# Whatever it derives from random constraints holds for each of their solutions.
PYTHONPATH=$root/scripts /usr/bin/python3 -B "$root/tests/runtime/certification/random_steps.py"

# A name that is not UTF-8 changes no verdict.
cp h14.opb $'\xff.opb'
PYTHONIOENCODING=utf-8:strict accepted $'\xff.opb' h14.pbp
