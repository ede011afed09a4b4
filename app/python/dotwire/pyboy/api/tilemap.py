"""pyboy.tilemap_background and pyboy.tilemap_window."""
from typing import Any, Iterable, Union

import numpy as np
from numpy.typing import NDArray

from ...emulator import Emulator
from ...symbols import Location
from ..utils import PyBoyOutOfBoundsException
from .constants import HIGH_TILEMAP, LCDC_OFFSET, LOW_TILEMAP
from .screen import Screen
from .tile import Tile

_SIZE = 32
_HIGH_MAP_BITS = {"BACKGROUND": 0x08, "WINDOW": 0x40}
_UNSIGNED_TILES = 0x10


class TileMap:
    """tilemap[column, row] is a tile's identifier. Slices give a list, or a list of rows."""

    shape = (_SIZE, _SIZE)

    def __init__(self, emulator: Emulator, screen: Screen, select: str) -> None:
        self._emulator = emulator
        self._screen = screen
        self._high_map_bit = _HIGH_MAP_BITS[select]
        self._use_tile_objects = False

    @property
    def map_offset(self) -> int:
        return HIGH_TILEMAP if self._emulator.memory[LCDC_OFFSET] & self._high_map_bit else LOW_TILEMAP

    @property
    def signed_tile_data(self) -> bool:
        return not self._emulator.memory[LCDC_OFFSET] & _UNSIGNED_TILES

    def use_tile_objects(self, switch: bool) -> None:
        """Makes indexing give Tiles in place of identifiers."""
        self._use_tile_objects = switch

    def tile_identifier(self, column: int, row: int) -> int:
        return int(self._identifiers(column, row))

    def tile(self, column: int, row: int) -> Tile:
        return Tile(self._emulator, self._screen, self.tile_identifier(column, row))

    def search_for_identifiers(self, identifiers: Iterable[int]) -> list[list[list[int]]]:
        """For each identifier, the [row, column] of every place that has it."""
        whole = self._identifiers(slice(None), slice(None))
        return [np.argwhere(whole == identifier).tolist() for identifier in identifiers]

    def __getitem__(self, place: tuple[Union[int, slice], Union[int, slice]]) -> Any:
        found = self._identifiers(*place).tolist()
        return self._as_tiles(found) if self._use_tile_objects else found

    def __repr__(self) -> str:
        rows = self._identifiers(slice(None), slice(None))
        return "\n".join("".join(f"{identifier:4}" for identifier in row) for row in rows)

    def _as_tiles(self, found: Any) -> Any:
        if isinstance(found, list):
            return [self._as_tiles(each) for each in found]
        return Tile(self._emulator, self._screen, found)

    def _identifiers(self, column: Union[int, slice], row: Union[int, slice]) -> NDArray[np.int64]:
        if any(not isinstance(index, slice) and not 0 <= index < _SIZE for index in (column, row)):
            raise PyBoyOutOfBoundsException("A tile map has 32 columns and 32 rows.")
        data = self._emulator.memory.read(Location(self.map_offset, 0), _SIZE * _SIZE)
        whole = data.view(np.int8).astype(np.int64) + 256 if self.signed_tile_data else data.astype(np.int64)
        return np.asarray(whole.reshape(self.shape)[row, column])
