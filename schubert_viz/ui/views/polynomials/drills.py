"""Problems to practise on polynomials. Changing one changes the sets that classes were given."""

from ....engine.permutations.codes import longest
from ....notation.text import numbers_text
from ...core.dice import Dice


def descents(dice: Dice, size: int) -> dict[str, object]:
    """A few descents down from the longest permutation."""
    w = longest(size)
    if dice.series == 1:
        length = min(size + 1, w.length - 1)
    else:
        length = dice.between(size - 2, min(size + 1, w.length))
    word: list[int] = []
    for _ in range(length):
        word.append(a := dice.one_of(w.descents))
        w = w.swap(a, a + 1)
    return {"w": w, "n": size, "word": numbers_text(word)}
