#!/usr/bin/env bash
# What `cmake --install` and the Debian package deliver, used outside the checkout.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

expect 0 jbound --kmax 10000 -o built.h5
expect 0 cmake --install "$build" --prefix "$PWD/first"
mv first "moved prefix"
prefix="$PWD/moved prefix"
expect 0 "${launch[@]}" 2 "$prefix/bin/jbound" --kmax 10000
same_values built.h5 jbound.h5
same "$(ls "$prefix/share/jbound/jobs")" "$(ls "$root/jobs")"
refused "submit the batch file with sbatch" env -u SLURM_JOB_ID "$prefix/share/jbound/jobs/jbound-slurm"

# The man page and the completion know every command and option.
manual=$(MANWIDTH=999 man --warnings -l "$prefix/share/man/man1/jbound.1" 2>warnings)
same "$(<warnings)" ""
# shellcheck source=scripts/completion.bash
source "$prefix/share/bash-completion/completions/jbound"
completions() {
  COMP_WORDS=(jbound "$@") COMP_CWORD=$#
  _jbound jbound "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
  echo "${COMPREPLY[*]}"
}
same "$(completions ve)" verify
same "$(completions --kma)" --kmax
same "$(completions verify --sa)" --sample
same "$(completions --ou)" --output
same "$(completions --method bu)" buchstab
same "$(completions export --column lo)" "lower log10_kanold log10_stevens"
for option in $(completions --); do contains "$manual" "$option"; done
for command in $(completions ""); do
  contains "$manual" "jbound $command"
  for option in $(completions "$command" --); do contains "$manual" "$option"; done
done

# The example in the manual links against the library.
mkdir user
example() { sed -n "/^...$1\$/,/^\`/{/^\`/!p}" "$root/docs/install.md"; }
example cpp >user/main.cpp
example cmake >user/CMakeLists.txt
expect 0 cmake -S user -B user/build "-DCMAKE_PREFIX_PATH=$prefix"
expect 0 cmake --build user/build
same "$(user/build/example)" "h(1000) <= 1599330"

command -v dpkg-shlibdeps >/dev/null || skip "building the package needs dpkg-dev"
expect 0 cpack --config "$build/CPackConfig.cmake" -B "$PWD/package"
contains "$(dpkg-deb --field package/jbound_*.deb Depends)" libhdf5
dpkg-deb --extract package/jbound_*.deb unpacked
expect 0 "${launch[@]}" 2 unpacked/usr/bin/jbound --kmax 10000 -o packaged.h5
same_values built.h5 packaged.h5
