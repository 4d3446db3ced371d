"""Making the glossary's words clickable, wherever the page's sentences use them.

A word can have several meanings: "bump" has four. So every function here is told where the
sentence stands, as the key of a view and the key of one of its modes. Each :class:`Term` says in
which views or modes a word has its meaning. A word that no term claims there stays plain text.
"""

import re
from functools import cache, lru_cache

from . import GLOSSARY

#: What is passed over whole: a click there already does something, or the text is not prose.
_PASSED = r"<(?P<passed>button|select|textarea|code|svg|label)\b.*?</(?P=passed)>"
#: The sentences within a card.
_SENTENCES = re.compile(r'(<p class="note[^>]*>|<dt>)(.*?)(?=</p>|</dt>)', re.DOTALL)
#: Regular expressions, each with the key of the term that it stands for.
Meanings = tuple[tuple[str, str], ...]


def _meanings(view: str, mode: str) -> Meanings:
    """Each form that is a word of the glossary here, with the key of its term."""
    claims = [
        (closeness, form, key)
        for key, term in GLOSSARY.items()
        for form, closeness in term.forms_in(view, mode)
    ]
    # Where two terms claim a form, the closer claim comes later and so replaces the other.
    claims.sort(key=lambda claim: claim[0])
    meanings = {form: key for _, form, key in claims}
    # The longest forms go first, so that “top graph” is not taken for “graph”.
    return tuple(sorted(meanings.items(), key=lambda pair: -len(pair[0])))


@cache
def _compiled(meanings: Meanings) -> tuple[re.Pattern[str], dict[str, str]]:
    """One pattern for all the forms, and the key that each of its groups stands for."""
    groups = {f"w{k}": meaning for k, meaning in enumerate(meanings)}
    signs = "".join(f"(?P<{g}>{form})|" for g, (form, _) in groups.items() if form[0] == "<")
    words = "|".join(f"(?P<{g}>{form}s?)" for g, (form, _) in groups.items() if form[0] != "<")
    words = words.replace(">k-", ">(?:k|<i>k</i>)-")  # The K of "K-droop" is set in italics.
    pattern = rf"{_PASSED}|{signs}(?<![\w&-])(?i:{words})(?![\w-])|<[^>]*>"
    return re.compile(pattern, re.DOTALL), {group: key for group, (_, key) in groups.items()}


@cache
def _finder(view: str, mode: str) -> tuple[re.Pattern[str], dict[str, str]]:
    """The pattern for one mode. Modes whose words mean the same share one."""
    return _compiled(_meanings(view, mode))


def terms_in(text: str, view: str, mode: str = "") -> list[str]:
    """The keys of the terms that some HTML or plain text uses, in their order."""
    pattern, keys = _finder(view, mode)
    groups = (match.lastgroup or "" for match in pattern.finditer(text))
    return list(dict.fromkeys(keys[group] for group in groups if group in keys))


@lru_cache(maxsize=512)
def linked(html: str, view: str, mode: str = "") -> str:
    """A sentence, in which the first use of each term opens its definition."""
    pattern, keys = _finder(view, mode)
    seen: set[str] = set()

    def link(match: re.Match[str]) -> str:
        key = keys.get(match.lastgroup or "")
        if key is None or key in seen:
            return match[0]
        seen.add(key)
        return f'<span class="word" data-act="dialog" data-value="define {key}">{match[0]}</span>'

    return pattern.sub(link, html)


def linked_cards(html: str, view: str, mode: str = "") -> str:
    """The side of the page, with :func:`linked` notes and names of facts."""
    return _SENTENCES.sub(lambda match: match[1] + linked(match[2], view, mode), html)
