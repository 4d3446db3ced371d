"""The errors that the package raises on purpose, and the checks that raise them."""

import operator


class InputError(ValueError):
    """The input is not what was asked for. The message names the cause."""


class LimitError(InputError):
    """The input makes sense, but it or its result is past a stated limit."""


class FixedPointWarning(UserWarning):
    """The answer depends on trailing fixed points, which a ``Permutation`` does not keep."""


def _written(number: int, form: str = "") -> str:
    """Python refuses to write a number of thousands of digits, and nobody wants to read one."""
    return format(number, form) if number.bit_length() < 200 else "a number of over 59 digits"


def shorten(text: str, width: int = 30) -> str:
    """Cut ``text`` so that a message can quote it."""
    return text if len(text) <= width else text[: width - 1] + "…"


def whole_number(value: object, name: str, least: int = 1, most: int | None = None) -> int:
    """Return ``value`` as an int, or say why it cannot be the number called ``name``.

    >>> whole_number(0, "k")
    Traceback (most recent call last):
    schubert_viz.engine.errors.InputError: k must be at least 1, not 0.
    """
    try:
        number = operator.index(value)  # type: ignore[arg-type]
    except TypeError:
        raise InputError(f"{name} must be a whole number, not {shorten(repr(value))}.") from None
    if number < least:
        raise InputError(f"{name} must be at least {least}, not {_written(number)}.")
    if most is not None and number > most:
        raise LimitError(f"{name} can be at most {most:,}, not {_written(number, ',')}.")
    return number


#: The largest row, column, letter, slide or height that the library takes.
COORDINATE_LIMIT = 10_000


def coordinate(value: object, name: str, least: int = 1) -> int:
    """:func:`whole_number`, up to ``COORDINATE_LIMIT``."""
    return whole_number(value, name, least, COORDINATE_LIMIT)
