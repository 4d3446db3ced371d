"""Taking off what surrounds a pasted value: comments, titles, prompts, LaTeX, wrappers and names.

Only what is recognised here is ever dropped. Whatever is left, a reader must use or refuse.
"""

import re
import unicodedata
from textwrap import dedent
from typing import NamedTuple

from .files import with_plain_ends
from .layouts import on_one_line
from .names import name_line, telling_words
from .printouts import plain_printout
from .programs import DEFINITIONS
from .spreadsheets import find_table, title_notes
from .tableaux import latex_tableaux_as_calls
from .tables import with_bare_commas
from .text import INVISIBLE, TEXT_LIMIT, checked_cells, checked_text, is_title

#: What Unicode would flatten but a formula needs: scripts, and the letter of Schubert polynomials.
_UNUSUAL = re.compile(r"[^\x00-\x7f₀-₉⁰¹²³⁴-⁹⁻𝔖]+")
_SIGNS = str.maketrans({"−": "-", "–": "-", "∗": "*", "∙": "·"})
_COMMENT = re.compile(r"^\s*(?:[#%]|-- |```).*|\s(?:#|% ).*|\(\*[^()]{0,500}?\*\)")
#: Lines that only make variables and rings, as our exports and other programs' sessions have.
_SETUP = re.compile(
    r"(?:(?:from [\w.]+ )?import [\w., *]+|(?:needs|load)Package ?\"\w+\";?"
    r"|recursionLimit = [0-9]+;|\w+\.<[\w, ]+> = .*|\w+ = (?:ZZ|QQ) ?\[[^\]]*\];?"
    r"|\w+ = (?:Schubert)?PolynomialRing\(.*\)|[\w, ]+ = (?:\w+\.)?(?:symbols|var)\(.*\)"
    r"|x, y = R\.gens\(\).*|D?[XS] = (?:lambda w: function|Function)\(.*)"
)
_INPUT = re.compile(r"\s*(?:sage:|>>>|In ?\[[0-9 ]*\](?::=|:)|i[0-9]+ :|gap>|julia>)(?: |$)")
_MORE_INPUT = re.compile(r"\s*(?:\.{3,4}:|\.\.\.(?= \S*[0-9A-Za-z]))")
_OUTPUT = re.compile(r"\s*(?:Out ?\[[0-9]+\][:=]|o[0-9]+ =)")
_TYPE = re.compile(r"\s*o[0-9]+ : (.*)")
_LATEX_MARKS = re.compile(
    r"\\begin\{(?:array|tabular)\}\{[^{}]*\}|\\(?:begin|end)\{[A-Za-z]*\*?\}|\\(?:label|tag)\{[^{}]*\}"
    r"|\\(?:left|right|[bB]igg?[lrm]?|q?quad|displaystyle|nonumber|notag|allowbreak)(?![A-Za-z])"
    r"|\\[,;:! \[\]()]|[$&~]"
)
_LATEX_RULES = re.compile(r"\\(?:hline|(?:top|mid|bottom)rule|cline\{[-0-9]*\})(?![A-Za-z])")
_LATEX_WORD = re.compile(r"\\(?:operatorname|mathrm|text|mathtt)\{(\w+)\}")
_MEMBERSHIP = re.compile(r"\s*(?:\\in\b|∈)\s*(?:\\math[a-z]+ ?)?\{?[S𝔖]\}?_?\{?[0-9₀-₉n]+\}?$")
#: How much of a text's end can be “∈ S₄”.
_TAIL = 60
#: A name that says what the numbers after it are, such as “code(w) =” or “reduced word of w:”.
_OF = r"(?: ?\([^()=]{1,40}\)|_\{?\w\}?| (?:of|for) \S{1,40}?)?"
_KEYWORD_NAME = re.compile(
    rf"\s*(?:(?:(?:\w\.)?(?:to_)?(?i:(?:lehmer[ _]?)?code|lehmer)(?:\(\))?{_OF}"
    rf"|[cL] ?\(\\?\w{{1,40}}\))"
    rf"|(?P<word>(?:\w\.)?(?i:(?:reduced[ _])?word)(?:\(\))?{_OF})) *(?::?=|:)"
)
_QUOTED = re.compile(r"""\s*(?:"([^"]+)"|'([^']+)'|“([^”]+)”|‘([^’]+)’|`([^`]+)`)""")
#: What a text's context says if the value was given as that of an inverse.
INVERSE = "named as an inverse"
#: What it says of how the numbers were laid out.
CELLS = "given under a header of rows and columns"
COLUMN = "given as one column under a header"
STEPS = "given under a header that counts steps"
TYPESET = "given as a matrix in LaTeX"
_NAME = re.compile(
    r"(?!(?i:(?:reduced |lehmer )?(?:word|code|rows))\b)"
    r"(?:(?:\\?[^\W\d][^\s=+]{0,39}|[^\W\d_]+(?: [^\W\d]\w*){1,4}) *:?=(?!=)"
    r"|[^\W\d_]{3,}(?: [^\W\d_]+){0,3}:)"
)
_FORMULA = re.compile(r"[xy]_?\{?[0-9₀-₉]+\}?[^\s:=0-9₀-₉}]")
_NUMPY_NUMBER = re.compile(r"(?:np|numpy)\.[a-z]+[0-9]*\(([-0-9.]+)\)")
_WRAPPERS = (
    re.compile(r"(?:(?:np|numpy)\.)?array\((.*?)(?:,\s*dtype=[\w.']+)?\)", re.DOTALL),
    re.compile(r"(?:list|tuple|vector|expand|factor)\((.*)\)", re.DOTALL),
)


