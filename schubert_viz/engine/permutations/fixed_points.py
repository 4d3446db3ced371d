"""Warnings for answers that depend on trailing fixed points, which a permutation does not keep."""

from collections.abc import Sequence
from warnings import warn

from ..errors import FixedPointWarning
from .comparing import occurrences


def warn_of_size(what: str, letters: int, argument: str, depth: int) -> None:
    """Say that the smallest group was assumed. The user's call is ``depth`` frames up."""
    warn(
        f"{what}, and a Permutation does not keep its trailing fixed points. This answer is for "
        f"the smallest group that holds it, which has {letters} letter{'s' * (letters != 1)}. "
        f"Give {argument}=n for the answer in Sₙ.",
        FixedPointWarning,
        stacklevel=depth + 1,
    )


def _occurs(line: Sequence[int], pattern: Sequence[int]) -> bool:
    return next(occurrences(line, pattern), None) is not None


def check_pattern(
    line: Sequence[int], pattern: Sequence[int], has_size: bool, is_whole: bool, needs_all: bool
) -> None:
    """Warn if fixed points after ``line`` or after ``pattern`` could change the answer.

    They are known for the line if it ``has_size``, and for the pattern if it ``is_whole``. The
    answer is the list of occurrences if it ``needs_all``, and otherwise whether there is one.
    """
    stem = len(pattern)
    while stem and pattern[stem - 1] == stem:
        stem -= 1
    # Fixed points after the line can stand only for fixed points at the end of the pattern.
    gains = not has_size and stem < len(pattern) and _occurs(line, pattern[:stem])
    if gains and (needs_all or not _occurs(line, pattern)):
        what = "A pattern that ends in its largest letter depends on the symmetric group"
        warn_of_size(what, len(line), "size", depth=4)
    elif not is_whole and _occurs(line, pattern):
        warn(
            "A Permutation does not keep its trailing fixed points, so as a pattern 1324 is read "
            "as 132. Give the pattern as a list, or as pattern.padded(k).",
            FixedPointWarning,
            stacklevel=4,
        )
