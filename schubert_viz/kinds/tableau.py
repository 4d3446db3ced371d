"""Tableaux."""

import operator
import re
from itertools import pairwise
from typing import TypeGuard

from ..draw.rcgraphs.pipes import cell_box
from ..draw.scene import Scene, Shape
from ..draw.tableaux import tableau_scene
from ..engine.errors import InputError
from ..engine.rcgraphs import Cell
from ..engine.tableaux import Tableau
from ..notation.readings import Reading
from ..notation.tableaux import named_tableau
from ..notation.text import parse_numbers
from .kind import Json, Kind, Setting
from .plain import is_cells, is_grid, is_named, is_rows
from .records import checked_list


def _new_boxes(value: Tableau, before: Tableau) -> list[Cell]:
    old = {(i, j): a for i, row in enumerate(before, 1) for j, a in enumerate(row, 1)}
    boxes = (((i, j), a) for i, row in enumerate(value, 1) for j, a in enumerate(row, 1))
    return [cell for cell, letter in boxes if old.get(cell) != letter]


class TableauKind(Kind[Tableau]):
    """Its rows, with 0 for a box that has no letter."""

    name = noun = "tableau"
    type = Tableau

    def holds(self, value: object) -> TypeGuard[Tableau]:
        """Programs written for the first release give a bare tuple of tuples."""
        if isinstance(value, Tableau):
            return True
        if not isinstance(value, tuple) or not value:
            return False
        return all(isinstance(row, tuple) and all(isinstance(a, int) for a in row) for row in value)

    def record(self, value: Tableau) -> Json:
        return value

    def from_record(self, record: Json) -> Tableau:
        return Tableau(checked_list(row, "A row") for row in checked_list(record, self.name))

    def from_plain(self, plain: object) -> Tableau:
        if not is_rows(plain):
            raise InputError("A tableau is a list of rows, each a list of letters.")
        return Tableau(plain)

    def likelihood(self, plain: object, name: str) -> int:
        if not is_rows(plain) or not any(plain):
            return 0
        if is_named(name, "tab", "rows", "p", "q", "t") and not is_grid(plain):
            return 3
        rows = [list(row) for row in plain]
        is_semistandard = all(row and row[0] > 0 and row == sorted(row) for row in rows) and all(
            len(upper) >= len(lower) and all(map(operator.lt, upper, lower))
            for upper, lower in pairwise(rows)
        )
        # Cells are nearly always tuples, and rows nearly always lists.
        could_be_cells = isinstance(plain[0], tuple) and is_cells(plain)
        return 2 if is_semistandard and not could_be_cells else 0

    def part(self, value: Tableau, key: str) -> int | None:
        i, j = parse_numbers(key)
        return value[i - 1][j - 1] if i <= len(value) and j <= len(value[i - 1]) else None

    def cell_mark(self, cell: Cell, when: str) -> Shape:
        return cell_box(cell, "outline heavy", when=when)

    def parse(self, text: str) -> Tableau:
        """Rows between slashes or on lines of their own, with · or 0 for a box with no letter."""
        rows = re.split(r"[/\n]|[\])]\s*,?\s*[\[(]", text.replace("·", "0").strip().strip("[]()"))
        return Tableau(parse_numbers(row.strip(" []()")) for row in rows)

    def claim(self, part: str, form: str | None) -> Reading[Tableau] | None:
        return named_tableau(part, form)

    def text(self, value: Tableau) -> str:
        return "\n".join(" ".join(str(letter or "·") for letter in row) for row in value)

    def letters(self, value: Tableau) -> int:
        return max(len(value), *map(len, value), 0)

    def scene(self, value: Tableau, setting: Setting[Tableau]) -> Scene:
        roles = dict.fromkeys(_new_boxes(value, setting.before), "added")
        scene = tableau_scene(value, roles, (setting.size // 2, setting.size // 2))
        if not (target := setting.target):
            return scene
        boxes = _new_boxes(value, Tableau())
        return scene.plus(
            cell_box((i, j), "hit", hotspot=target(f"{i},{j}", f"the box {(i, j)}"))
            for i, j in boxes
        )

    def shows_new(self, value: Tableau, setting: Setting[Tableau]) -> bool:
        return bool(_new_boxes(value, setting.before))
