"""Permutations as people type them, or paste them from papers and other programs."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from ..engine.errors import InputError
from ..engine.permutations import Permutation
from ..engine.prose import counted
from .bounded import LETTER_LIMIT as LETTER_LIMIT
from .bounded import of_code, of_line, of_word, within_limit
from .decoration import CELLS, INVERSE, TYPESET, undressed
from .other_readings import (
    as_either_line,
    as_filled,
    as_labelled_column,
    as_named,
    has_empty_place,
    of_dots,
    permutations_by_line,
)
from .readings import Candidate, Reading, Standing, settle, the_only, warned
from .tables import FRAME, lined_rows, nested_rows, whole_floats
from .text import parse_numbers, quoted, tidy, unbracketed

_EXAMPLES = "Try 1432, [1, 4, 3, 2], s2 s3 s2, code 0 2 1 or (2 4)."
#: A name for the permutation, or for its polynomial.
_WRAPPER = re.compile(
    r"(?:\\math[a-z]+ ?\{? ?[SX] ?\}?|D?[SX]x?"
    r"|(?P<call>(?i:permutation))|(?i:(?:double)?schub[a-z]*))"
    r" ?_? ?(?=[\[({0-9])"
)
_VARIABLES = re.compile(r"\{? ?\( ?\{?[xX]\}? ?(?:[;,] ?\{?[yY]\}? ?)?\) ?\}?$|, ?y(?=\)$)")
_GENERATOR = r"[\s*·⋅.,]*{} ?_? ?[\[({{]?([0-9]+)[\])}}]?"
_GENERATOR_NAME = re.compile(r"(?:\\sigma|\\tau|[sStTrRgστ])(?= ?_? ?[\[({]?[0-9])")
_KEYWORD = re.compile(r"(?:reduced |lehmer )?(word|code)\b ?[:=]?(.*)", re.IGNORECASE | re.DOTALL)
_CYCLES = re.compile(r"(?:\([^()\[\]{}|]*\)[\s*·⋅∘]*)+")
_PAIRS = re.compile(r"\{(?:\s*[0-9]+ ?: ?[0-9]+,?)+\s*\}")
#: No terminal is narrower than this.
_NARROWEST = 30

Candidates = Iterator[Candidate[Permutation]]
Cycles = list[list[int]]


def _letters(text: str) -> list[int]:
    name = _GENERATOR_NAME.match(text)
    if not name:
        return parse_numbers(re.sub(r"(?i)^word ?[:=]?", "", text))
    generator = re.compile(_GENERATOR.format(re.escape(name[0])))
    if rest := generator.sub("", text).strip():
        raise InputError(f"{quoted(rest)} is not part of a word such as s2 s3 s2.")
    return parse_numbers(",".join(generator.findall(text)) + ",")


def _tidied(part: str) -> str:
    return tidy(re.sub(r"\\(?:cdot|circ)(?![a-z])", " ", part))


def parse_word(text: str) -> list[int]:
    """The letters of a word: ``232``, ``2 3 2``, ``s2 s3 s2`` or ``s_2s_3s_2``."""
    parts = undressed(text).parts
    return the_only(parts, "words", lambda part: Reading(_letters(_tidied(part)), "", "")).value


def _of_cycles(cycles: Cycles, first: int = 1) -> Permutation:
    within_limit(max((letter for cycle in cycles for letter in cycle), default=0))
    return Permutation.from_cycles([letter + 1 - first for letter in cycle] for cycle in cycles)


def _word(word: list[int]) -> Candidate[Permutation]:
    is_reduced = of_word(word).length == len(word)
    words = "a reduced word" if is_reduced else "a word that is not reduced"
    return Candidate("word", words, Standing.USUAL, partial(of_word, word))


def _list_numbers(text: str) -> list[int]:
    text = unbracketed(text)
    # Where commas part the numbers, a terminal has broken any that a line's end parts.
    if text.find("\n") >= _NARROWEST and "," in text and not re.search(r"[0-9] [0-9]", text):
        text = text.replace("\n", "")
    text = re.sub(r" ?\| ?", " " if re.search(r"[0-9][\s,]+[0-9]", text) else "", text)
    if re.fullmatch(r"[0-9]{10,}", text):
        raise InputError("Letters past 9 need separators, as in 1,3,2,4,5,6,7,8,9,10.")
    return parse_numbers(text)


def _as_list(numbers: list[int], standing: Standing, is_sympy: bool = False) -> Candidates:
    """A list with a 0 is never guessed at, unless it is known to be SymPy's."""
    within_limit(len(numbers))
    has_zero = 0 in numbers
    if not has_zero:
        yield Candidate("one-line", "one-line notation", standing, partial(of_line, numbers))
    doubtful = Standing.OFFERED if has_zero else Standing.NAMED
    from_zero = Standing.USUAL if is_sympy and has_zero else doubtful
    yield Candidate("from-zero", "a line counted from 0", from_zero, partial(of_line, numbers, 0))
    yield Candidate(
        "code", "a code", Standing.NAMED if is_sympy else doubtful, partial(of_code, numbers)
    )
    yield Candidate("word", "a word", Standing.NAMED, partial(of_word, numbers))


