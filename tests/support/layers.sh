# shellcheck shell=bash
# shellcheck disable=SC2154  # shell.sh sets $build

# compiler_of LAYER: sets the array $compiler to the layer's compiler, with its real standard, macros
# and include paths, and no precompiled header.
compiler_of() {
  # shellcheck disable=SC2034  # read by the caller
  mapfile -t compiler < <(/usr/bin/python3 - "$build/compile_commands.json" "$1" <<'PYTHON'
import json, shlex, sys
path, layer = sys.argv[1:]
entry = next(e for e in json.load(open(path))
             if f"/layer_{layer}.dir/" in e["command"] and "cmake_pch" not in e["file"])
words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
print(words[0], *(w for w in words if w.startswith(("-I", "-isystem", "-D", "-std"))), sep="\n")
PYTHON
  )
  no_failures
}
