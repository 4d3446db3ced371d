"""The legal droops, drawn on the board, and the reason why a tile has none."""

from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from dataclasses import replace
from math import dist

from ...engine.bumpless import BumplessPipeDream, Droop
from ...engine.bumpless.droops import PLAIN_KINDS
from ...engine.prose import power, sub
from ...engine.rcgraphs import Cell
from ..handles import Handle, handle_shapes, path_value, stuck_targets
from ..scene import Scene
from .tiles import bent, detour, square

_SIGNS = {"droop": "D", "undroop": "D⁻¹", "K-droop": "K", "K-undroop": "K⁻¹"}
#: With more moves than this, their arrows would hide the pipes.
_ARROWS = 16
#: With more than this, a move is drawn in few shapes, so that the page stays light.
_DETAILED = 150
#: With more than this, a tile offers only the shortest of the moves that end in it.
_OFFERED = 600


def droop_value(move: Droop) -> str:
    """What a click on this move sends."""
    return path_value(move.source, move.target)


def _hint(move: Droop, blanks: Set[Cell]) -> str:
    kind, source, target = move
    if kind == "K-droop":
        return f"K-droop: the elbow at {source} droops onto {target}, and leaves one more blank."
    if kind == "K-undroop":
        return f"K-undroop: a pipe rises from {source} to {target}, and one blank is filled."
    verb = "droops" if kind == "droop" else "rises"
    # Every blank on the target's side of the rectangle goes to the source's row.
    left, right = sorted((source[1], target[1]))
    count = sum((target[0], j) in blanks for j in range(left, right + 1))
    old, new = power("x", target[0], count), power("x", source[0], count)
    whose = "the blank’s" if count == 1 else f"{count} blanks move, and their"
    return (
        f"{kind.capitalize()}: the elbow at {source} {verb} to {target}, "
        f"so {whose} {old} becomes {new}."
    )


def _hook(move: Droop) -> list[Cell]:
    """The two sides of its rectangle along which the pipe will run."""
    (top, left), (bottom, right) = sorted(move[1:])
    rows, columns = range(top, bottom + 1), range(right, left - 1, -1)
    if move.source < move.target:
        return [(i, right) for i in rows] + [(bottom, j) for j in columns[1:]]
    return [(top, j) for j in columns] + [(i, left) for i in rows[1:]]


def _handle(move: Droop, pipe: Sequence[Cell], sets_off: bool, hint: str) -> Handle:
    """Its preview is the new course, in the colour of the ``pipe`` that moves.

    If it ``sets_off``, the page starts to move that pipe at the click.
    """
    (top, left), (bottom, right) = sorted(move[1:])
    turns = [(top, left)]
    if move.source < move.target:
        turns = [(top, right), (bottom, right), (bottom, left)]
    path = bent((right, top - 0.5), turns, (left - 0.5, bottom), pipe[0][0])
    preview = [replace(path, role="strand dashed")]
    offset = 0.17 if move.kind == "K-droop" else 0
    sign, value = _SIGNS[move.kind], droop_value(move)
    bends = detour(pipe, _hook(move)) if sets_off and move.kind in PLAIN_KINDS else None
    return Handle(*move[1:], sign, hint, value, preview, offset, leaves=False, bends=bends)


def _offered(moves: Sequence[Droop], blanks: Set[Cell]) -> Iterator[tuple[Droop, str]]:
    """The moves that get a circle, each with its hint."""
    if len(moves) <= _OFFERED:
        yield from ((move, _hint(move, blanks)) for move in moves)
        return
    ending: dict[Cell, list[Droop]] = defaultdict(list)
    for move in moves:
        ending[move.target].append(move)
    for rivals in ending.values():
        move = min(rivals, key=lambda move: dist(move.source, move.target))
        note = f" The board has room for only the shortest of the {len(rivals)} moves to this tile."
        yield move, _hint(move, blanks) + (note if len(rivals) > 1 else "")


def _stuck(dream: BumplessPipeDream, used: set[Cell], double: bool) -> Iterator[tuple[Cell, str]]:
    up = dream.up_elbows
    for cell in sorted(dream.elbows - used):
        if cell in up:
            yield cell, f"{cell} cannot rise: its rectangle holds another elbow."
        else:
            why = "no blank lies south-east of it, in a rectangle free of other elbows"
            yield cell, f"{cell} cannot droop: {why}."
    for cell in sorted(dream.blanks - used):
        gives = "" if double else f" It gives x{sub(cell[0])}."
        yield cell, f"No elbow can move into the blank {cell}.{gives}"


def droop_board(
    dream: BumplessPipeDream,
    kinds: Sequence[str] = PLAIN_KINDS,
    *,
    matrix: bool = False,
    double: bool = False,
) -> Scene:
    """The board with the legal moves of these ``kinds`` on it."""
    moves = dream.moves(*kinds)
    pipes = {cell: cells for cells in dream.pipes().values() for cell in cells}
    bare = len(moves) > _DETAILED
    # Where pipes bump, a move can change which of them goes where.
    sets_off = not bare and not dream.bumps
    handles = [
        _handle(move, pipes[move.source], sets_off, hint)
        for move, hint in _offered(moves, dream.blanks)
    ]
    if matrix:  # The entries stand in the middle of their cells.
        handles = [h._replace(offset=1.7 * h.offset, clearance=0.36) for h in handles]
    under, over = handle_shapes(handles, "droop", _ARROWS, bare)
    reasons = stuck_targets(_stuck(dream, {cell for move in moves for cell in move[1:]}, double))
    return square(dream, marks=under, matrix=matrix, double=double).plus([reasons, *over])
