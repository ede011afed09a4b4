"""A tile in video RAM."""
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...emulator import Emulator
from ...symbols import Location
from ..utils import PyBoyOutOfBoundsException
from .constants import TILES, TILES_CGB, VRAM_OFFSET
from .screen import Screen, has_color, image_of

_TILE_BYTES = 16
_BGP = 0xFF47


class Tile:
    """Identifiers count from 0x8000, and from 384 on in a CGB's second bank. The pixels are read anew each
    time."""

    shape = (8, 8)
    raw_buffer_format = "RGBA"

    def __init__(self, emulator: Emulator, screen: Screen, identifier: int) -> None:
        if not 0 <= identifier < (TILES_CGB if has_color(emulator) else TILES):
            raise PyBoyOutOfBoundsException(f"There is no tile {identifier}.")
        self._emulator = emulator
        self._screen = screen
        self.tile_identifier = identifier
        self.vram_bank = identifier // TILES
        self.data_address = VRAM_OFFSET + _TILE_BYTES * (identifier % TILES)

    def ndarray(self) -> NDArray[np.uint8]:
        """(8, 8, 4), in the screen's four shades: on a DMG, those that BGP picks."""
        memory = self._emulator.memory
        data = memory.read(Location(self.data_address, self.vram_bank), _TILE_BYTES)
        planes = np.unpackbits(data).reshape(8, 2, 8)
        colors = planes[:, 0] + 2 * planes[:, 1]
        shades = colors if has_color(self._emulator) else memory[_BGP] >> 2 * colors & 3
        return self._screen._shades.take(shades, axis=0)

    def image(self) -> Any:
        return image_of(self.ndarray())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tile) and self.tile_identifier == other.tile_identifier

    def __hash__(self) -> int:
        return self.tile_identifier

    def __repr__(self) -> str:
        return f"Tile: {self.tile_identifier}"
