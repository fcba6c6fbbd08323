#!/usr/bin/env bash
# No two types have one name. If two files that never meet define one each, neither the compiler nor
# the linker objects, but an object of the one may be given the other's destructor.
# shellcheck source=tests/support/shell.sh
source "$(dirname "$0")/../support/shell.sh"

# types FILE...: the full name of each type that they define at the margin, unless it is private.
types() {
  awk '
    FNR == 1 { depth = 0 }
    /^namespace.* \{$/ { depth++; scope[depth] = scope[depth - 1] ($2 == "{" ? "?" : $2) "::" }
    /^\}  \/\/ namespace/ { depth-- }
    /^(class|struct|union|enum) / && scope[depth] !~ /\?/ {
      sub(/^enum class/, "enum")
      gsub(/ (\[\[[^]]*\]\]|alignas\([^)]*\))/, "")
      if ($2 ~ /^[A-Za-z0-9_:]+$/) print scope[depth] $2
    }' "$@" | sort
}

shopt -s globstar
sources=("$root"/{src,include,bindings,tests}/**/*.[ch]pp)
contains "$(types "${sources[@]}")" jbound::referee::Grid
same "$(types "${sources[@]}" | uniq -d)" ""

cat >planted.hpp <<'SOURCE'
namespace jbound {
namespace {
struct Band {};
}  // namespace
namespace other {
struct Band {};
}  // namespace other
class Band;
class [[nodiscard]] Filter final {};
}  // namespace jbound
SOURCE
same "$(types "${sources[@]}" planted.hpp | uniq -d)" jbound::Filter
