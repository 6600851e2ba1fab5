#!/usr/bin/env python3
"""Changes numbers of models/ by 10 %, one at a time in a scratch copy, and runs the tests.

Every nonzero number outside comments and strings is equally likely to be drawn. One that must stay
whole grows by at least 1. A mutant that still does not compile counts neither way, and another is
drawn. Six chosen faults are tried first. The exit status is 1 if the tests miss one of those, or
catch under 95 % of the rest.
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

# Slips that a physicist could make: a file of models/, a text in it, and the wrong text.
FAULTS = [
    ("rotation.c", "1 / rb_square(ekman)", "1 / ekman"),
    ("departures.c", "mean->density * gravity", "2 * mean->density * gravity"),
    ("plates.c", "brown, 0.378", "brown, 0.4158"),
    ("plates.c", "held / 4", "held / 4.4"),
    ("laws/onset.c", "{1, 8008}", "{1, 8808.8}"),
    ("liquids/metals.c", "{500, 80.09}", "{500, 88.099}"),
]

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


def failing_test(tree: Path, *selection: str) -> str | None:
    command = ["ctest", "--stop-on-failure", "--no-tests=error", "--timeout", TIMEOUT, *selection]
    done = subprocess.run(command, cwd=tree / "build", capture_output=True, text=True)
    if done.returncode == 0:
        return None
    failed = re.search(r"tests FAILED:\s+\d+ - (.*)", done.stdout)
    if not failed:
        sys.exit(f"ctest could not run the tests: {done.stderr}")
    return failed[1]


class Suite:
    """The tests of a scratch copy."""

    def __init__(self, tree: Path, quick: bool) -> None:
        self.tree, self.quick = tree, quick
        self.of_models = [source.stem.replace("test_", "models_", 1)
                          for source in sorted(tree.glob("tests/models/test_*.c"))]
        self.last_to_fail: dict[Path, str] = {}  # for each folder of models/

    def first_failure(self, folder: Path) -> str | None:
        """Links and runs each test of models/ in turn, the likeliest first; then all the others."""
        for name in sorted(self.of_models, key=lambda name: name != self.last_to_fail.get(folder)):
            build(self.tree, name)
            if failure := failing_test(self.tree, "-R", f"^{name}$"):
                self.last_to_fail[folder] = name
                return failure
        if self.quick:
            return None
        build(self.tree, "all")
        return failing_test(self.tree, "-E", "^models_")

    def try_change(self, path: Path, start: int, old: str, candidates: list[str]) -> str:
        """Tries the first replacement of `old` that compiles, and prints the outcome."""
        file = self.tree / path
        source = file.read_text(encoding="utf-8")
        outcome, failure = "uncompiled", None
        for new in candidates:
            file.write_text(source[:start] + new + source[start + len(old):], encoding="utf-8")
            with contextlib.suppress(subprocess.CalledProcessError):  # it does not compile
                failure = self.first_failure(path.parent)
                outcome = "caught" if failure else "survived"
                break
        file.write_text(source, encoding="utf-8")
        line = source.count("\n", 0, start) + 1
        catcher = f", by {failure}" if failure else ""
        print(f"{outcome:10} {path}:{line}: {old} -> {new}{catcher}", flush=True)
        return outcome

    def catches_fault(self, name: str, right: str, wrong: str) -> bool:
        path = Path("models", name)
        start = (self.tree / path).read_text(encoding="utf-8").find(right)
        if start < 0:
            sys.exit(f"{path} no longer holds '{right}'. Update FAULTS.")
        return self.try_change(path, start, right, [wrong]) == "caught"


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
        suite = Suite(tree, options.quick)
        if failure := suite.first_failure(Path()):
            sys.exit(f"{failure} fails before any change.")
        faults_caught = sum(suite.catches_fault(*fault) for fault in FAULTS)
        constants = [c for c in find_constants(tree) if re.search(options.only, str(c))]
        random.Random(options.seed).shuffle(constants)
        for c in constants:
            if len(outcomes) - outcomes.count("uncompiled") == options.count:
                break
            outcomes.append(suite.try_change(c.path, c.start, c.text, c.replacements()))

    caught, uncompiled = outcomes.count("caught"), outcomes.count("uncompiled")
    tried = len(outcomes) - uncompiled
    print(f"Caught {faults_caught} of the {len(FAULTS)} chosen faults.")
    print(f"Caught {caught} of {tried}, drawn from {len(constants)} numbers with seed "
          f"{options.seed}; {uncompiled} more did not compile.")
    enough = tried > 0 and 100 * caught >= PERCENT_TO_CATCH * tried
    return 0 if enough and faults_caught == len(FAULTS) else 1


if __name__ == "__main__":
    sys.exit(main())
