"""Where the program and the library of this copy of the package are."""

import json
from pathlib import Path

_HERE = Path(__file__).resolve().parent
_LIST = _HERE / "locations.json"  # CMake writes it, with paths from this folder

if _LIST.exists():
    _paths = json.loads(_LIST.read_text(encoding="utf-8"))
else:  # a checkout
    _paths = {"program": "../../build/rbplan", "library": "../../build/librbplan.so"}

PROGRAM: Path = _HERE / _paths["program"]
LIBRARY: Path = _HERE / _paths["library"]
