"""An optional chat model words or translates the passages that were found. It never chooses them."""

import logging
import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from coupling_advisor.knowledge.i18n import languages, say, vocabulary

from .settings import setting
from .subjects import brands_in
from .terms import fold, words
from .waiting import within

log = logging.getLogger(__name__)
DEFAULT_TIMEOUT = 8.0
_FIGURE = re.compile(r"((?<![\w°%])[-−–])?(\d+(?:[.,]\d+)?)(?: ?(°? ?[^\W\d_]+(?:/\w+)?|[%°]))?")
_CODE = re.compile(r"\b[A-Z]{2,}\b")
_LINK = re.compile(r"://|www\.|\]\(|<\w|\w@\w")


def configured() -> bool:
    return bool(setting("LLM_URL") and setting("LLM_MODEL"))


@cache
def _by_language(key: str) -> dict[str, str]:
    """Each spelling under `key` in any language, with what it stands for."""
    tables = (vocabulary("search", language).get(key, {}) for language in languages())
    return {
        fold(word): str(name) for table in tables for name, listed in table.items() for word in listed.split()
    }


def _figures(text: str) -> set[tuple[str, str | None]]:
    """Each number with its sign and unit. Number words count too."""
    found: set[tuple[str, str | None]] = set()
    for sign, digits, after in _FIGURE.findall(text):
        unit = _by_language("units").get(fold(after).replace(" ", ""))
        found.add((("-" if sign else "") + digits.replace(",", "."), unit))
    return found | {
        (value, None) for word in words(fold(text)) if (value := _by_language("numbers").get(word))
    }


def is_grounded(text: str, passages: Sequence[str]) -> bool:
    """Whether every figure, code and product in the text stands in the passages, and it has no link."""
    sources = "\n".join(passages)
    given = _figures(sources)
    given |= {(value, None) for value, _ in given}
    return (
        _figures(text) <= given
        and set(_CODE.findall(text)) <= {"KTR", *_CODE.findall(sources.upper())}
        and set(brands_in(text)) <= set(brands_in(sources))
        and not _LINK.search(text)
        and 0 < len(text) <= 2 * len(sources) + 200
    )


@cache
def _model(url: str, name: str, key: str, timeout: float) -> Any:
    from langchain_openai import ChatOpenAI
    from pydantic import SecretStr

    # Always our own key: left out, the client would send OPENAI_API_KEY to whatever server is named.
    secret = SecretStr(key or "none")
    return ChatOpenAI(base_url=url, model=name, api_key=secret, timeout=timeout, max_retries=0, temperature=0)


def phrase(question: str, passages: Sequence[str], language: str) -> str | None:
    """The model's wording, or None if it fails, is late or says what the passages do not."""
    try:
        timeout = float(setting("LLM_TIMEOUT") or DEFAULT_TIMEOUT)
        model = _model(setting("LLM_URL"), setting("LLM_MODEL"), setting("LLM_KEY"), timeout)
        instruction = say("search.model_instruction", language, passages="\n\n".join(passages))
        text = within(
            timeout, lambda: model.invoke([("system", instruction), ("human", question)]).text.strip()
        )
    except ImportError:
        log.warning("The chat model was not used: install the package's `llm` extra.")
        return None
    except Exception as error:
        log.warning("The chat model was not used: %s %s", type(error).__name__, error)
        return None
    if not is_grounded(text, passages):
        log.warning("The chat model's answer was dropped: it holds something its sources do not.")
        return None
    return text
