"""librbplan, through ctypes: cells, and arrays of states and points."""

from __future__ import annotations

import ctypes
import json
import math
import os
from collections.abc import Callable, Mapping, Sequence
from ctypes import POINTER, c_char_p, c_size_t, c_void_p
from typing import Any

import numpy as np

from ._locations import LIBRARY
from .results import Arrays, Error, Result, warn

try:
    _lib = ctypes.CDLL(str(LIBRARY))
except OSError as cause:
    raise ImportError(f"rbplan cannot load its library: {cause}. In a checkout, build it first. "
                      "docs/install.md lists the system's libraries that it needs.") from None

_TEXTS = POINTER(c_char_p)
_COLUMNS = [c_size_t, c_size_t, _TEXTS, POINTER(c_void_p)]
_SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "rbplan_version": (c_char_p, []),
    "rbplan_error": (c_char_p, []),
    "rbplan_cell_load": (c_void_p, [c_char_p, _TEXTS]),
    "rbplan_cell_parse": (c_void_p, [c_char_p, _TEXTS]),
    "rbplan_cell_text": (c_char_p, [c_void_p]),
    "rbplan_cell_free": (None, [c_void_p]),
    "rbplan_fluid_array": (c_void_p, [c_char_p, _TEXTS, *_COLUMNS]),
    "rbplan_point_array": (c_void_p, [c_void_p, *_COLUMNS]),
    "rbplan_numbers": (c_void_p, [c_void_p, c_char_p]),
    "rbplan_texts": (c_void_p, [c_void_p, c_char_p]),
    "rbplan_json": (c_char_p, [c_void_p]),
    "rbplan_result_free": (None, [c_void_p]),
}
for _name, (_result, _arguments) in _SIGNATURES.items():
    getattr(_lib, _name).restype = _result
    getattr(_lib, _name).argtypes = _arguments

VERSION: str = _lib.rbplan_version().decode()


def encode(text: str) -> bytes:
    if "\0" in text:
        raise Error("a text holds a NUL character, at which it would be cut short.")
    return text.encode(errors="surrogateescape")


def _texts(items: Sequence[str]) -> Any:
    return (c_char_p * (len(items) + 1))(*map(encode, items), None)


def _checked(pointer: int | None) -> int:
    if not pointer:
        raise Error(_lib.rbplan_error().decode(errors="replace"))
    return pointer


class CellHandle:
    """A loaded cell, from a file's name (bytes) or from its text."""

    pointer: int | None = None

    def __init__(self, source: bytes | str, settings: Sequence[str]) -> None:
        if isinstance(source, bytes):
            pointer = _lib.rbplan_cell_load(encode(os.fsdecode(source)), _texts(settings))
        else:
            pointer = _lib.rbplan_cell_parse(encode(source), _texts(settings))
        self.pointer = _checked(pointer)
        self.text: str = _lib.rbplan_cell_text(pointer).decode(errors="surrogateescape")

    def __del__(self, free: Callable[..., None] = _lib.rbplan_cell_free) -> None:
        free(self.pointer)  # bound early, since the module may be gone at exit

    def __reduce__(self) -> tuple[Any, ...]:
        return CellHandle, (self.text, [])

    def points(self, inputs: Mapping[str, Any]) -> Result | Arrays:
        return _evaluate(_lib.rbplan_point_array, [self.pointer], inputs)


def states(name: str, settings: Sequence[str], inputs: Mapping[str, Any]) -> Result | Arrays:
    return _evaluate(_lib.rbplan_fluid_array, [encode(name), _texts(settings)], inputs)


def _as_numbers(key: str, value: Any) -> Any:
    """A masked value has no answer. Units would be dropped in silence, so they are refused."""
    if hasattr(value, "units") or hasattr(value, "unit"):
        raise Error(f"{key} carries a unit of its own. Give plain numbers, in SI units.")
    try:
        array = np.asarray(value)
        if array.dtype.kind not in "fiuO":
            raise TypeError
        array = array.astype(float, copy=False)
    except (TypeError, ValueError):
        raise Error(f"{key} must be a real number or an array of them, in SI units.") from None
    return np.where(value.mask, np.nan, array) if isinstance(value, np.ma.MaskedArray) else array


def _broadcast(inputs: Mapping[str, Any]) -> tuple[tuple[int, ...], list[Any]]:
    arrays = {key: _as_numbers(key, value) for key, value in inputs.items()}
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{key} {array.shape}" for key, array in arrays.items())
        raise Error(f"these shapes do not broadcast: {shapes}.") from None
    return shape, [np.require(np.broadcast_to(a, shape), float, ["C", "A"])
                   for a in arrays.values()]


def _view(address: int, kind: Any, length: int) -> Any:
    return np.frombuffer((kind * length).from_address(address), kind)


def _array(result: int, key: str, kind: str, length: int) -> Any:
    if kind not in ("text", "list"):
        numbers = _view(_lib.rbplan_numbers(result, key.encode()), ctypes.c_double, length)
        return numbers > 0 if kind == "flag" else numbers.copy()
    pointers = _view(_lib.rbplan_texts(result, key.encode()), c_size_t, length)
    distinct, indices = np.unique(pointers, return_inverse=True)
    return np.array([ctypes.string_at(int(p)).decode() for p in distinct], str)[indices]


def _as_json(value: Any, kind: str) -> Any:
    if kind in ("text", "list"):
        return value.split() if kind == "list" else value or None
    return None if math.isnan(value) else int(value) if kind == "count" else value


def _evaluate(call: Callable[..., Any], first: list[Any],
              inputs: Mapping[str, Any]) -> Result | Arrays:
    shape, columns = _broadcast(inputs)
    length = math.prod(shape)
    values = (c_void_p * len(columns))(*(column.ctypes.data for column in columns))
    result = _checked(call(*first, length, len(columns), _texts(list(inputs)), values))
    try:
        common = json.loads(_lib.rbplan_json(result))
        kinds = {entry["key"]: entry["type"] for entry in common.pop("keys")}
        arrays = {key: _array(result, key, kind, length) for key, kind in kinds.items()}
    finally:
        _lib.rbplan_result_free(result)

    failures, failure = common.pop("failures"), common.pop("failure")
    if failures and not shape:
        raise Error(failure)
    if failures:
        common["warnings"].append(
            f"No answer for {failures} of {length} states, which are NaN. The first: {failure}")
    warn(common["warnings"])
    if shape:
        return Arrays({key: array.reshape(shape) for key, array in arrays.items()}, common)
    return Result({**{key: _as_json(arrays[key].item(), kinds[key]) for key in kinds}, **common})
