"""Pipe dreams whose strands bump: their K-ladder moves, and the reading of their word."""

from ...engine.prose import sub
from ...engine.rcgraphs import Move, PipeDream
from ...engine.rcgraphs.nonreduced import Read, k_moves
from ..handles import Handle, handle_shapes, path_value, rectangle, stuck_targets
from ..scene import Group, Label, Scene, Shape
from .moves import landing_preview
from .pipes import board, cell_box, centre, reading

_SIGNS = {"ladder": "L", "inverse ladder": "L⁻¹", "K-ladder": "K", "inverse K-ladder": "K⁻¹"}


def k_move_value(move: Move) -> str:
    """What a click on this move sends."""
    return ("k" if "K" in move.kind else "") + path_value(move.source, move.target)


def _handle(move: Move) -> Handle:
    kind, source, target = move
    sign, value, old, new = _SIGNS[kind], k_move_value(move), sub(source[0]), sub(target[0])
    if kind == "inverse K-ladder":
        hint = f"Inverse K-ladder move: {source} copies {target}. Removing it divides by −x{old}."
        preview = [rectangle(source, target, "outline"), cell_box(source, "removed dashed dim")]
        return Handle(source, source, sign, hint, value, preview)
    hint = f"{kind.capitalize()} move: {source} goes to {target}, so one x{old} becomes x{new}."
    if kind == "K-ladder":
        hint = f"K-ladder move: {source} stays, and a copy at {target} multiplies by −x{new}."
    return Handle(
        source, target, sign, hint, value, landing_preview(target), leaves=kind != "K-ladder"
    )


def k_move_board(dream: PipeDream, *, pipes: bool = True) -> Scene:
    """The board with every ladder and K-ladder move on it."""
    handles = [_handle(move) for move in k_moves(dream)]
    under, over = handle_shapes(handles)
    bumps, stuck = dream.bumps, sorted(dream.cells - {handle.source for handle in handles})
    reasons = stuck_targets(
        (cell, f"{cell} is a {'bump' if cell in bumps else 'crossing'} with no ladder to climb.")
        for cell in stuck
    )
    w = dream.demazure_product
    spelt = [reading(w, dream.size)] if pipes else []
    scene = board(dream, len(w), pipes=pipes, marks=under, bumping=True)
    return scene.plus([*spelt, reasons, *over])


def word_board(read: PipeDream, marks: Read, whole: PipeDream, *, pipes: bool = True) -> Scene:
    """The strands of the cells ``read`` so far. The other cells of ``whole`` show their letters."""
    lit = [cell_box(marks.cell, "lit")] if marks.cell else []
    waiting: list[Shape] = []
    for i, j in sorted(whole.cells - read.cells):
        tile = cell_box((i, j), "frame dashed")
        waiting.append(Group([tile, Label(*centre((i, j)), str(i + j - 1), role="text")]))
        waiting[-1].key = f"{i},{j}"
    size = max(whole.size, 2)
    spelt = [reading(marks.permutation, size)] if pipes else []
    scene = board(read, size, pipes=pipes, marks=lit, bumping=True)
    return scene.plus([Group(waiting, key="unread"), *spelt])
