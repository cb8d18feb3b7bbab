"""The commands. Each keyword is an option of the command, and progress=True shows what it says on the way."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Dict, Union

import numpy as np
from numpy.typing import NDArray

from ._arrays import Data, Field, write_table
from ._program import Error, Name, Scratch, call, spell
from ._result import Result

Side = Union[Name, Data]


def tell(lines: Iterable[str]) -> None:
    """As warnings of the line that called the command."""
    for line in dict.fromkeys(lines):
        warnings.warn(line, stacklevel=3)


def remarks(answer: Mapping[str, Any]) -> list[str]:
    """What the terminal would have shown beside the numbers."""
    verdicts = answer["verdicts"]
    failures = [f"{each['name']} fails: {each['reason']}" for each in verdicts if each["outcome"] == "FAIL"]
    return failures + [note for each in verdicts for note in each["notes"]]


def call_with_sides(command: str, sides: list[Side], options: Mapping[str, Any]) -> dict[str, Any]:
    described = sides[-1] if isinstance(sides[0], Result) else sides[0]  # by the reading options
    if isinstance(described, Field):
        options = {"field": "values", **options}
    scratches, names = [], []
    for side in sides:
        if isinstance(side, Data):
            scratches.append(Scratch())
            side = side.write(scratches[-1].path)
        names.append(side)
    try:
        return call(command, names, options)
    finally:
        for scratch in scratches:
            scratch.remove()


def folder_for(out: Name | None) -> tuple[Path, Scratch | None]:
    if out is not None:
        return Path(out).absolute(), None
    scratch = Scratch()
    return scratch.path, scratch


def run(case: Name, solver: Name, *, out: Name | None = None, **options: Any) -> Result:
    """Runs a case. Without `out`, its folder lasts as long as the result."""
    folder, scratch = folder_for(out)
    if "folder" not in call("run", [case], {"solver": solver, "out": folder, **options}):
        raise Error("dry_run makes no result; use the command for it")
    result = Result(folder, scratch)
    tell(result.warnings + result.record.get("notes", []))
    return result


def compare(result: Side, reference: Side | None = None, **options: Any) -> dict[str, Any]:
    """The distances by their names. With max={"height_error": "1%"}, "passed" is the verdict."""
    sides = [result] if reference is None else [result, reference]
    answer = call_with_sides("compare", sides, options)
    tell(remarks(answer))
    return answer


def fit(data: Side, *, out: Name | None = None, **options: Any) -> dict[str, Any]:
    """Fits the keys in `vary`. "keys" has each one's value and interval, and "run" is the fitted Result."""
    folder, scratch = folder_for(out)
    if isinstance(options.get("vary"), Mapping):
        options["vary"] = [f"{key}={low}:{high}" for key, (low, high) in options["vary"].items()]
    answer = call_with_sides("fit", [data], {"out": folder, **options})
    answer["run"] = Result(answer["run"], scratch)
    tell(remarks(answer))
    return answer


class Sweep(Dict[str, NDArray[Any]]):
    """The columns of sweep.csv by their names. A number that could not be measured is NaN."""

    def __init__(self, answer: Mapping[str, Any], folder: Path, scratch: Scratch | None) -> None:
        rows = answer["rows"]
        self.folder = folder
        self.shapes = folder / "shapes.h5"
        self.passed: bool = answer["passed"]
        self._runs = [row.pop("run") for row in rows]
        self._scratch = scratch
        for name in rows[0]:
            cells = ["|".join(row[name]) if name == "notes" else row[name] for row in rows]
            is_text = any(isinstance(cell, str) for cell in cells)
            self[name] = np.array(cells, dtype=str if is_text else float)

    def result(self, row: int) -> Result:
        """The run of a row, as far as it came."""
        if not self._runs[row]:
            raise Error(f"row {row} has no run: {self['notes'][row]}", 1)
        return Result(self._runs[row], self._scratch)


def sweep(case: Name, solver: Name, *, out: Name | None = None, table: Any = None, **options: Any) -> Sweep:
    """Varies keys: vary={"wall.angle": [30, 60], "drop.reynolds": "1:100:5:log"}.

    `table` is a file, or a mapping with a column for each key. Give `out` to keep the runs, and to resume.
    """
    folder, scratch = folder_for(out)
    inputs = Scratch()
    if hasattr(table, "keys"):
        columns = [[spell(cell) for cell in table[name]] for name in table.keys()]
        if len(set(map(len, columns))) > 1:
            raise Error("the columns of the table differ in length")
        table = write_table(inputs.path / "table.csv", table.keys(), zip(*columns))
    answer = call("sweep", [case], {"solver": solver, "out": folder, "table": table, **options})
    if "rows" not in answer:
        raise Error("dry_run makes no table; use the command for it")
    failures = [each for each in answer["verdicts"] if each["outcome"] == "FAIL"]
    tell(f"{len(failures)} failed; the first is {each['name']}: {each['reason']}" for each in failures[:1])
    return Sweep(answer, folder, scratch)
