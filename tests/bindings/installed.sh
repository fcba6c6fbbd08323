#!/usr/bin/env bash
# Python, GP and C, each installed outside the checkout: the manual's examples, and that they agree.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"
# shellcheck source=tests/support/library.sh
source "$root/tests/support/library.sh"
python=$build/python/bin/python3
[[ -x $python ]] || skip "scripts/packages python makes its environment, with micromamba"
[[ -e $root/.git ]] || skip "this is not a git checkout"

# shown LANGUAGE MARK: what the comments of the README's lines say that they print.
shown() { block "$1" README.md | sed -n "s/.*  $2 //p"; }

# The settings let ccache serve pip's builds too; see .ci/run.
export GIT_CONFIG_GLOBAL=$scratch/gitconfig PYTHONDONTWRITEBYTECODE=1 CCACHE_BASEDIR=$scratch
export CXX=${CXX:-c++} SKBUILD_BUILD_DIR=build CMAKE_GENERATOR="Unix Makefiles" CMAKE_BUILD_PARALLEL_LEVEL=2
export CMAKE_ARGS="-DCMAKE_DISABLE_FIND_PACKAGE_MPI=ON -DJBOUND_STRICT=${CI:+ON}"
git config --global safe.directory '*'
git clone --quiet "file://$root" checkout
pip() { "$python" -m pip --isolated --no-cache-dir "$1" --no-index --no-build-isolation "${@:2}"; }

SKBUILD_BUILD_DIR=lacking expect 1 pip wheel ./checkout -Ccmake.define.JBOUND_primesieve_LIBRARY=NO
contains "$(tr -s ' \n' ' ' <<<"$out$err")" "needs the library primesieve, with its headers"

expect 0 pip install --target from-checkout ./checkout
expect 0 pip wheel --wheel-dir wheels ./checkout
rm -rf checkout
expect 0 pip install --target from-wheel wheels/jbound-*.whl
expect 0 pip install --target from-git "git+file://$root"
same "$(block python README.md | wc -l) $(block gp README.md | wc -l)" "3 3"
for folder in from-{checkout,git,wheel}; do
  export PYTHONPATH=$PWD/$folder
  same "$(block python README.md | "$python" -)" "$(shown python '#')"
done
lacks "$(ldd from-wheel/jbound/_core.*.so)" libmpi
for library in $(objdump -p from-wheel/jbound/_core.*.so | sed -n 's/^ *NEEDED *lib\([a-z0-9]*\).*/\1/p'); do
  [[ $library =~ ^(c|m|gcc|stdc|gmpxx)$ ]] ||
    contains "$(grep -A 1 '^..A wheel' "$root/docs/manual/python.md" | tr '[:upper:]' '[:lower:]')" "$library"
done

edit "$root/results/cover-small.h5" damaged.h5 "f['lower/residues'][0] = 3"
edit "$root/results/bounds.h5" false.h5 "f['buchstab/bound'][9] = 44"
"$python" "$root/tests/bindings/package.py" "$root"

prefix="$PWD/a \"prefix\""
expect 0 cmake --install "$build" --prefix "$prefix"
ln -s "$prefix" prefix # $(pkg-config ...) cannot carry a space
same "$(block gp README.md | sed 's|~/.local|prefix|' | gp -qf)" "$(shown gp '[\]\{2\}')"

# An alarm and Ctrl-C each end a search that has no limit, and GP goes on.
script=$prefix/share/jbound/jbound.gp
same "$(gp -qf "$script" <<<'[errname(alarm(1, jacobsthal("541#", +oo))), jacobsthal(30030)]')" '["e_ALARM", 22]'
printf '%s\n' 'jacobsthal("541#", +oo)' 'jacobsthal(30030)' >stopped.gp
env --default-signal gp -qf "$script" <stopped.gp >stopped.txt 2>&1 &
holds_signals() { [[ $(<"/proc/$1/comm") == gp* ]] && ((0x$(sed -n 's/^SigBlk:\t*//p' "/proc/$1/status") == 0x2002)); }
eventually holds_signals $!
kill -INT $!
ended $! 0
contains "$(<stopped.txt)" "user interrupt"
same "$(tail -n 1 stopped.txt)" 22
contains "$(gp -qf "$script" 2>&1 <<<'jacobsthal(30.)')" "not of type t_REAL"
contains "$(gp -qf "$script" 2>&1 <<<'jacobsthal("541#", 0.01)')" " <= g(N) <= "

LD_LIBRARY_PATH=$PWD/$(dirname prefix/lib*/pkgconfig)
export LD_LIBRARY_PATH PKG_CONFIG_PATH=$LD_LIBRARY_PATH/pkgconfig
block c docs/manual/c.md >main.c
expect 0 bash -c "$(block sh docs/manual/c.md)"
same "$(./example)" 39
read -ra flags < <(pkg-config --cflags --libs jbound)
expect 0 cc -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror "$root/tests/bindings/ask.c" -o ask-c "${flags[@]}"
expect 0 c++ -std=c++20 -Wall -Wextra -Werror "$root/tests/bindings/ask.cpp" -o ask-cpp "${flags[@]}"
mkdir empty && cd empty
same "$("$python" "$root/tests/bindings/agreement.py" ../ask-cpp ../ask-c "$script")" "103 questions"
