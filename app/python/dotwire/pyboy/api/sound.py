"""pyboy.sound."""
from typing import Optional

import numpy as np
from numpy.typing import NDArray

from ...emulator import Emulator
from ..utils import PyBoyFeatureDisabledError, PyBoyInvalidInputException

_OWN_RATE = 48_000


class Sound:
    """The last frame's sound, as signed bytes for left and right."""

    raw_buffer_format = "b"

    def __init__(self, emulator: Emulator, emulated: bool, sample_rate: Optional[int]) -> None:
        self.sample_rate = _OWN_RATE if sample_rate is None else sample_rate
        if not 60 <= self.sample_rate <= 8 * _OWN_RATE:
            raise PyBoyInvalidInputException(f"The sample rate {sample_rate} is out of range.")
        self.raw_buffer_length = 2 * (self.sample_rate // 59 + 2)
        self._emulator = emulator
        self._emulated = emulated
        # Until somebody has asked for it, no tick has to fill it.
        self._buffer: Optional[NDArray[np.int8]] = None
        self._count = 0

    @property
    def ndarray(self) -> NDArray[np.int8]:
        """(samples, 2). The next tick overwrites it."""
        return self._filled()[:self._count]

    @property
    def raw_buffer(self) -> memoryview:
        return self._filled().reshape(-1).data

    @property
    def raw_buffer_head(self) -> int:
        """How many bytes of raw_buffer are this frame's."""
        return self.ndarray.size

    def _filled(self) -> NDArray[np.int8]:
        if not self._emulated:
            raise PyBoyFeatureDisabledError("There is no sound with sound_emulated=False.")
        if self._buffer is None:
            self._buffer = np.zeros((self.raw_buffer_length // 2, 2), np.int8)
            self._update()
        return self._buffer

    def _update(self) -> None:
        if self._buffer is not None:
            samples = self._emulator.sound
            self._count = min(round(len(samples) * self.sample_rate / _OWN_RATE), len(self._buffer))
            nearest = np.arange(self._count) * len(samples) // max(self._count, 1)
            self._buffer[:self._count] = samples[nearest] >> 8