def _as_cycles(cycles: Cycles, standing: Standing) -> Candidates:
    if any(0 in cycle for cycle in cycles):
        return
    words = "a cycle" if len(cycles) == 1 else "a product of cycles"
    yield Candidate("cycles", words, standing, partial(_of_cycles, cycles))
    left_first = "cycles applied from the left, like Sage’s"
    yield Candidate(
        "cycles-from-left", left_first, Standing.OFFERED, partial(_of_cycles, cycles[::-1])
    )


def _as_sympys(cycles: Cycles, standing: Standing) -> Candidate[Permutation]:
    """SymPy prints cycles that share no letter, each from its least."""
    letters = [letter for cycle in cycles for letter in cycle]
    is_printed = len(set(letters)) == len(letters) and all(c[0] == min(c) for c in cycles if c)
    if not is_printed and 0 not in letters:
        standing = Standing.NAMED
    words = "SymPy’s cycles, counted from 0"
    return Candidate("cycles-from-zero", words, standing, partial(_of_cycles, cycles, 0))


def _parenthesised(text: str, is_call: bool) -> Candidates:
    """Cycles. One group that could also be a one-line form is that, unless spaces part it."""
    groups = re.findall(r"\(([^()]*)\)", text)
    cycles = [parse_numbers(group) for group in groups]
    # To SymPy, the (11) in (11)(0 1) is one letter.
    whole = [parse_numbers(group + ",") for group in groups]
    is_spaced = bool(re.search(r"[0-9] [0-9]", text))
    has_zero = any(0 in cycle for cycle in whole)
    sympys = Standing.OFFERED if is_call or is_spaced or has_zero else Standing.NAMED
    if len(groups) > 1:
        is_surely = is_call or has_zero
        if not is_surely:
            yield from _as_cycles(cycles, Standing.USUAL)
        yield _as_sympys(whole, Standing.USUAL if is_surely else sympys)
        return
    (numbers,) = cycles
    could_be_line = max(numbers, default=0) == len(numbers)
    is_line = is_call or (could_be_line and not is_spaced)
    if is_line or could_be_line or 0 in numbers:
        standing = Standing.USUAL if is_line else Standing.OFFERED
        yield from _as_list(_list_numbers(groups[0]), standing)
    yield from _as_cycles(cycles, Standing.OFFERED if is_line else Standing.USUAL)
    yield _as_sympys(whole, sympys)


def _of_two_rows(places: list[int], values: list[int]) -> Permutation:
    if len(places) != len(values):
        raise InputError(
            f"The first row has {counted(len(places), 'letter')}, and the second has {len(values)}."
        )
    return of_line(values) * of_line(places).inverse


def _of_matrix(rows: list[list[int]]) -> Permutation:
    if any(sorted(row) != [0] * (len(rows) - 1) + [1] for row in rows):
        raise InputError("A permutation matrix is square, with one 1 in each row and column.")
    return of_line([row.index(1) + 1 for row in rows])


