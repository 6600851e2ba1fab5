"""A cell, and the commands that ask about it."""

from __future__ import annotations

import copy
import os
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Union

from . import _program
from ._library import CellHandle
from ._program import FileName, Settings
from .results import Arrays, Chart, Error, Result

Ranges = Union[Mapping[str, Any], Sequence[str]]

OUTPUTS = ("output", "csv", "log")  # the options that name a file to write


class Cell:
    """A cell as its file was when it was read. It never changes, and can be pickled.

    `settings` override keys as --set does: {"geometry.height": "20 cm"}, or a list of "key=value"
    such as a verdict's remedy. As in the file, a dimensional value carries its unit.

    A method takes its command's options as keywords: numbers in SI units or texts with a unit,
    pairs for ranges, and True for flags. It writes a file only where one is named.
    """

    def __init__(self, path: FileName, settings: Settings = None) -> None:
        self._path: str | None = os.fspath(path)
        self._settings = _program.setting_list(settings)
        self._read_as = _stamp(self._path)
        self._folder = os.getcwd()
        self._handle = CellHandle(os.fsencode(path), self._settings)
        self._source = os.path.abspath(path)

    @classmethod
    def parse(cls, text: str | Mapping[str, Any], settings: Settings = None) -> Cell:
        """A cell from a file's text, or from the same keys as nested dicts."""
        cell = cls.__new__(cls)
        cell._path, cell._read_as, cell._folder, cell._source = None, None, "", "cell.yaml"
        cell._settings = _program.setting_list(settings)
        yaml = text if isinstance(text, str) else _program.as_yaml(text)
        cell._handle = CellHandle(yaml, cell._settings)
        return cell

    def replace(self, settings: Settings) -> Cell:
        """Another cell, with these settings as well."""
        added = _program.setting_list(settings)
        cell = copy.copy(self)
        cell._settings = self._settings + added
        if self._path and self._is_as_read():
            cell._handle = CellHandle(os.fsencode(self._path), cell._settings)
        else:
            cell._handle, cell._path = CellHandle(self.text, added), None
        return cell

    @property
    def text(self) -> str:
        """A cell file that gives this cell, its settings included."""
        return self._handle.text

    def __repr__(self) -> str:
        return f"<rbplan.Cell {self._label()}>"

    def point(self, temperature: Any = None, **setting: Any) -> Result | Arrays:
        """What happens at this setting? Numbers give one point, and arrays broadcast.

        Give `temperature`, and `density` or `pressure`, unless the envelope fixes them; `delta_t`,
        `rayleigh` or `power`, or none for delta_t_max; and `rotation` or `ekman` if the cell turns.
        """
        given = {key: value for key, value in {"temperature": temperature, **setting}.items()
                 if value is not None}
        if _program.has_units(given):
            return _run("point", [self], given)
        return self._handle.points(given)

    def plan(self, output: FileName | None = None, **options: Any) -> Result:
        """What can this cell do? `output` names the report, and `csv` the map."""
        return _run("plan", [self], {"output": output, **options})

    def chart(self, name: str = "reach", **options: Any) -> Chart:
        """One chart of the report, by the name that --chart takes."""
        with tempfile.TemporaryDirectory(prefix="rbplan-") as folder:
            path = Path(folder, "chart.png")
            self.plan(path, chart=name, **options)
            return Chart(name, path.read_bytes())

    def check(self, **options: Any) -> Result:
        """Is the design sound and its goal met? The result is not `ok` if a verdict fails."""
        return _run("check", [self], options)

    def size(self, vary: Ranges, **options: Any) -> Result:
        """What must I build to meet the goal? `vary` is like {"geometry.height": "0.3..2 m"}."""
        return _run("size", [self], options, _program.variations(vary))

    def sweep(self, vary: Ranges, **options: Any) -> Result:
        """How does the answer change with one or two keys? `vary` is as for size."""
        return _run("sweep", [self], options, _program.variations(vary))

    def margins(self, output: FileName | None = None, **options: Any) -> Result:
        """Which assumption could sink the design, and does it survive them all?"""
        return _run("margins", [self], {"output": output, **options})

    def runs(self, rayleigh: Any, **options: Any) -> Result:
        """Which set points do I dial? `rayleigh` is the first and the last, as a pair."""
        return _run("runs", [self], {"rayleigh": rayleigh, **options})

    def reduce(self, data: FileName, **options: Any) -> Result:
        """What Ra, Pr and Nu did I measure? With plateaus=True, `data` is a log against time."""
        return _run("reduce", [self, os.fspath(data)], options)

    def fit(self, data: FileName, **options: Any) -> Result:
        """Which power law do my data give? rbplan.fit takes several cells."""
        return fit((self, data), **options)

    def compare(self, *others: Cell | FileName, **options: Any) -> Result:
        """Which of these designs is better, and at what?"""
        return compare(self, *others, **options)

    def _label(self) -> str:
        return ", ".join([Path(self._source).stem, *self._settings])

    def _is_as_read(self) -> bool:
        """Whether the program would read this very cell from its file."""
        return (self._path is not None and self._read_as is not None
                and self._folder == os.getcwd() and self._read_as == _stamp(self._path))


