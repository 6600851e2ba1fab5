"""What the calls return and raise."""

from __future__ import annotations

import difflib
import inspect
import pprint
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any


class Error(ValueError):
    """Bad input, or a failed read or write. The message is the program's."""


class ModelWarning(UserWarning):
    """One of a result's warnings, such as a model that is used outside its data."""


def warn(messages: Iterable[str]) -> None:
    """Issues each as a warning from the caller's own line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(message, ModelWarning, stacklevel=level)


class Record(dict[str, Any]):
    """A JSON object. An unknown key raises a KeyError that names the nearest."""

    def __missing__(self, key: str) -> Any:
        nearest = difflib.get_close_matches(str(key), self, 1)
        advice = f"Did you mean '{nearest[0]}'?" if nearest else f"Choose from: {', '.join(self)}."
        raise KeyError(f"unknown key {key!r}. {advice}")


class Result(Record):
    """A command's JSON, in which what is undefined is None. It prints as the command does.

    `ok` is False where the command exits with 1: it found the aim out of reach.
    """

    def __init__(self, document: Mapping[str, Any], summary: str = "", ok: bool = True) -> None:
        super().__init__(document)
        self.summary = summary
        self.ok = ok

    def __repr__(self) -> str:
        return self.summary or pprint.pformat(dict(self), sort_dicts=False)

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(repr(self))


class Arrays(Record):
    """Many states: for each key an array, with the shape to which the inputs broadcast.

    What is undefined is NaN, or "" in an array of text. Keys that hold for all the states, such as
    "warnings", are found by name but not listed, so that every listed value is a column.
    """

    def __init__(self, arrays: Mapping[str, Any], common: Mapping[str, Any]) -> None:
        super().__init__(arrays)
        self.common = Record(common)

    def __missing__(self, key: str) -> Any:
        return self.common[key] if key in self.common else super().__missing__(key)

    def ravel(self) -> Arrays:
        """The same in one dimension, as pandas.DataFrame takes it."""
        return Arrays({key: array.ravel() for key, array in self.items()}, self.common)


class Chart:
    """One chart of the report, which shows itself in a notebook. `png` has its bytes."""

    SHOWN_WIDTH = 560  # pixels

    def __init__(self, name: str, png: bytes) -> None:
        self.name = name
        self.png = png

    def save(self, path: str | Path) -> None:
        """Writes the PNG. For a PDF or an SVG, use Cell.plan(path, chart=name)."""
        if Path(path).suffix.lower() != ".png":
            raise Error(f"{path}: the name must end in .png. For a .pdf or an .svg, call "
                        f"cell.plan(path, chart='{self.name}').")
        Path(path).write_bytes(self.png)

    def __repr__(self) -> str:
        return f"<rbplan.Chart {self.name}>"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        return {"image/png": self.png}, {"image/png": {"width": self.SHOWN_WIDTH}}

    def _repr_png_(self) -> bytes:
        return self.png
