#!/usr/bin/env python3
"""Changes numbers of models/ by 10 %, one at a time in a scratch copy, and runs the tests.

Every nonzero number outside comments and strings is equally likely to be drawn. One that must stay
whole grows by at least 1. A mutant that still does not compile counts neither way, and another is
drawn. The exit status is 1 if the tests catch under 95 %.
"""

import argparse
import contextlib
import random
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FACTOR = 1.1
PERCENT_TO_CATCH = 95
TIMEOUT = "300"  # seconds for one test; a mutant that hangs is caught

# Comments, strings and names come first, so that the digits in them are passed over.
TOKEN = re.compile(
    r"""/\*.*?\*/ | //[^\n]* | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' | [A-Za-z_]\w*
    | (?P<hexadecimal>0x[\da-f.]+p[-+]?\d+)
    | (?P<decimal>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)""",
    re.VERBOSE | re.DOTALL,
)


@dataclass
class Constant:
    path: Path  # from the root
    line: int
    start: int
    text: str
    value: float

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.text}"

    def replacements(self) -> list[str]:
        changed = self.value * FACTOR
        if not self.text.isdigit():
            return [repr(changed)]
        return [repr(changed), str(max(round(changed), int(self.text) + 1))]


def find_constants(tree: Path) -> list[Constant]:
    found = []
    for path in sorted(tree.glob("models/**/*.[ch]")):
        source = path.read_text(encoding="utf-8")
        for match in TOKEN.finditer(source):
            if not match.lastgroup:
                continue
            value = float(match[0]) if match["decimal"] else float.fromhex(match[0])
            line = source.count("\n", 0, match.start()) + 1
            if value != 0:
                found.append(Constant(path.relative_to(tree), line, match.start(), match[0], value))
    return found


def build(tree: Path, target: str) -> None:
    subprocess.run(["ninja", "-j1", target], cwd=tree / "build", capture_output=True, check=True)


def passes(tree: Path, *selection: str) -> bool:
    command = ["ctest", "--stop-on-failure", "--no-tests=error", "--timeout", TIMEOUT, *selection]
    return subprocess.run(command, cwd=tree / "build", capture_output=True).returncode == 0


def tests_pass(tree: Path, quick: bool) -> bool:
    """Links and runs each test of models/ in turn, then all the others, until one fails."""
    for source in sorted(tree.glob("tests/models/test_*.c")):
        name = source.stem.replace("test_", "models_", 1)
        build(tree, name)
        if not passes(tree, "-R", f"^{name}$"):
            return False
    if quick:
        return True
    build(tree, "all")
    return passes(tree, "-E", "^models_")


def try_mutant(tree: Path, constant: Constant, quick: bool) -> str:
    path = tree / constant.path
    source = path.read_text(encoding="utf-8")
    before, after = source[:constant.start], source[constant.start + len(constant.text):]
    outcome = "uncompiled"
    for replacement in constant.replacements():
        path.write_text(before + replacement + after, encoding="utf-8")
        with contextlib.suppress(subprocess.CalledProcessError):  # it does not compile
            outcome = "survived" if tests_pass(tree, quick) else "caught"
            break
    path.write_text(source, encoding="utf-8")
    return outcome


def make_copy(tree: Path) -> None:
    """-Werror stops a fraction from being cut back to the whole number that it replaces."""
    shutil.copytree(ROOT, tree, dirs_exist_ok=True,
                    ignore=shutil.ignore_patterns(".git", ".cache", "build", "build-*"))
    subprocess.run(["cmake", "-B", "build", "-G", "Ninja", "-DRBPLAN_WERROR=ON"], cwd=tree,
                   stdout=subprocess.DEVNULL, check=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=100, help="how many mutants to try")
    parser.add_argument("--only", default="", metavar="REGEX",
                        help="draw only from those whose 'path:line: number' matches")
    parser.add_argument("--quick", action="store_true", help="run only the tests of models/")
    options = parser.parse_args()

    outcomes: list[str] = []
    with tempfile.TemporaryDirectory(prefix="rbplan-mutate-") as folder:
        tree = Path(folder)
        make_copy(tree)
        if not tests_pass(tree, options.quick):
            sys.exit("The tests fail before any change.")
        constants = [c for c in find_constants(tree) if re.search(options.only, str(c))]
        random.Random(options.seed).shuffle(constants)
        for constant in constants:
            if len(outcomes) - outcomes.count("uncompiled") == options.count:
                break
            outcomes.append(try_mutant(tree, constant, options.quick))
            print(f"{outcomes[-1]:10} {constant}", flush=True)

    caught, uncompiled = outcomes.count("caught"), outcomes.count("uncompiled")
    tried = len(outcomes) - uncompiled
    print(f"Caught {caught} of {tried}, drawn from {len(constants)} numbers with seed "
          f"{options.seed}; {uncompiled} more did not compile.")
    return 0 if tried and 100 * caught >= PERCENT_TO_CATCH * tried else 1


if __name__ == "__main__":
    sys.exit(main())
