#!/usr/bin/env bash
# No HDF5 identifier is released twice. HDF5 would only return an error, so a shim watches for that.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../../support/shell.sh"

cc -shared -fPIC -o shim.so -x c - -ldl <<'SHIM'
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
int H5Idec_ref(int64_t id) {
  const int left = ((int (*)(int64_t))dlsym(RTLD_NEXT, "H5Idec_ref"))(id);
  fputs(left < 0 ? "stale\n" : "released\n", stderr);
  return left;
}
SHIM
watched() {
  expect 0 env LD_PRELOAD=./shim.so jbound "$@" --quiet
  same "$(sort -u <<<"$err")" released
}
watched --kmax 9 -o plain.h5
edit plain.h5 added.h5 "f['mine/x'] = [0.5]; f['soft'] = h5py.SoftLink('/mine'); f.attrs['part'] = f['mine/x'].regionref[:1]; f['mine/x'].make_scale(); f['buchstab/k'].dims[0].attach_scale(f['mine/x'])"
watched --resume added.h5 --kmax 12