class Bare(NamedTuple):
    """What a text holds once its decoration is off."""

    #: Usually one. A session with several results has several.
    parts: list[str]
    #: The comments, prompts and setup, which may say where the text came from.
    context: str
    #: What the user should be told of how it was tidied, as the ends of a sentence.
    notes: tuple[str, ...] = ()


def _plain_characters(text: str) -> str:
    text = with_plain_ends(INVISIBLE.sub("", text))
    text = _UNUSUAL.sub(lambda match: unicodedata.normalize("NFKC", match[0]), text)
    return "\n".join(text.translate(_SIGNS).splitlines())


def without_setup(text: str) -> str:
    """``text`` without the functions that our exports define."""
    for definition in DEFINITIONS:
        text = text.replace(definition.strip(), "")
    return text


def _rejoined(block: list[str]) -> list[str]:
    """Macaulay2 breaks a long string anywhere, and indents each piece as far as its prompt."""
    lines = list(filter(None, block))
    margins = {len(line) - len(line.lstrip()) for line in lines}
    full = max(40, *map(len, lines)) - 2  # The pieces' widths differ a little.
    is_broken = len(lines) > 1 and all(len(line) >= full for line in lines[:-1])
    if is_broken and len(margins) == 1 and min(margins) >= len("o1 = ") and "_" in lines[0]:
        return ["".join(line.strip() for line in lines)]
    return block


def _results(lines: list[str], context: list[str]) -> list[list[str]]:
    """The outputs of a pasted session; or, if it shows none, its inputs."""
    outputs: list[list[str]] = [[]]
    inputs: list[list[str]] = []
    prompted = None
    follows_type = False
    for line in lines:
        is_under_type, follows_type = follows_type, bool(_TYPE.match(line))
        if is_under_type and re.fullmatch(r" {5,}[0-9][0-9, ]*", line):
            continue  # The indices of the type's variables, as in “QQ[x ..x ]”.
        if prompt := _INPUT.match(line):
            context.append(line)
            inputs.append([line[prompt.end() :]])
            outputs.append([])
        elif inputs and not outputs[-1] and (prompt := _MORE_INPUT.match(line)):
            inputs[-1].append(line[prompt.end() :])
        elif prompt := _OUTPUT.match(line):
            # Exponents stand above the prompt's line, so its columns must be kept.
            if prompted is outputs[-1] or any(line.strip(" 0123456789") for line in outputs[-1]):
                outputs.append([])
            prompted = outputs[-1]
            outputs[-1].append(" " * prompt.end() + line[prompt.end() :])
        elif kind := _TYPE.match(line):
            if "" in outputs[-1][-2:-1]:
                outputs[-1].pop()  # The exponents of the type, as in “Matrix ZZ^2”.
            if re.fullmatch(r"\w*(?:Ring|Package|Function\w*)", kind[1].strip()):
                outputs[-1].clear()
            outputs.append([])
        elif line.strip() or outputs[-1]:
            outputs[-1].append(line.rstrip())
    if found := [block for block in outputs if any(block)]:
        return list(map(_rejoined, found))
    typed = [
        block for block in inputs if block[0].strip() and not _SETUP.fullmatch(block[0].strip())
    ]
    assigned = {block[0].partition("=")[0].strip() for block in typed if "=" in block[0]}
    return [block for block in typed if block[0].strip() not in assigned]


def _without_latex(text: str) -> str:
    if "\\" not in text and "$" not in text and "&" not in text:
        return text.replace("~", " ")
    # In LaTeX with rows, a line's end is only a space.
    rows = re.split(
        r"\\\\(?:\[[-0-9.]+[a-z]{2}\])?", text.replace("\n", " ") if "\\\\" in text else text
    )
    text = "\n".join(_LATEX_MARKS.sub(" ", _LATEX_WORD.sub(r"\1", row)) for row in rows)
    return text.replace(r"\{", "{").replace(r"\}", "}")


def _without_rules(text: str) -> str:
    """A LaTeX table that has rules, as rows of cells between commas. Other text is unchanged."""
    if not _LATEX_RULES.search(text):
        return text
    text = _LATEX_RULES.sub(" ", text)
    rows = [row.split("&") for row in text.replace("\n", " ").split("\\\\")]
    cells = [[_without_latex(cell).strip() for cell in row] for row in rows]
    lines = [",".join(row) for row in cells if any(row)]
    # pandas gives the name of the index a row of its own.
    if len(lines) > 2 and lines[0].startswith(",") and re.fullmatch(r"[^\W\d]\w*,+", lines[1]):
        lines[:2] = [lines[1].rstrip(",") + lines[0]]
    return "\n".join(lines) if find_table(lines) else text


