"""Pipe dreams of both kinds, from their definitions and by brute force, with none of the engine's
rules. Only its permutations and polynomials are used."""

from collections import defaultdict
from functools import cache
from itertools import accumulate, combinations, product
from math import prod
from typing import NamedTuple

from oracle import group, inversions

from schubert_viz import Permutation, Polynomial

ONE = Polynomial.monomial()


def monomial(cells):
    return prod((Polynomial.x(i) for i, _ in cells), start=ONE)


def subsets(items):
    return (frozenset(c) for size in range(len(items) + 1) for c in combinations(items, size))


def staircase(n):
    return [(i, j) for i in range(1, n) for j in range(n - i, 0, -1)]


def reading_order(cells):
    return sorted(cells, key=lambda cell: (cell[0], -cell[1]))


def demazure(cells):
    """The Demazure product of the word of some cells, and the cells whose letters it skips."""
    line, skipped = list(range(1, max(map(sum, cells), default=1) + 1)), set()
    for i, j in reading_order(cells):
        a = i + j - 1
        if line[a - 1] < line[a]:
            line[a - 1], line[a] = line[a], line[a - 1]
        else:
            skipped.add((i, j))
    return Permutation(line), skipped


@cache
def pipe_dreams(n):
    """Every subset of the staircase, by its Demazure product."""
    found = defaultdict(set)
    for cells in subsets(staircase(n)):
        found[demazure(cells)[0]].add(cells)
    return dict(found)


@cache
def graphs(n):
    """The subsets whose words are reduced, by permutation."""
    return {w: {d for d in ds if len(d) == inversions(w)} for w, ds in pipe_dreams(n).items()}


def follow(cells, strand):
    """The column at which a strand leaves, and the crossings that it passes east and north."""
    i, j, is_east, east, north = strand, 1, True, [], []
    while i:
        if (i, j) in cells:
            (east if is_east else north).append((i, j))
        else:
            is_east = not is_east
        i, j = (i, j + 1) if is_east else (i - 1, j)
    return j, east, north


def crossing_pairs(cells, n):
    """For each crossing, its strand from the west and its strand from the south."""
    ways = {s: follow(cells, s) for s in range(1, n + 1)}
    return {
        cell: tuple(next(s for s in ways if cell in ways[s][way]) for way in (1, 2))
        for cell in cells
    }


def transpose(cells):
    return frozenset((j, i) for i, j in cells)


def ladders(cells):
    """The source and the target of each ladder move."""
    for i, j in cells:
        top = i - 1
        while {(top, j), (top, j + 1)} <= cells:
            top -= 1
        if top and not {(i, j + 1), (top, j), (top, j + 1)} & cells:
            yield (i, j), (top, j + 1)


def after_ladders(cells):
    return {cells ^ {source, target} for source, target in ladders(cells)}


def after_chutes(cells):
    return set(map(transpose, after_ladders(transpose(cells))))


def closure(start, neighbours):
    found, untried = {start}, [start]
    while untried:
        new = set(neighbours(untried.pop())) - found
        found |= new
        untried += new
    return found


def rothe_diagram(w, n):
    places = range(1, n + 1)
    return frozenset((i, w(k)) for i, k in combinations(places, 2) if w(i) > w(k))


@cache
def grothendiecks(n):
    """Each polynomial at β = −1, by isobaric divided differences from the longest permutation."""
    found = {Permutation(range(n, 0, -1)): monomial(staircase(n))}
    for w in sorted(group(n), key=inversions, reverse=True):
        for i in w.descents:
            below = (ONE - Polynomial.x(i + 1)) * found[w]
            found.setdefault(w.swap(i, i + 1), below.divided_difference(i))
    return found


class Bumpless(NamedTuple):
    matrix: tuple
    w: Permutation
    blanks: frozenset
    up_elbows: frozenset
    elbows: frozenset
    bumps: frozenset


def _pipes(matrix):
    """Follows the pipes up from the foot. Two that have crossed do not cross again."""
    n = len(matrix)
    rising, crossed, blanks, bumps, line = list(range(1, n + 1)), set(), set(), set(), []
    for i in range(n, 0, -1):
        running = None
        for j in range(1, n + 1):
            pair = frozenset((running, rising[j - 1]))
            if pair == {None}:
                blanks.add((i, j))
            if pair in crossed:
                bumps.add((i, j))
            if matrix[i - 1][j - 1] or pair in crossed:
                running, rising[j - 1] = rising[j - 1], running
            elif None not in pair:
                crossed.add(pair)
        line.insert(0, running)
    entries = {(i, j): a for i, row in enumerate(matrix, 1) for j, a in enumerate(row, 1) if a}
    ups = frozenset(cell for cell, a in entries.items() if a < 0)
    return Bumpless(
        matrix, Permutation(line), frozenset(blanks), ups, frozenset(entries), frozenset(bumps)
    )


@cache
def bumpless(n):
    """The pipes of every alternating sign matrix."""
    rows = [r for r in product((-1, 0, 1), repeat=n) if {*accumulate(r)} <= {0, 1} and sum(r) == 1]
    matrices = [()]
    for _ in range(n):
        longer = ((*matrix, row) for matrix in matrices for row in rows)
        matrices = [m for m in longer if set(map(sum, zip(*m, strict=True))) <= {0, 1}]
    return [_pipes(matrix) for matrix in matrices]
