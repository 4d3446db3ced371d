"""Definitions written out plainly, to check the page's sentences against. No algorithm of the
engine is used: only its types for permutations and polynomials.
"""

from functools import cache
from itertools import combinations, pairwise, product
from math import prod

from oracle import graphs_by_brute_force, group, inversions, lr_schubert

from schubert_viz import Permutation, Polynomial

S5 = group(5)
ZERO, ONE, x = Polynomial.sum([]), Polynomial.monomial(), Polynomial.x
poly = cache(lr_schubert)
STAIRCASE = [(i, j) for i in range(1, 5) for j in range(5 - i, 0, -1)]


@cache
def graphs():
    return graphs_by_brute_force(5)


def line(w, n=5):
    return [w(i) for i in range(1, n + 1)]


def code(letters):
    return [sum(b < a for b in letters[i + 1 :]) for i, a in enumerate(letters)]


def descents(w):
    return [i for i in range(1, len(w)) if w(i) > w(i + 1)]


def rothe(w):
    pairs = combinations(range(1, len(w) + 1), 2)
    return {(i, w(j)) for i, j in pairs if w(i) > w(j)}


def heights(w, n=5):
    letters = line(w, n)
    return [sum(a > k for a in letters[: letters.index(k)]) for k in range(1, n + 1)]


def is_cover(w, i, j):
    return inversions(w.swap(i, j)) == inversions(w) + 1


def monk_swaps(w, k):
    later = range(k + 1, max(len(w), k) + 2)
    return [(i, j) for i in range(1, k + 1) for j in later if is_cover(w, i, j)]


def holds(letters, pattern):
    return any(code(part) == code(pattern) for part in combinations(letters, len(pattern)))


@cache
def words(w):
    """The reduced words."""
    return {(*word, i) for i in descents(w) for word in words(w.swap(i, i + 1))} or {()}


def transition(w):
    """r, s, v and the pivots."""
    r = descents(w)[-1]
    s = max(j for j in range(r, len(w) + 1) if w(j) < w(r))
    v = w.swap(r, s)
    return r, s, v, [a for a in range(1, r) if is_cover(v, a, r)]


def shifted(w, by=1):
    return Permutation([*range(1, by + 1), *(a + by for a in w)])


def weight(cells):
    return prod((x(i) for i, _ in cells), start=ONE)


def exponents(p, n=5):
    return [(*xs, *[0] * (n - len(xs))) for xs, _ in p.monomials()]


def rewritten(p, change, n=6):
    """``p`` with ``change`` applied to the exponents of each term."""
    terms = (Polynomial.monomial(change(list(a))) * p.coefficient(a) for a in exponents(p, n))
    return Polynomial.sum(terms)


def exchanged(p, i):
    return rewritten(p, lambda a: [*a[: i - 1], a[i], a[i - 1], *a[i + 1 :]])


def total(terms):
    """The polynomial of a mapping from permutations to coefficients."""
    return Polynomial.sum(poly(w) * c for w, c in terms.items())


def tableaux(shape, k):
    """The semistandard tableaux with letters up to k, each a mapping from box to letter."""
    boxes = [(i, j) for i, part in enumerate(shape) for j in range(part)]
    for letters in product(range(1, k + 1), repeat=len(boxes)):
        t = dict(zip(boxes, letters, strict=True))
        if all(t.get((i, j - 1), 0) <= a > t.get((i - 1, j), 0) for (i, j), a in t.items()):
            yield t


def schur(shape, k):
    return Polynomial.sum(prod(map(x, t.values()), start=ONE) for t in tableaux(shape, k))


@cache
def standard_tableaux(shape):
    """How many there are: the largest letter is in a corner."""
    corners = [i for i, (a, b) in enumerate(pairwise([*shape, 0])) if a > b]
    smaller = ((*shape[:i], shape[i] - 1, *shape[i + 1 :]) for i in corners)
    return sum(map(standard_tableaux, smaller)) or 1


def sorted_code(w):
    return tuple(sorted(filter(None, code(list(w))), reverse=True))


def conjugate(shape):
    return tuple(sum(part > j for part in shape) for j in range(max(shape, default=0)))


def demazure(cells):
    """The Demazure product of some cells of the staircase, and the cells that it skips."""
    letters, skipped = list(range(1, 7)), set()
    for i, j in sorted(cells, key=lambda cell: (cell[0], -cell[1])):
        k = i + j - 1
        if letters[k - 1] < letters[k]:
            letters[k - 1], letters[k] = letters[k], letters[k - 1]
        else:
            skipped.add((i, j))
    return Permutation(letters), skipped


@cache
def pipe_dreams():
    """Every set of cells of the staircase, by its Demazure product."""
    found = {}
    for size in range(len(STAIRCASE) + 1):
        for cells in combinations(STAIRCASE, size):
            found.setdefault(demazure(cells)[0], []).append(frozenset(cells))
    return found


@cache
def grothendieck(w):
    """At β = −1, by isobaric divided differences from the longest permutation of S₅."""
    i = next((i for i in range(1, 5) if w(i) < w(i + 1)), None)
    if i is None:
        return Polynomial.monomial([4, 3, 2, 1])
    return ((ONE - x(i + 1)) * grothendieck(w.swap(i, i + 1))).divided_difference(i)


def ladders(cells):
    """Each ladder move, as the cell that is left and the cell that is reached."""
    for i, j in cells:
        m = i - 1
        while {(m, j), (m, j + 1)} <= cells:
            m -= 1
        if m and not {(i, j + 1), (m, j), (m, j + 1)} & cells:
            yield (i, j), (m, j + 1)


def chutes(cells):
    for i, j in cells:
        m = j - 1
        while {(i, m), (i + 1, m)} <= cells:
            m -= 1
        if m and not {(i + 1, j), (i, m), (i + 1, m)} & cells:
            yield (i, j), (i + 1, m)


def reached(start, neighbours):
    found, waiting = {start}, [start]
    while waiting:
        new = set(neighbours(waiting.pop())) - found
        found |= new
        waiting += new
    return found


@cache
def sign_matrices():
    """The alternating sign matrices with five rows."""

    def alternates(entries):
        return all(sum(entries[: k + 1]) in (0, 1) for k in range(len(entries)))

    rows = [row for row in product((0, 1, -1), repeat=5) if alternates(row) and sum(row) == 1]
    found = [()]
    for _ in range(5):
        longer = ((*above, row) for above in found for row in rows)
        found = [m for m in longer if all(map(alternates, zip(*m, strict=True)))]
    return found


def flight(towers, k, h):
    """The spots of the flight from height h over tower k, until it is over tower 1."""
    path = [(k, h)]
    for west in range(k - 1, 0, -1):
        h += h >= towers[west - 1]
        path.append((west, h))
    return path
