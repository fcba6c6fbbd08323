# shellcheck shell=bash disable=SC2154  # shell.sh sets root
# The manual's programs, built outside the checkout against an installation.

# block LANGUAGE PAGE: the page's code in that language.
block() { sed -n "/^...$1\$/,/^\`/{/^\`/!p}" "$root/$2"; }

# built_example PAGE PREFIX: makes user/build/example from the page's C++ and CMake blocks.
built_example() {
  rm -rf user && mkdir user
  block cpp "$1" >user/main.cpp
  block cmake "$1" >user/CMakeLists.txt
  expect 0 cmake -S user -B user/build "-DCMAKE_PREFIX_PATH=$2"
  expect 0 cmake --build user/build
}

# uses_front_door PREFIX: the README's program, by CMake and by pkg-config, and with no MPI.
uses_front_door() {
  local answer=$'g(30030) = 22\n50850 <= h(1000) <= 533038' libraries
  built_example README.md "$1"
  (($(wc -l <user/main.cpp) <= 10)) || fail "the README's program has over ten lines"
  same "$(user/build/example)" "$answer"
  lacks "$(ldd user/build/example)" libmpi
  lacks "$(ldd user/build/example)" libboost

  ln -s "$1" user/prefix # $(pkg-config ...) cannot carry a space
  libraries=$PWD/$(dirname "$(find user/prefix/ -name pkgconfig)")
  expect 0 env -C user "PKG_CONFIG_PATH=$libraries/pkgconfig" \
    bash -c "$(grep -m 1 '^c++ .*pkg-config' "$root/README.md")"
  same "$(LD_LIBRARY_PATH=$libraries user/example)" "$answer"
}
