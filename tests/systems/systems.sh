#!/usr/bin/env bash
# rbplan inside other programs, and on systems that lack threads, memory, fonts or linker options.
set -euo pipefail
build=$1
source=$(cd "$(dirname "$0")/../.." && pwd)
cell=$source/tests/reference/helium-mini.yaml
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
trap 'echo "Line $LINENO failed." >&2; cat "$scratch/said" >&2' ERR
mkdir "$scratch/work"
cd "$scratch/work"
: >../said
export OMP_NUM_THREADS=4

host() { "$build/tests/systems/host" "$build/librbplan.so.1" "$cell" "$1"; }
plan() { "$build/rbplan" plan "$cell" --grid 16 "$@"; }
without_threads() { LD_PRELOAD=$build/tests/systems/libno_threads.so "$@"; }
in_a_gigabyte() (ulimit -v 1000000 && OMP_NUM_THREADS=128 "$@")

status_of() { # COMMAND...: prints its exit status, and keeps its output in ../said
    local status=0
    "$@" >../said 2>&1 || status=$?
    echo $status
}

# A host may unload the library, fork, or be short of threads, and gets the same answer.
best=$(host once)
[[ $best == *e+11 ]]
for use in unload fork; do
    answers=$(host $use)
    [[ $answers == "$best"$'\n'"$best" ]]
done
[[ $(without_threads host once) == "$best" ]]
[[ $(in_a_gigabyte host once) == "$best" ]]

# So does the program.
cmp <(plan --csv - 2>/dev/null) <(without_threads plan --csv - 2>/dev/null)
[[ $(status_of in_a_gigabyte plan -o plan.pdf) == 0 && $(ls -A) == plan.pdf ]]
rm plan.pdf

# Some releases of Pango need a thread. The report is then refused, and nothing is left behind.
outcome="$(status_of without_threads plan -o plan.pdf) $(ls -A)"
[[ $outcome == "2 " || $outcome == "0 plan.pdf" ]]
rm -f plan.pdf

# With no fonts nothing is drawn, and all else works.
echo '<fontconfig/>' >../no-fonts.conf
for output in "-o plan.pdf" "-o reach.png --chart reach"; do
    # shellcheck disable=SC2086
    [[ $(FONTCONFIG_FILE=$scratch/no-fonts.conf status_of plan $output) == 2 && -z $(ls -A) ]]
    grep -q fonts-stix ../said
done
[[ $(FONTCONFIG_FILE=$scratch/no-fonts.conf status_of plan --json) == 0 ]]

# A linker that has neither of the library's options, and a header folder outside the prefix.
cat >../plain-cc <<'END'
#!/bin/sh
case "$*" in *--version-script* | *nodelete*) exit 1 ;; esac
exec cc "$@"
END
chmod +x ../plain-cc
cmake -S "$source" -B ../plain -G 'Unix Makefiles' -DCMAKE_C_COMPILER="$scratch/plain-cc" \
    -DBUILD_TESTING=OFF -DCMAKE_INSTALL_INCLUDEDIR=/opt/headers >../said
link=$(cat ../plain/library/CMakeFiles/librbplan.dir/link.txt)
[[ $link != *--version-script* && $link != *nodelete* ]]
[[ $(pkg-config --cflags ../plain/packaging/rbplan.pc) == -I/opt/headers* ]]

# scripts/setup shows apt's output only if it fails. Here every package is missing.
mkdir ../bin
printf '#!/bin/sh\nexit 1\n' >../bin/dpkg-query
printf '#!/bin/sh\nexec "$@"\n' >../bin/sudo
# shellcheck disable=SC2016
printf '#!/bin/sh\necho Unpacking; echo Unpacking >&2; exit $APT_STATUS\n' >../bin/apt-get
chmod +x ../bin/*
[[ $(PATH=$scratch/bin:$PATH APT_STATUS=0 status_of "$source/scripts/setup") == 0 ]]
[[ $(cat ../said) != *Unpacking* ]]
[[ $(PATH=$scratch/bin:$PATH APT_STATUS=100 status_of "$source/scripts/setup") == 2 ]]
grep -q Unpacking ../said
