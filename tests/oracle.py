"""What the tests compare with: lrcalc, and definitions written out plainly."""

from itertools import combinations, permutations

import lrcalc
from hypothesis import strategies as st

from schubert_viz import Permutation, Polynomial


def group(n):
    return [Permutation(line) for line in permutations(range(1, n + 1))]


def perm(text):
    return Permutation(map(int, text.split(",") if "," in text else text))


def perms(most):
    return st.integers(1, most).flatmap(lambda n: st.permutations(range(1, n + 1))).map(Permutation)


def lr_schubert(w):
    return Polynomial(lrcalc.schubert_poly(list(w)))


def lr_multiply(u, v):
    return {Permutation(w): c for w, c in lrcalc.schubmult(list(u), list(v)).items()}


def inversions(w):
    return sum(a > b for a, b in combinations(w, 2))


def product_of_word(word):
    line = list(range(1, max(word, default=0) + 2))
    for a in word:
        line[a - 1], line[a] = line[a], line[a - 1]
    return Permutation(line)


def graphs_by_brute_force(n):
    """Every subset of the staircase whose word is reduced, by permutation."""
    cells = [(i, j) for i in range(1, n) for j in range(n - i, 0, -1)]
    found = {}
    for size in range(len(cells) + 1):
        for subset in combinations(cells, size):
            w = product_of_word([i + j - 1 for i, j in subset])
            if inversions(w) == size:
                found.setdefault(w, set()).add(frozenset(subset))
    return found


def double_by_definition(n):
    """Each double polynomial of S_n, by divided differences from that of the longest one."""
    top = Polynomial.monomial()
    for i, j in combinations(range(1, n + 1), 2):
        top *= Polynomial.x(i) - Polynomial.y(n + 1 - j)
    found = {Permutation(range(n, 0, -1)): top}
    for w in sorted(group(n), key=inversions, reverse=True):
        for i in w.descents:
            if (below := w.swap(i, i + 1)) not in found:
                found[below] = found[w].divided_difference(i)
    return found