def compare(*cells: Cell | FileName, **options: Any) -> Result:
    """Which of these designs is better, and at what? Each keeps its own settings."""
    return _run("compare", [_as_cell(cell) for cell in cells], options)


def fit(*pairs: tuple[Cell | FileName, FileName], **options: Any) -> Result:
    """Which power law, and which plate correction, do these pairs of a cell and its data give?"""
    if not all(isinstance(pair, (tuple, list)) and len(pair) == 2 for pair in pairs):
        raise Error("fit takes pairs of a cell and its data: fit((cell, 'data.csv'), ...).")
    operands: list[Cell | str] = []
    for cell, data in pairs:
        operands += [_as_cell(cell), os.fspath(data)]
    return _run("fit", operands, options)


def _as_cell(cell: Cell | FileName) -> Cell:
    return cell if isinstance(cell, Cell) else Cell(cell)


def _stamp(path: str) -> bytes | None:
    """A file's bytes, or None if it cannot be read again. Its date could miss an edit."""
    most = 2 << 20  # more than a cell may have
    if path == "-" or not os.path.isfile(path) or not os.access(path, os.R_OK):
        return None
    with open(path, "rb") as file:
        return file.read(most)


def _run(command: str, operands: Sequence[Cell | str], options: Mapping[str, Any],
         words: Sequence[str] = ()) -> Result:
    """Gives the program the cells' own files where it can, so that its messages name them."""
    cells = [operand for operand in operands if isinstance(operand, Cell)]
    settings = cells[0]._settings if cells else []
    if all(cell._is_as_read() and cell._settings == settings for cell in cells):
        paths = [str(o._path) if isinstance(o, Cell) else o for o in operands]
        return _program.run(command, [*words, *_program.flags(options, settings)], paths)

    outputs = {name: os.path.abspath(options[name]) for name in OUTPUTS if options.get(name)}
    for path in outputs.values():
        if any(os.path.realpath(path) == os.path.realpath(cell._source) for cell in cells
               if os.path.isabs(cell._source)):
            raise Error(f"{path} is an input of this command, and is never overwritten. "
                        "Choose another name.")
    with tempfile.TemporaryDirectory(prefix="rbplan-") as folder:
        paths = [_write_copy(o, folder, len(cells) > 1) if isinstance(o, Cell)
                 else os.path.abspath(o) for o in operands]
        return _program.run(command, [*words, *_program.flags({**options, **outputs})], paths,
                            folder)


def _write_copy(cell: Cell, folder: str, one_of_several: bool) -> str:
    """Returns the copy's name, by which the program tells apart cells that have one name."""
    most = 60  # characters, of four bytes at worst
    stem = (cell._label() if one_of_several else Path(cell._source).stem).replace("/", "∕")[:most]
    name, count = f"{stem}.yaml", 1
    while Path(folder, name).exists():
        count += 1
        name = f"{stem} ({count}).yaml"
    Path(folder, name).write_text(cell.text, encoding="utf-8", errors="surrogateescape")
    return name
