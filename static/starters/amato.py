from itertools import combinations

from schubert_viz import Permutation

k = 5
sigma = Permutation([1, *range(3, k + 1), 2])


def discarded(first, then):
    (i, j, big), (p, q, other) = first, then
    if i == p or (j == p and other < big):
        return True
    return (i < p < j < q and p < k - 1) or (p < i < j < q and i < k - 1)


def chains(w, r=2, chain=()):
    if r == k:
        yield w, chain
        return
    for i, j in w.cover_swaps(max(len(w), r) + 1):
        if i <= r < j:
            yield from chains(w.swap(i, j), r + 1, (*chain, (i, j, w(j))))


def kept(chain):
    return not any(discarded(*pair) for pair in combinations(chain, 2))


def rule(w):  # Hunt checks this against the product with sigma.
    return [v for v, chain in chains(w) if kept(chain)]


def steps(w):  # Run plays this, and so does a hunt that finds something.
    yield w, "The start."
    for v, chain in chains(w):
        swaps = ", ".join(str(step[:2]) for step in chain)
        yield v, f"{v} by {swaps}: {'kept' if kept(chain) else 'discarded'}."
