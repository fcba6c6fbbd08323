#!/usr/bin/env bash
# Every command takes what people type, and says what they may have meant.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# Each spelling names the same run as the plain one.
expect 0 jbound --kmax 1024 --kstep 2.5% --method buchstab --search least
expect 0 jbound --kmax '2**10' --kmin '0!' --kstep 2.500% --method BUCHSTAB --search Least
contains "$out" "complete already"
for time in 2H 10min 1h30m '1 day'; do
  expect 0 jbound --resume jbound.h5 --kmax 1,024 --time-limit "$time" --checkpoint-every "$time"
done
same "$(jbound export jbound.h5 --format CSV --column Buchstab)" "$(jbound export jbound.h5 --column buchstab)"
expect 0 jbound plot jbound.h5 --format SVG
test -s figures/bound.svg
same "$(jbound show 10,000)" "$(jbound show 10000)"
same "$(jbound g 30,030 --time-limit 1MIN)" 22
same "$(jbound phi '2**20' '3!' --method Costello_Watts)" "$(jbound phi 1048576 6)"
count() { gp -q <<<"P = factorback(primes(50)); print(sum(i = 1, 1000, gcd($1 + i, P) == 1))"; }
same "$(jbound phi 1000 50 --start 2^64-1e9)" "$(count '2^64 - 10^9')"
same "$(jbound phi 1000 50 --start '9973#/30')" "$(count 'factorback(primes([2, 9973])) / 30')"
expect 0 jbound window '7#' '2*2' --seed 2^40 --effort 1+1
contains "$out" "phi_min(210, 4) = 48"
expect 0 jbound --resume jbound-window.h5 --effort 16
contains "$(jbound info jbound-window.h5 --json)" '"effort": 16'
refused "--effort does not apply to the job 'bounds'" jbound --resume jbound.h5 --effort 16
refused "--effort is an option of" jbound --kmax 9 --effort 16

refused "a comma may mark decimals" jbound --kmax 1,5
refused "a point may mark decimals or thousands" jbound show 10.000
refused "write 1.5 or 1500" jbound --kmax 9 --kstep 1,5%
refused "write 1.5 or 1500" jbound g 6 --time-limit 1,5h
refused "has no unit" jbound --kmax 9 --time-limit 1h30

same "$(jbound help)" "$(jbound --help)"
for command in exact window show g help; do
  [[ $command == help ]] || same "$(jbound help "$command")" "$(jbound "$command" --help)"
  contains "$(jbound help)" $'\n'"  $command "
done
same "$(on 2 help exact)" "$(jbound help exact)"

refused "no command 'exat'; did you mean exact?" jbound exat --kmax 10
refused "no command 'exat'; did you mean exact?" jbound -q exat
refused "did you mean export?" jbound exprot jbound.h5 --format csv
refused "did you mean verify?" jbound help verfy
refused "help takes no option" jbound help --kmax
refused "upper bounds need no command" jbound bounds --kmax 10
refused "no command 'frobnicate' (see" jbound frobnicate
refused "did you mean --kmax?" jbound --kmx 10
refused "did you mean --kmax?" jbound -kmax 10
refused "did you mean --checked?" jbound exact --kmax 10 --check
refused "did you mean --format?" jbound export --fromat=csv
refused "did you mean buchstab?" jbound --kmax 9 --method buchstap
refused "did you mean buchstab?" jbound export jbound.h5 --column buchstap
refused "--full is an option of \`jbound verify\`" jbound info jbound.h5 --full
refused "not expected: one --two 3" jbound --kmax 9 one --two 3
refused "not expected: one two" jbound phi 5 3 one two
