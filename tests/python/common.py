"""What the tests of the Python package share."""

import json
import os
import subprocess
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = ROOT / "tests" / "reference"
MEASUREMENTS = ROOT / "cells" / "measurements"
HELIUM = REFERENCE / "helium-mini.yaml"
WATER = REFERENCE / "water-half-metre.yaml"


def program(*words):
    """Runs rbplan as a shell would."""
    return subprocess.run([os.environ["RBPLAN_PROGRAM"], *map(str, words)], capture_output=True,
                          encoding="utf-8")


def program_json(*words):
    return json.loads(program(*words, "--json").stdout)


def pdf_text(path):
    return subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8",
                          check=True).stdout
