"""A pretrained image model's view of a picture. Only this file needs the `photo` extra."""

import threading
import time
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL.Image import Image

from bowu.indexer.likeness.describers import ModelUnavailable

# A hub that cannot be reached takes long to say so, and every search would wait for it.
_SECONDS_BEFORE_RETRY = 600

_loading = threading.Lock()
_loaded: dict[str, "Pretrained"] = {}
_failed: dict[str, tuple[float, str]] = {}


class Pretrained:
    def __init__(self, source: str) -> None:
        import transformers

        # It would warn that a classifier's last layer goes unused, which is the intention.
        transformers.logging.set_verbosity_error()
        transformers.logging.disable_progress_bar()
        self._prepare = _fetched(transformers.AutoImageProcessor, source)
        self._model = _fetched(transformers.AutoModel, source, use_safetensors=True).eval()

    def __call__(self, picture: Image) -> NDArray[np.float32]:
        import torch

        with torch.inference_mode():
            states = self._model(**self._prepare(picture, return_tensors="pt")).last_hidden_state
        # A transformer sums the picture up in its first token; a convolutional net gives a map.
        vector = (states[0, 0] if states.ndim == 3 else states[0].mean(dim=(1, 2))).float().numpy()
        unit: NDArray[np.float32] = vector / np.linalg.norm(vector)
        return unit


def load(source: str) -> Pretrained:
    """Once in each process."""
    with _loading:
        if source in _loaded:
            return _loaded[source]
        if source not in _failed or time.monotonic() > _failed[source][0]:
            try:
                return _loaded.setdefault(source, Pretrained(source))
            except Exception as error:  # transformers raises all kinds.
                cause = str(error).partition("\n")[0]
                _failed[source] = time.monotonic() + _SECONDS_BEFORE_RETRY, cause
        raise ModelUnavailable(f"cannot load the model {source}: {_failed[source][1]}")


def _fetched(kind: Any, source: str, **options: Any) -> Any:
    """The copy on this machine first, so that descriptors stay comparable if the hub's changes."""
    try:
        return kind.from_pretrained(source, local_files_only=True, **options)
    except OSError:
        return kind.from_pretrained(source, **options)
