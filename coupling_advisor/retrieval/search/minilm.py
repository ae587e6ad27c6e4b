"""The multilingual MiniLM as LangChain `Embeddings`: a BERT forward pass in NumPy, so no torch.

The weights are memory-mapped. Processes share them, and of the 384 MB vocabulary matrix only the
rows of words that occur are ever read.
"""

import json
from pathlib import Path

import numpy as np
from langchain_core.embeddings import Embeddings
from numpy.typing import NDArray
from sentencepiece import SentencePieceProcessor
from threadpoolctl import threadpool_limits

from .settings import DEFAULT_MODEL, setting

Array = NDArray[np.float32]

FILES = ("config.json", "sentencepiece.bpe.model", "model.safetensors")
MAX_TOKENS = 128
_START, _END, _UNKNOWN = 0, 2, 3
_WORDS = "embeddings.word_embeddings.weight"


def model_folder(*, download: bool) -> Path | None:
    """Where the model is, or None if it is not on this machine and may not be fetched."""
    if chosen := setting("MODEL_FOLDER"):
        return Path(chosen).expanduser()
    from huggingface_hub import hf_hub_download, try_to_load_from_cache

    paths = [try_to_load_from_cache(DEFAULT_MODEL, name) for name in FILES]
    if not all(isinstance(path, str) for path in paths):
        if not download:
            return None
        paths = [hf_hub_download(DEFAULT_MODEL, name) for name in FILES]
    return Path(str(paths[-1])).parent


class MiniLM(Embeddings):
    def __init__(self, folder: Path) -> None:
        # The matrices are small: BLAS threads gain nothing, and on a busy machine they wait for each other.
        threadpool_limits(1, user_api="blas")
        self._config = json.loads((folder / FILES[0]).read_text(encoding="utf-8"))
        self._pieces = SentencePieceProcessor(model_proto=(folder / FILES[1]).read_bytes())
        self._path = folder / FILES[2]
        data = np.asarray(np.memmap(self._path, dtype=np.uint8, mode="r"))
        start = 8 + int(data[:8].view("<u8")[0])
        header = json.loads(data[8:start].tobytes())
        self._weights: dict[str, Array] = {}
        for name, tensor in header.items():
            if tensor.get("dtype") == "F32":
                first, last = tensor["data_offsets"]
                self._weights[name] = data[start + first : start + last].view("<f4").reshape(tensor["shape"])
        self._words_at = start + header[_WORDS]["data_offsets"][0]

    def embed_documents(self, texts: list[str]) -> list[list[float]]:
        return [self.embed_query(text) for text in texts]

    def embed_query(self, text: str) -> list[float]:
        pieces = self._pieces.encode(text[: MAX_TOKENS * 20])[: MAX_TOKENS - 2]
        # The model's ids are SentencePiece's shifted by one, behind four special tokens.
        ids = [_START, *(piece + 1 if piece else _UNKNOWN for piece in pieces), _END]
        state = self._word_vectors(ids) + self._weights["embeddings.position_embeddings.weight"][: len(ids)]
        state = self._norm(state + self._weights["embeddings.token_type_embeddings.weight"][0], "embeddings")
        for layer in range(self._config["num_hidden_layers"]):
            state = self._layer(state, f"encoder.layer.{layer}")
        mean = state.mean(axis=0)
        return (mean / np.linalg.norm(mean)).tolist()

    def _word_vectors(self, ids: list[int]) -> Array:
        """Read, not touched through the map: the kernel would map each row's neighbours in too."""
        size = self._weights[_WORDS][0].nbytes
        rows = []
        with self._path.open("rb", buffering=0) as file:
            for each in ids:
                file.seek(self._words_at + each * size)
                rows.append(np.frombuffer(file.read(size), dtype="<f4"))
        return np.stack(rows)

    def _layer(self, state: Array, name: str) -> Array:
        heads = self._config["num_attention_heads"]
        query, key, value = (
            self._dense(state, f"{name}.attention.self.{part}").reshape(len(state), heads, -1).swapaxes(0, 1)
            for part in ("query", "key", "value")
        )
        scores = query @ key.swapaxes(1, 2) / query.shape[-1] ** 0.5
        attention = np.exp(scores - scores.max(axis=-1, keepdims=True))
        attended = (
            (attention / attention.sum(axis=-1, keepdims=True) @ value).swapaxes(0, 1).reshape(state.shape)
        )
        state = state + self._dense(attended, f"{name}.attention.output.dense")
        state = self._norm(state, f"{name}.attention.output")
        wide = self._dense(state, f"{name}.intermediate.dense")
        gelu = 0.5 * wide * (1 + np.tanh(0.7978845608 * wide * (1 + 0.044715 * wide * wide)))
        return self._norm(state + self._dense(gelu, f"{name}.output.dense"), f"{name}.output")

    def _dense(self, state: Array, name: str) -> Array:
        return state @ self._weights[f"{name}.weight"].T + self._weights[f"{name}.bias"]

    def _norm(self, state: Array, name: str) -> Array:
        centred = state - state.mean(axis=-1, keepdims=True)
        scaled = centred / np.sqrt(centred.var(axis=-1, keepdims=True) + self._config["layer_norm_eps"])
        return scaled * self._weights[f"{name}.LayerNorm.weight"] + self._weights[f"{name}.LayerNorm.bias"]
