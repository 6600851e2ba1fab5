"""The best Ra against a cell's height: python3 heights.py cell.yaml [path/to/librbplan.so]"""

import sys
from ctypes import CDLL, POINTER, c_char_p, c_double, c_void_p

if len(sys.argv) < 2:
    sys.exit(__doc__)
lib = CDLL(sys.argv[2] if len(sys.argv) > 2 else "librbplan.so.1")
for name, result, arguments in [
    ("rbplan_error", c_char_p, []),
    ("rbplan_cell_load", c_void_p, [c_char_p, POINTER(c_char_p)]),
    ("rbplan_cell_free", None, [c_void_p]),
    ("rbplan_plan", c_void_p, [c_void_p]),
    ("rbplan_number", c_double, [c_void_p, c_char_p]),
    ("rbplan_result_free", None, [c_void_p]),
]:
    getattr(lib, name).restype = result
    getattr(lib, name).argtypes = arguments


def best_rayleigh(path: str, height: float) -> float:
    settings = (c_char_p * 2)(f"geometry.height={height} m".encode(), None)
    cell = lib.rbplan_cell_load(path.encode(), settings)
    if not cell:
        raise ValueError(lib.rbplan_error().decode())
    plan = lib.rbplan_plan(cell)
    rayleigh: float = lib.rbplan_number(plan, b"best.rayleigh")
    lib.rbplan_result_free(plan)
    lib.rbplan_cell_free(cell)
    return rayleigh


for metres in (0.25, 0.5, 1.0):
    print(f"{metres} m: Ra = {best_rayleigh(sys.argv[1], metres):.3g}")
