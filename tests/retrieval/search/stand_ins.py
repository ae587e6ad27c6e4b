"""Embeddings that need no model, for COUPLING_ADVISOR_EMBEDDINGS."""

import re
import threading
import zlib

from langchain_core.embeddings import Embeddings

NAME = "tests.retrieval.search.stand_ins:HashedWords"
SIZE = 128
embedded = []
may_embed = threading.Event()
may_embed.set()


class HashedWords(Embeddings):
    def embed_documents(self, texts):
        may_embed.wait()
        embedded.extend(texts)
        return [self.embed_query(text) for text in texts]

    def embed_query(self, text):
        vector = [0.001] * SIZE
        for word in set(re.findall(r"\w+", text.lower())):
            vector[zlib.crc32(word.encode()) % SIZE] += 1
        return vector
