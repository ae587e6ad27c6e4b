"""Which language a message is in."""

import re
from collections import Counter
from functools import cache

from coupling_advisor.knowledge import i18n

from .lexicon import languages_of, sections
from .text import LETTER, expand, fold

_WORD = re.compile(rf"(?:(?<![\w@/]){LETTER}+|(?<=[0-9]){LETTER}{{3,}})(?![\w@])")
_ADDRESS = re.compile(r"(?<!\S)\S*(?:@|://)\S*")
_SYMBOL = re.compile(r"(?<=[0-9] )[A-Z]\b")  # the W of "500 W" is not the Polish word


@cache
def _signs(language: str) -> tuple[frozenset[str], frozenset[str], frozenset[str]]:
    """A language's own letters, its everyday words, and the words that say nothing of the language."""
    signs = sections(language).get("language", {})
    common, neutral = (frozenset(map(fold, expand(signs.get(key)))) for key in ("common", "international"))
    return frozenset(signs.get("letters", "")), common, neutral


@cache
def _spelling(language: str) -> re.Pattern[str]:
    """Runs of letters that are typical of the language."""
    runs = expand(sections(language).get("language", {}).get("spelling"))
    return re.compile("|".join(map(re.escape, runs)) or "(?!)")


def detect_language(text: str, default: str) -> str:
    """The language most of the words are in; `default` when the text does not tell, as with "22 kW"."""
    signs = {language: _signs(language) for language in i18n.languages()}
    votes: Counter[str] = Counter()
    for word in _WORD.findall(_SYMBOL.sub(" ", _ADDRESS.sub(" ", text))):
        folded, characters = fold(word), set(word.lower())
        if any(folded in neutral for _, _, neutral in signs.values()):
            continue
        owners = {language for language, (letters, _, _) in signs.items() if letters & characters}
        weight = 2
        if not owners:
            owners = {language for language, (_, common, _) in signs.items() if folded in common}
        if not owners and len(word) > 3:
            owners, weight = languages_of(folded), 1
        if not owners:
            owners, weight = {language for language in signs if _spelling(language).search(folded)}, 1
        if len(owners) == 1:
            votes[next(iter(owners))] += weight
    best = max(votes.values(), default=0)
    return default if votes[default] == best else votes.most_common(1)[0][0]
