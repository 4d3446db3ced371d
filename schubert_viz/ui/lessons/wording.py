"""Answers that are plain text: when two say the same, and where one stands whole in a text."""

import re
import unicodedata

from ...notation.text import INVISIBLE

_POWER = re.compile("[⁰¹²³⁴-⁹]+")
_LIST = re.compile(r"-?\d+(?:(?: ?[,;] ?| )-?\d+)*")
#: A number with a decimal point, but not a part of a name or of a reference such as 2.10.1.
_DECIMAL = re.compile(r"(?<![\w.])([1-9]\d{0,2}(?:,\d{3})+|\d*)\.(\d+)(?!\.?\d)")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+")
#: Words that most sentences use in passing. They give nothing away unless they stand alone.
_COMMON = {"yes", "no", "true", "false", "none", "all", "both", "a", "one", "i"}


def without_stop(answer: str) -> str:
    """``answer`` without the full stop that ends it."""
    return answer.strip().removesuffix(".").rstrip() or answer


def _shortest(decimal: re.Match[str]) -> str:
    whole, fraction = decimal[1].replace(",", "").lstrip("0") or "0", decimal[2].rstrip("0")
    return f"{whole}.{fraction}" if fraction else whole


def _plain(answer: str) -> str:
    """In lower case, with single spaces, and without quotation marks, idle zeros or a stop."""
    text = unicodedata.normalize("NFKC", _POWER.sub(r"^\g<0>", INVISIBLE.sub("", answer)))
    text = " ".join(text.casefold().replace("−", "-").replace("’", "'").split())
    text = without_stop(without_stop(text).strip('"“”'))
    text = _DECIMAL.sub(_shortest, text)
    return re.sub(r"(?<=[^\W\d]{2})!+$", "", text) or answer  # But n! is not n.


def _numbers(text: str) -> list[str] | None:
    """The whole numbers that a plain answer lists, if it holds nothing else."""
    if text[:1] + text[-1:] in ("()", "[]", "{}"):
        text = text[1:-1].strip()
    if _THOUSANDS.fullmatch(text):
        return [text.replace(",", "")]
    return re.findall(r"-?\d+", text) if _LIST.fullmatch(text) else None


def _entries(numbers: list[str]) -> list[str]:
    """The digits of a code or a permutation that is written as one number; else ``numbers``."""
    digits = list(numbers[0])
    is_permutation = len(digits) > 1 and sorted(digits) == list("123456789"[: len(digits)])
    return digits if len(numbers) == 1 and (is_permutation or digits[0] == "0") else numbers


def says_the_same(given: str, right: str) -> bool:
    """Whether two answers differ only in case, spaces, brackets, punctuation and idle zeros.

    >>> says_the_same("0 2 1", "(0, 2, 1)"), says_the_same("No.", "no"), says_the_same("2 5", "25")
    (True, True, False)
    """
    given, right = _plain(given), _plain(right)
    ours, theirs = _numbers(right), _numbers(given)
    if ours and theirs:
        is_run_together = len(theirs) == 1 and list(theirs[0]) == ours
        return is_run_together or _entries(theirs) == _entries(ours)

    def letters(text: str) -> str:
        return re.sub(r"[ ()]", "", text.removesuffix(" pass"))

    return letters(given) == letters(right)


def whole_pattern(answer: str) -> re.Pattern[str]:
    """Finds ``answer`` as a whole value, in text that has a bar between one block and the next.

    >>> [bool(whole_pattern("2").search(text)) for text in ("2 terms", "0 2 1", "x₂", "12")]
    [True, False, False, False]
    """
    text = _plain(answer)
    if numbers := _numbers(text):
        body = r"[ ,;]*".join(_entries(numbers)).replace("-", "[-−]")
        if len(numbers) == 1:
            body += "|" + re.sub(r"(?<=\d)(?=(?:\d{3})+$)", ",", numbers[0])
        # A number that is one entry of a longer list is not that value.
        return re.compile(rf"(?<![\w−-])(?<!\d[ ,.])(?<!\d, )(?:{body})(?!\w|(?:[ ,.]|, )\d)")
    if re.fullmatch(r"-?\d+\.\d+", text):
        body = text.replace(".", r"\.").replace("-", "[-−]")
        return re.compile(rf"(?<![\w.−-]){body}0*(?!\.?\d)")
    words = re.findall(r"\w+|\S", without_stop(answer).strip('"“”'))
    body = r"\s*".join(map(re.escape, words))
    if text in _COMMON:
        return re.compile(rf"(?:^|[|:?=])\s*{re.escape(text)}\s*(?:$|[|.,:;])", re.IGNORECASE)
    return re.compile(rf"(?<!\w){body}(?!\w)", re.IGNORECASE)
