"""The commands that need no cell."""

from __future__ import annotations

import json
from typing import Any

from . import _library, _program
from ._program import FileName, Settings
from .results import Arrays, Record, Result


def fluid(name: str | None = None, temperature: Any = None, *, density: Any = None,
          pressure: Any = None, fraction: float | str | None = None,
          table: FileName | None = None, settings: Settings = None) -> Result | Arrays:
    """A fluid's properties at a temperature and a density or a pressure.

    Numbers give one state, and arrays broadcast. A tabulated liquid needs only the temperature.
    `fraction` is water-glycerol's, `table` a file of one isobar, and `settings` are those of --set.
    With no state, the fluid's sources; with no name either, the list of fluids.
    """
    keys = {"fluid.fraction": fraction, "fluid.table": table}
    chosen = _program.setting_list(settings) + _program.setting_list(
        {key: value for key, value in keys.items() if value is not None})
    state = {"temperature": temperature, "density": density, "pressure": pressure}
    given = {key: value for key, value in state.items() if value is not None}
    if given and not _program.has_units(given):
        return _library.states(name or "", chosen, given)
    return _program.run("fluid", _program.flags(given, chosen), [name] if name else [])


def material(name: str | None = None, temperature: float | str | None = None, *,
             rrr: float | None = None) -> Result:
    """A solid's properties at one temperature. With no name, the list of solids."""
    words = _program.flags({"temperature": temperature, "rrr": rrr})
    return _program.run("material", words, [name] if name else [])


def new(name: str | None = None) -> str:
    """The text of a shipped cell, for a file or for Cell.parse. With no name, their list."""
    return _program.output(["new", "--", name] if name else ["new"])[0]


def schema() -> Record:
    """The JSON Schema of the cell file."""
    return Record(json.loads(_program.output(["schema"])[0]))