def _as_table(rows: list[list[int]]) -> Candidates:
    if {letter for row in rows for letter in row} == {0, 1}:
        by_rows, by_columns = "a matrix with 1s at (i, w(i))", "a matrix with 1s at (w(i), i)"
        yield Candidate("matrix-rows", by_rows, Standing.LIKELY, lambda: _of_matrix(rows))
        yield Candidate(
            "matrix-columns", by_columns, Standing.LIKELY, lambda: _of_matrix(rows).inverse
        )
    elif len(rows) == 2:
        yield Candidate(
            "two-line", "two-line notation", Standing.USUAL, lambda: _of_two_rows(*rows)
        )
        yield from as_either_line(rows, Standing.OFFERED)
    else:
        raise InputError(f"These {len(rows)} rows are neither two-line notation nor a matrix.")


def _nested(text: str, rows: list[list[int]]) -> Candidates:
    """A list of lists: a table, or cycles. Sage's cycles are in parentheses, and SymPy's not."""
    letters = [letter for row in rows for letter in row]
    if len(set(letters)) < len(letters) and len(rows) > 1:
        yield from _as_table(rows)
        return
    is_sages = re.search(r"[\[{]\s*\(", text) is not None
    is_line = len(rows) == 1 and (not is_sages or max(letters, default=0) == len(letters))
    if is_line:
        yield from _as_list(_list_numbers(text), Standing.USUAL)
    standing = Standing.OFFERED if is_line else Standing.LIKELY
    yield from _as_cycles(rows, standing)
    yield _as_sympys(rows, Standing.NAMED if is_sages and 0 not in letters else standing)


def _of_pairs(text: str) -> Permutation:
    pairs = [parse_numbers(f"{a},{b}") for a, b in re.findall(r"([0-9]+) ?: ?([0-9]+)", text)]
    within_limit(max(map(max, pairs)))
    if len({place for place, _ in pairs}) < len(pairs):
        raise InputError("One place is given two letters.")
    return Permutation({pair[0]: pair[1] for pair in pairs})


def _called(text: str, context: str) -> Candidates:
    """What stands after the word Permutation."""
    inner = text[1:-1].strip() if text[:1] + text[-1:] == "()" else text
    quote = inner.strip("'\"")
    if _CYCLES.fullmatch(text):
        yield from _parenthesised(text, is_call=True)
    elif _CYCLES.fullmatch(quote):
        cycles = [parse_numbers(group + ",") for group in re.findall(r"\(([^()]*)\)", quote)]
        is_line = quote == inner and len(cycles) == 1
        if is_line:
            yield from _as_list(_list_numbers(inner), Standing.USUAL)
        yield from _as_cycles(cycles, Standing.OFFERED if is_line else Standing.USUAL)
        yield _as_sympys(cycles, Standing.NAMED)
    elif rows := nested_rows(inner):
        yield from _nested(inner, rows)
    elif _PAIRS.fullmatch(inner):
        yield from _of_numbers(inner)
    else:
        numbers = _list_numbers(text if quote == inner else quote)
        yield from _as_list(numbers, Standing.USUAL, "sympy" in context)


def _of_numbers(text: str) -> Candidates:
    if _PAIRS.fullmatch(text):
        yield Candidate("one-line", "a table of values", Standing.USUAL, partial(_of_pairs, text))
        return
    if "\n" not in text and _CYCLES.fullmatch(text):
        yield from _parenthesised(text, is_call=False)
    elif stray := re.search(rf"[^0-9\s,;/{re.escape(FRAME)}]+[0-9]*", text):
        raise InputError(f"{quoted(stray[0])} is not part of a permutation. {_EXAMPLES}")
    elif (rows := nested_rows(text)) and (len(rows) > 1 or re.match(r"\[\s*[\[(]", text)):
        yield from _nested(text, rows)
    elif rows := lined_rows(text):
        yield from _as_table(rows)
    elif _CYCLES.fullmatch(text):
        if text.find("\n") < _NARROWEST:
            raise InputError("These cycles are on several lines. Put one permutation on one line.")
        yield from _parenthesised(text, is_call=False)
    else:
        yield from _as_list(_list_numbers(text), Standing.USUAL)


def _is_word(text: str) -> bool:
    """A capital S names a polynomial, unless there are several or its index is no permutation."""
    if not _GENERATOR_NAME.match(text):
        return False
    return text[0] != "S" or text.count("S") > 1 or bool(re.fullmatch(r"S_?\{?[2-9]\}?", text))


