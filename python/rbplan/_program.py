"""The rbplan program: Python's values as its arguments, and its output as a result."""

from __future__ import annotations

import json
import numbers
import os
import subprocess
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Union

import numpy as np

from ._library import encode
from ._locations import PROGRAM
from .results import Error, Record, Result, warn

FileName = Union[str, "os.PathLike[str]"]
Settings = Union[Mapping[str, Any], Sequence[str], None]

OUT_OF_REACH = 1  # the exit status

# The program wants a unit with each of these options.
SI_UNITS = {"temperature": "K", "density": "kg/m3", "pressure": "Pa", "delta_t": "K", "power": "W",
            "rotation": "rad/s", "settle": "s", "average": "s", "fill_time": "s"}


def _plain(value: Any) -> Any:
    """For JSON, what it does not know."""
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    raise Error(f"{value!r} cannot be a value of a cell. Give a text, a number or a list.")


def as_yaml(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=_plain)


def setting_list(settings: Settings) -> list[str]:
    """Each as "key=value". None removes its key."""
    if isinstance(settings, str):
        return [settings]
    if not isinstance(settings, Mapping):
        return list(settings or [])
    return [f"{key}=" + ("" if value is None else os.fspath(value)
                         if isinstance(value, (str, os.PathLike)) else as_yaml(value))
            for key, value in settings.items()]


def _value(name: str, value: Any) -> str:
    """A number is in SI units, and a pair is a range."""
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, (str, os.PathLike)):
        return str(os.fspath(value))
    if isinstance(value, numbers.Real):
        return f"{value} {SI_UNITS.get(name, '')}".strip()
    if isinstance(value, (tuple, list)) and len(value) == 2:
        return "..".join(_value(name, end) for end in value)
    raise Error(f"{name} must be one number, a text, or a pair for a range.")


def variations(vary: Mapping[str, Any] | Sequence[str]) -> list[str]:
    if isinstance(vary, Mapping):
        return [f"--vary={key}={_value(key, span)}" for key, span in vary.items()]
    return [f"--vary={text}" for text in setting_list(vary)]


def flags(options: Mapping[str, Any], settings: Iterable[str] = ()) -> list[str]:
    """An option that is None or False is left out."""
    words = [f"--set={setting}" for setting in settings]
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if isinstance(value, (bool, np.bool_)):
            words += [flag] if value else []
        elif value is not None:
            words.append(f"{flag}={_value(name, value)}")
    return words


def output(words: Sequence[str], folder: str | None = None) -> tuple[str, bool]:
    """What the program prints, and whether its aim was within reach."""
    done = subprocess.run([os.fsencode(PROGRAM), *map(encode, words)], cwd=folder,
                          env={**os.environ, "RBPLAN_SUMMARY": "1"}, stdin=subprocess.DEVNULL,
                          capture_output=True, encoding="utf-8", errors="replace", check=False)
    if done.returncode < 0:
        raise Error(f"rbplan {words[0]} was ended by signal {-done.returncode}.")
    if done.returncode > OUT_OF_REACH:
        raise Error(done.stderr.strip())
    return done.stdout, done.returncode != OUT_OF_REACH


def run(command: str, words: Sequence[str], operands: Sequence[str],
        folder: str | None = None) -> Result:
    text, ok = output([command, "--json", *words, "--", *operands], folder)
    document, end = json.JSONDecoder(object_pairs_hook=Record).raw_decode(text)
    warn(document["warnings"])
    return Result(document, text[end:].strip("\n"), ok)


def has_units(inputs: Mapping[str, Any]) -> bool:
    """Whether a value is a text such as "40 °C", which only the program reads."""
    texts = [key for key, value in inputs.items() if isinstance(value, str)]
    if texts and any(np.ndim(value) for value in inputs.values()):
        raise Error(f"beside an array, {texts[0]} must be a number in SI units.")
    return bool(texts)
