"""pyboy.screen."""
from typing import Any, NoReturn, Optional, Sequence

import numpy as np
from numpy.typing import NDArray

from ..._native import PixelFormat
from ...emulator import Emulator
from ..utils import PyBoyDependencyError, PyBoyInvalidInputException, left_out
from .constants import COLS, ROWS

_SCY, _SCX, _WY, _WX = 0xFF42, 0xFF43, 0xFF4A, 0xFF4B


def image_of(rgba: NDArray[np.uint8]) -> Any:
    try:
        from PIL import Image
    except ImportError:
        raise PyBoyDependencyError("An image needs the package Pillow. Use ndarray instead.") from None
    return Image.frombuffer("RGBA", rgba.shape[1::-1], rgba, "raw", "RGBA", 0, 1)


def has_color(emulator: Emulator) -> bool:
    return emulator.model.startswith(("cgb", "agb"))


class Screen:
    """The picture. Its arrays and images are live: copy what is to outlast the next tick."""

    raw_buffer_dims = (ROWS, COLS)
    raw_buffer_format = "RGBA"

    def __init__(self, emulator: Emulator, palette: Sequence[int]) -> None:
        if len(palette) != 4:
            raise PyBoyInvalidInputException("A palette has four colours.")
        self._emulator = emulator
        self._shades = np.array([[rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF, 0xFF] for rgb in palette],
                                np.uint8)
        # Until somebody has asked for it, no tick has to fill it.
        self._rgba: Optional[NDArray[np.uint8]] = None

    @property
    def ndarray(self) -> NDArray[np.uint8]:
        """(144, 160, 4)."""
        if self._rgba is None:
            self._rgba = np.empty((ROWS, COLS, 4), np.uint8)
            self._update()
        return self._rgba

    @property
    def raw_buffer(self) -> memoryview:
        return self.ndarray.view(np.uint32).reshape(ROWS, COLS).data

    @property
    def image(self) -> Any:
        return image_of(self.ndarray)

    def get_tilemap_position(self) -> tuple[tuple[int, int], tuple[int, int]]:
        """The background's scroll and the window's place, each as (x, y)."""
        memory = self._emulator.memory
        return (memory[_SCX], memory[_SCY]), (memory[_WX] - 7, memory[_WY])

    @property
    def tilemap_position_list(self) -> NoReturn:
        raise left_out("record of each line's scroll", "get_tilemap_position() has the present one.")

    def _update(self) -> None:
        if self._rgba is None:
            return
        if self._emulator.model.startswith(("dmg", "mgb")):
            raw = np.empty((ROWS, COLS), np.uint16)
            self._emulator._machine.copy_picture(raw, PixelFormat.RAW, 0)
            self._shades.view(np.uint32).take(raw[..., None] & 3, out=self._rgba.view(np.uint32), mode="clip")
        else:
            self._emulator.picture_into(self._rgba)
