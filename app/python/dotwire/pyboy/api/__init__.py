"""The parts of a PyBoy."""
from . import constants
from .gameshark import GameShark
from .screen import Screen
from .sprite import Sprite
from .tile import Tile
from .tilemap import TileMap

__all__ = ["constants", "GameShark", "Screen", "Sprite", "Tile", "TileMap"]