def _is_balanced(text: str) -> bool:
    depth = 0
    for bracket in re.findall(r"[()]", text):
        depth += 1 if bracket == "(" else -1
        if depth < 0:
            return False
    return not depth


def _without_generators(text: str) -> str:
    """The f of SymPy's Poly(f, x1, x2, domain='ZZ')."""
    call = re.fullmatch(r"\s*+Poly ?\{? *+\((.*)\) *\}?", text, re.DOTALL)
    if not call or not _is_balanced(call[1]):
        return text
    pieces = call[1].split(",")
    while pieces[1:] and re.fullmatch(r"[a-z][\w{}]*|domain=\S*", pieces[-1].strip()):
        pieces.pop()
    return ",".join(pieces).strip()


def name_before(text: str) -> str:
    """The opening of ``text`` that only names its value, such as “f =”. It may be empty."""
    name = _NAME.match(text)
    return name[0] if name and _is_balanced(name[0]) and not _FORMULA.match(name[0]) else ""


def _as_plain_table(text: str, notes: list[str], context: list[str]) -> str:
    """A spreadsheet's table as rows of numbers. Other text is left as it is."""
    if len(text) > TEXT_LIMIT:
        return text
    text = plain_printout(text)
    lines = text.split("\n")
    if not (table := find_table(lines)):
        return text
    notes += table.notes_under(lines[: table.start])
    if table.holds_cells:
        context.append(CELLS)
    elif table.holds_steps:
        context.append(STEPS)
    elif len(table.kept) == 1:
        name = table.names[table.kept[0]]
        context += [COLUMN, *map(name_line, telling_words(name, is_name=True))]
    comments = [line for line in lines[: table.start] if _COMMENT.match(line)]
    return "\n".join([*comments, *map(table.row, lines[table.start :])])


def _without_titles(text: str, notes: list[str], context: list[str]) -> str:
    lines = latex_tableaux_as_calls(text).rstrip().split("\n")
    data = (k for k, line in enumerate(lines) if line and not is_title(line.strip()))
    first = next(data, len(lines) - 1)
    notes += title_notes(lines[:first])
    context += [name_line(word) for title in lines[:first] for word in telling_words(title)]
    return "\n".join(lines[first:])


def _unquoted(text: str) -> str:
    quote = _QUOTED.fullmatch(text)
    return next(filter(None, quote.groups())) if quote else text


def _unwrapped(text: str, context: list[str]) -> str:
    """Without a name before it, a full stop after it, or quotation marks or a call round it."""
    text = _unquoted(with_bare_commas(text))
    text = dedent(_without_latex(on_one_line(text))).strip("\n").rstrip()
    if keyword := _KEYWORD_NAME.match(text):
        text = f"{'word' if keyword['word'] else 'code'} {text[keyword.end() :]}"
    elif name := name_before(text.lstrip()):
        context += [name_line(word) for word in telling_words(name, is_name=True)]
        if re.search(r"(?:\^[{(]?-1[})]?|⁻¹|inv(?:erse)?) *:?=?$", name):
            context.append(INVERSE)
        # Spaces take its place, so that a grid keeps its columns.
        rest = text.lstrip()[len(name) :]
        text = dedent(" " * (len(text) - len(rest)) + rest).strip("\n")
    if re.search(r"[^\W_]", text):  # In a grid, a full stop is an elbow.
        text = re.sub(r"(?<=[^0-9]),$", "", text.rstrip(".;").rstrip())
    text = _unquoted(text[:-_TAIL] + _MEMBERSHIP.sub("", text[-_TAIL:]))
    text = _without_generators(_NUMPY_NUMBER.sub(r"\1", text))
    for wrapper in _WRAPPERS:
        if (call := wrapper.fullmatch(text.strip())) and _is_balanced(call[1]):
            text = call[1].strip()
    return text


def undressed(text: str, limit: int = TEXT_LIMIT) -> Bare:
    """``text`` without its decoration.

    >>> undressed("sage: w = Permutation([1, 4, 3, 2])  # mine").parts
    ['Permutation([1, 4, 3, 2])']
    """
    notes: list[str] = []
    context: list[str] = []
    text = _plain_characters(checked_text(text, limit))
    if re.search(r"\\begin\{(?:\w*matrix|array)\}", text):
        context.append(TYPESET)
    text = _as_plain_table(text, notes, context).expandtabs()
    lines = []
    for line in map(str.rstrip, without_setup(text).split("\n")):
        context += _COMMENT.findall(line)
        bare = _COMMENT.sub("", checked_cells(line))
        if _SETUP.fullmatch(bare.strip()):
            context.append(bare)
        elif bare.strip() or not line.strip():
            lines.append(bare)
    blocks = [_without_rules("\n".join(block)) for block in _results(lines, context)]
    found: list[str] = []  # It goes first, since readers look for a prompt at the context's end.
    blocks = [_as_plain_table(block, notes, found) for block in blocks]
    parts = [_unwrapped(_without_titles(block, notes, found), found) for block in blocks]
    return Bare(parts or [""], "\n".join([*found, *context]), tuple(notes))
