#!/usr/bin/env bash
# What `cmake --install` and the Debian package deliver, used outside the checkout.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$root/tests/support/library.sh"

expect 0 jbound --kmax 10000 -o built.h5
expect 0 cmake --install "$build" --prefix "$PWD/first"
mv first "moved prefix"
prefix="$PWD/moved prefix"
expect 0 "${launch[@]}" 2 "$prefix/bin/jbound" --kmax 10000
same_values built.h5 jbound.h5
same "$(ls "$prefix/share/jbound/jobs")" "$(ls "$root/jobs")"
refused "submit the batch file with sbatch" env -u SLURM_JOB_ID "$prefix/share/jbound/jobs/jbound-slurm"

cmp "$prefix/share/man/man1/jbound.1" "$root/docs/manual/jbound.1"
cmp "$prefix/share/bash-completion/completions/jbound" "$root/scripts/completion.bash"
cmp "$prefix/share/doc/jbound/LICENSE" "$root/LICENSE"
cmp "$prefix/share/jbound/results/cover.h5" "$root/results/cover.h5"
answers_at_once "$prefix/bin/jbound"
expect 0 "$prefix/bin/jbound-pbcheck" "$prefix"/share/doc/jbound/results/certificate/h24.{opb,pbp}

uses_front_door "$prefix"
same "$(LD_LIBRARY_PATH=$(dirname "$prefix"/lib*/pkgconfig) gp -qf "$prefix/share/jbound/jbound.gp" <<<'jacobsthal(30030)')" 22

# The inner interface: the manual's example, and the released headers at their paths.
built_example docs/manual/library.md "$prefix"
same "$(user/build/example)" "h(1000) <= 1599330"
libraries=$(ldd user/build/example)
for name in mpi hdf5 flint jbound; do lacks "$libraries" "lib$name"; done
mapfile -t headers <"$root/tests/data/released-headers.txt"
same "${#headers[@]}" 45
printf '#include <%s>\n' "${headers[@]}" >released.cpp
expect 0 c++ -std=c++20 -fsyntax-only "-I$prefix/include" released.cpp

command -v dpkg-shlibdeps >/dev/null || skip "building the package needs dpkg-dev"
expect 0 cpack --config "$build/CPackConfig.cmake" -B "$PWD/package"
contains "$(dpkg-deb --field package/jbound_*.deb Depends)" libhdf5
dpkg-deb --extract package/jbound_*.deb unpacked
expect 0 "${launch[@]}" 2 unpacked/usr/bin/jbound --kmax 10000 -o packaged.h5
same_values built.h5 packaged.h5
lacks "$(<unpacked/usr/share/jbound/jbound.gp)" "$scratch"

contains "$(dpkg-deb --field package/jbound_*.deb Description)" BSD-2-Clause
notices=$(<unpacked/usr/share/doc/jbound/copyright)
for words in "BSD 2-Clause License" "University of Cincinnati" "Niels Lohmann" "Victor Zverovich"; do
  contains "$notices" "$words"
done
for package in libcli11-dev nlohmann-json3-dev lib{fmt,gmp,mpfr,primesieve,flint}-dev; do
  [[ $notices == *"$(<"/usr/share/doc/$package/copyright")"* ]] || fail "no notice of $package"
done
contains "$(<unpacked/usr/share/doc/jbound/CITATION.cff)" $'\nlicense: BSD-2-Clause\n'
licences=$(sed -n '/^## Licences/,$p' unpacked/usr/share/doc/jbound/docs/manual/install.md)
for library in $(objdump -p unpacked/usr/bin/jbound | sed -n 's/^ *NEEDED *lib\([a-z0-9]*\).*/\1/p'); do
  [[ $library =~ ^(c|m|gcc|stdc|gmpxx|mpich)$ ]] || contains "${licences,,}" "$library"
done

# Some systems unpack no documentation, and a link may lead to the program.
rm -r unpacked/usr/share/doc
ln -s "$PWD/unpacked/usr/bin/jbound" linked
answers_at_once "$PWD/linked"
