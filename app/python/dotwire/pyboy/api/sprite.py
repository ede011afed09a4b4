"""An object in OAM."""
from ...emulator import Emulator
from ..utils import PyBoyOutOfBoundsException
from .constants import COLS, LCDC_OFFSET, OAM_OFFSET, ROWS, SPRITES, TILES
from .screen import Screen, has_color
from .tile import Tile

_TALL_OBJECTS = 0x04


class Sprite:
    """The object as it was when this was made. `x` and `y` are its top left corner on the screen."""

    def __init__(self, emulator: Emulator, screen: Screen, sprite_index: int) -> None:
        if not 0 <= sprite_index < SPRITES:
            raise PyBoyOutOfBoundsException(f"There is no sprite {sprite_index}.")
        y, x, tile, attributes = emulator.memory.read(OAM_OFFSET + 4 * sprite_index, 4).tobytes()
        color = has_color(emulator)
        height = 16 if emulator.memory[LCDC_OFFSET] & _TALL_OBJECTS else 8
        self._sprite_index = sprite_index
        self.x = x - 8
        self.y = y - 16
        self.shape = (8, height)
        self.on_screen = -8 < self.x < COLS and -height < self.y < ROWS
        self.attr_obj_bg_priority = bool(attributes & 0x80)
        self.attr_y_flip = bool(attributes & 0x40)
        self.attr_x_flip = bool(attributes & 0x20)
        self.attr_palette_number = attributes & 7 if color else attributes >> 4 & 1
        self.attr_cgb_bank_number = attributes >> 3 & 1 if color else 0
        self.tile_identifier = tile + TILES * self.attr_cgb_bank_number
        first = self.tile_identifier & ~1 if height == 16 else self.tile_identifier
        self.tiles = [Tile(emulator, screen, first + offset) for offset in range(height // 8)]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sprite) and self._sprite_index == other._sprite_index

    def __hash__(self) -> int:
        return self._sprite_index

    def __repr__(self) -> str:
        tiles = ", ".join(map(repr, self.tiles))
        return (f"Sprite [{self._sprite_index}]: Position: ({self.x}, {self.y}), Shape: {self.shape}, "
                f"Tiles: ({tiles}), On screen: {self.on_screen}")
