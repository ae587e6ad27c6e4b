"""The search's settings, all from the environment."""

import os

DEFAULT_MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"


def setting(name: str) -> str:
    return os.environ.get(f"COUPLING_ADVISOR_{name}", "").strip()


def embeddings_name() -> str:
    """`minilm`, or the `module:callable` that makes a LangChain `Embeddings`."""
    return setting("EMBEDDINGS") or "minilm"


def embeddings_enabled() -> bool:
    return embeddings_name().lower() not in ("off", "none", "0", "false", "no")