def _candidates(text: str, context: str) -> Candidates:
    if keyword := _KEYWORD.fullmatch(text):
        is_word = keyword[1].lower() == "word"
        numbers = (_letters if is_word else parse_numbers)(keyword[2].strip())
        code = Candidate("code", "a code", Standing.USUAL, partial(of_code, numbers))
        yield _word(numbers) if is_word else code
    elif not text.strip(" ;,.\n"):
        raise InputError(f"Type a permutation. {_EXAMPLES}")
    elif text.lower() in ("id", "e", "identity"):
        yield Candidate("one-line", "the identity", Standing.USUAL, Permutation)
    elif _is_word(text):
        yield _word(_letters(text))
    elif (wrapper := _WRAPPER.match(text)) and wrapper["call"]:
        yield from _called(text[wrapper.end() :], context)
    elif wrapper:
        index = _VARIABLES.sub("", text[wrapper.end() :]).strip()
        yield from _as_list(_list_numbers(index), Standing.USUAL)
    elif text.startswith("Cycles["):
        groups = re.split(r"\} ?, ?\{", unbracketed(text.removeprefix("Cycles")))
        cycles = [parse_numbers(group + ",") for group in groups]
        yield Candidate("cycles", "cycles", Standing.USUAL, partial(_of_cycles, cycles))
    else:
        yield from _of_numbers(whole_floats(re.sub(r"^[Mm]atrix ?", "", text)))


def _suggested(candidates: list[Candidate[Permutation]], context: str) -> Candidates:
    """``candidates``, with an offer of what a prompt or a name says that the numbers are."""
    asked = re.search(r"(?:reduced_(word)|(code))\(\)\s*$", context)
    for candidate in candidates:
        is_asked = asked and candidate.form == (asked[1] or asked[2])
        is_hidden = candidate.standing is Standing.NAMED
        yield replace(candidate, standing=Standing.OFFERED) if is_asked and is_hidden else candidate
    if usual := next((c for c in candidates if c.standing is Standing.USUAL), None):
        standing = Standing.OFFERED if INVERSE in context else Standing.NAMED
        yield Candidate("inverse", "its inverse", standing, lambda: usual.make().inverse)


def permutation_in(part: str, context: str, form: str | None = None) -> Reading[Permutation]:
    """The permutation in a text whose decoration is off."""
    text = _tidied(part)
    if CELLS in context and form in (None, "dots"):
        return Reading(of_dots(text), "dots", "the 1s of a permutation matrix")
    if form is None and text.count("\n") > 1 and permutations_by_line(text):
        return the_only(text.split("\n"), "permutations", lambda line: permutation_in(line, ""))
    candidates = list(_suggested(list(_candidates(text, context)), context))
    if TYPESET in context or "/" in text:  # Two rows that are set so are one permutation.
        candidates = [
            replace(c, standing=Standing.REMOTE) if c.form in ("first-line", "second-line") else c
            for c in candidates
        ]
    candidates += [
        *as_named(text, context, form),
        *as_labelled_column(text),
        *as_filled(text, candidates[0].form),
    ]
    doubt = "Letters start at 1, so this is ambiguous." if candidates[0].form == "from-zero" else ""
    reading = settle(candidates, form, doubt)
    if has_empty_place(text) and reading.form != "filled":
        return replace(reading, words=f"{reading.words}, skipping what is empty between commas")
    return reading


def read_permutation(text: str, form: str | None = None) -> Reading[Permutation]:
    """:func:`parse_permutation`, with an account of how the text was taken."""
    parts, context, _ = undressed(text)
    return the_only(parts, "results", lambda part: permutation_in(part, context, form))


def parse_permutation(text: str, *, form: str | None = None) -> Permutation:
    """The permutation that ``text`` writes in one or two lines, as cycles, a word or a code.

    If another program prints the same text for another permutation, it warns. ``form`` says which
    is meant: see ``docs/input.md``.

    >>> {str(parse_permutation(t)) for t in ("w = 1432", "s2 s3 s2", "code 0 2 1", "(2,4)")}
    {'1432'}
    >>> print(parse_permutation("(1 2 3)", form="cycles-from-zero"))
    1342
    >>> parse_permutation("1 2 2")
    Traceback (most recent call last):
    schubert_viz.engine.errors.InputError: 2 appears twice. Use each of 1 to 3 once.
    """
    return warned(read_permutation(text, form))
