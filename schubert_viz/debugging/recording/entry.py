"""Choosing which function of some code to call, and with what, without running any of it."""

import ast
import warnings
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from ...engine.errors import InputError
from ...engine.permutations import Permutation
from ...engine.prose import listed
from ...engine.rcgraphs import RCGraph
from ...engine.towers import Tower
from ...kinds.plain import is_named, is_numbers
from ...notation.python_source import check_chains, with_short_sums
from ...notation.text import checked_text, quoted

#: The entry that stands for the code itself, run from top to bottom.
SCRIPT = "the script"
#: Functions that the page has always called by name, each with a ``Permutation``.
KNOWN = ("steps", "graphs", "rule")
_SECOND = (1, 3, 2)
#: What a name stands for among the arguments.
NAMED_ARGUMENTS: dict[str, Callable[[Permutation], object]] = {
    "w": lambda w: w,
    "line": list,
    "n": len,
    "cells": lambda w: set(RCGraph.bottom(w).cells),
    "grid": lambda w: [
        [int((i, j) in RCGraph.bottom(w)) for j in range(1, len(w) + 1)]
        for i in range(1, len(w) + 1)
    ],
    "heights": lambda w: [Tower.of(w).height(k) for k in range(1, len(w) + 1)],
    "word": lambda w: list(RCGraph.bottom(w).word),
}
_PERMUTATIONS = ("w", "u", "v", "pi", "perm", "sigma", "line")


class EntryPoint(NamedTuple):
    """A function at the top level of the code."""

    name: str
    #: The parameters that have no default.
    parameters: tuple[str, ...]
    is_generator: bool
    #: Those that the code indexes, and so wants as lists.
    lists: frozenset[str]

    def is_permutation(self, parameter: str) -> bool:
        """Whether a parameter's name says that it is one."""
        return is_named(parameter, *_PERMUTATIONS)

    def usual_arguments(self) -> str:
        """A guess from the names of the parameters."""
        guesses: list[str] = []
        for name in self.parameters:
            same = [key for key in NAMED_ARGUMENTS if is_named(name, key, key.rstrip("s"))]
            if self.name in KNOWN or self.is_permutation(name) or not (same or guesses):
                is_second = "w" in guesses or "line" in guesses
                own = "line" if name in self.lists and self.name not in KNOWN else "w"
                guesses.append(str(list(_SECOND)) if is_second else own)
            else:
                guesses.append(same[0] if same else "1" if name == "i" else "2")
        return ", ".join(guesses)

    def arguments(self, text: str, w: Permutation) -> list[object]:
        """The values of ``text``. A list for a permutation becomes one, unless it is indexed."""
        values = parse_arguments(text, w)
        for index, name in enumerate(self.parameters[: len(values)]):
            wants_one = self.name in KNOWN or (self.is_permutation(name) and name not in self.lists)
            if (
                wants_one
                and is_numbers(line := values[index])
                and text.split(",")[0].strip() != "line"
            ):
                values[index] = Permutation(line)
        return values


def parse_arguments(text: str, w: Permutation) -> list[object]:
    """Python literals, or the names of ``NAMED_ARGUMENTS``, between commas. Nothing is run."""
    check_chains(checked_text(text))
    try:
        items = ast.parse(f"[{text}]", mode="eval").body
        if not isinstance(items, ast.List):
            raise ValueError
        return [
            NAMED_ARGUMENTS[item.id](w) if isinstance(item, ast.Name) else ast.literal_eval(item)
            for item in items.elts
        ]
    except (SyntaxError, ValueError, KeyError, TypeError, RecursionError, MemoryError):
        raise InputError(
            f"{quoted(text)} is not a list of arguments. Give numbers, lists or sets, or "
            f"{listed(NAMED_ARGUMENTS)}, which come from w."
        ) from None


def _indexed_names(tree: ast.AST) -> frozenset[str]:
    """The names that are used as lists are, and never as a ``Permutation`` is."""
    indexed: set[str] = set()
    used: set[str] = set()
    for node in ast.walk(tree):
        match node:
            case ast.Subscript(value=ast.Name(id=name)):
                indexed.add(name)
            case ast.Attribute(value=ast.Name(id=name), attr=attribute):
                (indexed if hasattr(list, attribute) else used).add(name)
            case ast.Call(func=ast.Name(id=name)):
                used.add(name)
    return frozenset(indexed - used)


def _yields(node: ast.AST) -> bool:
    inner = (
        child for child in ast.iter_child_nodes(node) if not isinstance(child, ast.FunctionDef)
    )
    return isinstance(node, ast.Yield | ast.YieldFrom) or any(map(_yields, inner))


@lru_cache(maxsize=4)
def entries(code: str) -> list[EntryPoint]:
    """What can be run, the likeliest first."""
    script = EntryPoint(SCRIPT, (), False, frozenset())
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(with_short_sums(code))
        functions = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
        generators = {function.name for function in functions if _yields(function)}
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return [script]

    def named_in(nodes: Iterable[ast.AST]) -> set[str]:
        return {n.id for node in nodes for n in ast.walk(node) if isinstance(n, ast.Name)}

    helpers = {name for f in functions for name in named_in([f]) - {f.name}}
    rest = (node for node in tree.body if not isinstance(node, ast.FunctionDef | ast.ClassDef))
    is_script = bool(named_in(rest) & {function.name for function in functions})
    lists = _indexed_names(tree)
    found: dict[str, EntryPoint] = {}
    for function in reversed(functions):
        parameters = [a.arg for a in (*function.args.posonlyargs, *function.args.args)]
        needed = parameters[: len(parameters) - len(function.args.defaults)] or parameters[:1]
        found.setdefault(
            function.name,
            EntryPoint(function.name, tuple(needed), function.name in generators, lists),
        )

    for node in tree.body:  # Such as: graphs = rc_graphs
        if isinstance(node, ast.Assign):
            for name in named_in(node.targets) & set(KNOWN):
                found[name] = EntryPoint(
                    name, ("u", "v") if name == "rule" else ("w",), False, lists
                )

    def rank(entry: EntryPoint) -> float:
        if entry.name in KNOWN:
            return KNOWN.index(entry.name) - len(KNOWN)
        if entry.name in helpers or is_named(entry.name, "invariant", "check", "holds", "ok"):
            return 4
        if entry is script:
            return 1 if is_script else 5
        return 0 if entry.is_generator else 2

    return sorted([*found.values(), script], key=rank)
