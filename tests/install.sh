#!/usr/bin/env bash
# Installs a build, moves the prefix, and uses every installed part from there.
set -euo pipefail
build=$1
python=$2
source=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

expect() { # TEXT COMMAND...: the command's output holds the text
    local output
    output=$("${@:2}")
    [[ $output == *"$1"* ]] || { echo "'$1' is not in the output of ${*:2}: $output" >&2; exit 1; }
}

cmake --install "$build" --prefix "$scratch/first" >/dev/null
mv first moved
prefix=$scratch/moved
examples=$prefix/share/doc/rbplan/examples
cell=$source/tests/reference/water-half-metre.yaml

"$prefix/bin/rbplan" new grenoble-mini >c.yaml
expect "Wrote c.pdf" "$prefix/bin/rbplan" plan c.yaml --grid 16

read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs rbplan)
cc -std=c99 -Wall -Wextra -pedantic -Werror "$examples/reach.c" "${flags[@]}" -o reach
expect "Ra = 2.02e+11" env LD_LIBRARY_PATH="$prefix/lib" ./reach "$cell"

cmake -S "$examples" -B example -DCMAKE_PREFIX_PATH="$prefix" >/dev/null
cmake --build example >/dev/null
expect "Nu = " example/reach "$cell"

plan_in_python="import rbplan; print(rbplan.Cell('c.yaml').plan('python.pdf', grid=16))"
expect "Wrote python.pdf" env PYTHONPATH="$prefix/lib/python3/dist-packages" "$python" -c "$plan_in_python"

# A Python that searches the prefix finds the package unaided, as it does in ~/.local.
if "$python" -c 'import site, sys; sys.exit(not site.ENABLE_USER_SITE)'; then
    export PYTHONUSERBASE=$scratch/user
    PATH=$(dirname "$python"):$PATH cmake --install "$build" --prefix user >/dev/null
    expect "$scratch/user/" "$python" -c 'import rbplan; print(rbplan.__file__)'
    unset PYTHONUSERBASE
fi

# The library exports its header's functions and nothing else.
diff <(nm -D --defined-only "$prefix/lib/librbplan.so" | awk '{print $3}' | sort) \
    <(grep ^RBPLAN_API "$prefix/include/rbplan/rbplan.h" | grep -o 'rbplan_[a-z_]*(' | tr -d '(' | sort)

groff -man -ww -z -Tutf8 "$prefix/share/man/man1/rbplan.1" 2>warnings
[[ ! -s warnings ]] || { cat warnings >&2; exit 1; }
expect "--fill-time" groff -man -Tutf8 -P-cbou "$prefix/share/man/man1/rbplan.1"

completions() {
    # shellcheck disable=SC1091
    source "$prefix/share/bash-completion/completions/rbplan"
    COMP_WORDS=(rbplan "$@") COMP_CWORD=$#
    _rbplan || true
    echo "${COMPREPLY[*]}"
}
expect "plan point" completions p
expect "--delta-t" completions point c.yaml --de
expect "geometry.height=" completions size c.yaml --vary geometry.h
expect "helium-4" completions fluid he

"$python" "$source/tests/schema.py" "$prefix/share/rbplan/cell.schema.json" \
    "$prefix"/share/rbplan/cells/*.yaml "$prefix"/share/rbplan/cells/measurements/*.yaml
