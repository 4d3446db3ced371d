"""Compatible sequences (Bergeron and Billey, Theorem 2.1)."""

from collections.abc import Iterator, Sequence


def compatible_sequences(word: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """The rows in which ``word`` can be written as an rc-graph, lazily, in dictionary order.

    >>> list(compatible_sequences([4, 2, 1])), list(compatible_sequences([2, 4, 1]))
    ([(1, 1, 1)], [])
    """
    rises = [k > 0 and word[k - 1] < word[k] for k in range(len(word))]
    highest = list(word)
    for k in range(len(word) - 1, 0, -1):
        highest[k - 1] = min(highest[k - 1], highest[k] - rises[k])
    if highest and highest[0] < 1:
        return
    rows: list[int] = []
    while True:
        for k in range(len(rows), len(word)):
            rows.append(rows[-1] + rises[k] if rows else 1)
        yield tuple(rows)
        while rows and rows[-1] == highest[len(rows) - 1]:
            rows.pop()
        if not rows:
            return
        rows[-1] += 1
